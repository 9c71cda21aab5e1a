#include "core/prediction/fragment_network.h"
#include "core/prediction/shipped_networks.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class FragmentNetworkTest : public QObject {
    Q_OBJECT

    /// Of the intensity predicted for HCD.
    static double share(const char* peptide, int charge, const std::function<bool(IonKind)>& counts) {
        double counted = 0;
        double total = 0;
        for (const auto& site : predict_ions(shipped_fragment_network(), parse_proforma(peptide), charge, {})) {
            for (std::size_t kind = 0; kind < site.size(); ++kind) {
                counted += counts(ion_kinds[kind]) ? site[kind] * site[kind] : 0;
                total += site[kind] * site[kind];
            }
        }
        return counted / total;
    }

private Q_SLOTS:
    void the_shipped_network_has_a_row_for_each_feature() {
        QCOMPARE(shipped_fragment_network().inputs(), CleavageFeatures::rows());
        QCOMPARE(shipped_fragment_network().outputs, ion_kinds.size());
    }

    void phosphoserine_loses_more_than_phosphotyrosine() {
        const auto loss = [](const char* peptide) {
            return share(peptide, 2, [](IonKind ion) { return ion.loss == phosphoric_acid_mass; });
        };
        QVERIFY(loss("AGLVES[Phospho]PTAVK") > 0.1);
        QVERIFY(loss("AGLVES[Phospho]PTAVK") > 2 * loss("AGLVEY[Phospho]PTAVK"));
        QCOMPARE(loss("AGLVESPTAVK"), 0);
    }

    void a_high_charge_gives_triply_charged_fragments() {
        const auto triple = [](IonKind ion) { return ion.charge == 3; };
        QVERIFY(share("VLAEPHGKDLEHSTAVLRK", 4, triple) > 0.1);
        QCOMPARE(share("VLAEPHGKDLEHSTAVLRK", 2, triple), 0);
    }

    void any_peptide_gets_finite_intensities() {
        for (const auto& sequence : {std::string("K"), std::string("UO"), std::string(100, 'R')}) {
            const auto sites = predict_ions(shipped_fragment_network(), {sequence}, 20, {});
            QCOMPARE(sites.size(), sequence.size() - 1);
            for (const auto& site : sites) {
                QVERIFY(std::ranges::all_of(site, [](float root) { return root >= 0 && root <= 1; }));
            }
        }
    }

    void shared_sums_equal_a_whole_pass_for_each_cleavage() {
        const auto& network = shipped_fragment_network();
        const std::vector adaptation(Network::widths[0], 0.03F);
        for (const char* text :
             {"GK", "[Acetyl]-AS[Phospho]DM[Oxidation]KHPLLEEPTR", "LLLLLLLLLLKKRRHHPPGGAAEEDDSSTTNNQQYYWWFFK"}) {
            const auto peptide = parse_proforma(text);
            const CleavageFeatures features(peptide, 2, {true});
            const auto possible = possible_ions(peptide, 2);
            std::vector<SiteIons> plain(possible.size());
            for (std::size_t site = 0; site < plain.size(); ++site) {
                NetworkInputs inputs;
                features.describe(static_cast<int>(site), inputs);
                NetworkPass pass;
                const auto outputs = pass.run(network, inputs.all(), adaptation);
                for (std::size_t kind = 0; kind < ion_kinds.size(); ++kind) {
                    plain[site][kind] = possible[site][kind] ? root_of_output(outputs[kind]) : 0;
                }
            }
            scale_to_strongest(plain);
            const auto quick = predict_ions(network, peptide, 2, {true}, adaptation);
            for (std::size_t site = 0; site < plain.size(); ++site) {
                for (std::size_t kind = 0; kind < ion_kinds.size(); ++kind) {
                    COMPARE_NEAR(quick.at(site)[kind], plain[site][kind], 1e-4);
                }
            }
        }
    }
};

PEPTAIL_SUITE(FragmentNetworkTest)
#include "fragment_network_test.moc"
