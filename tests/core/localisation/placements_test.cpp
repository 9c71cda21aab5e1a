#include "core/annotation/spectrum_annotation.h"
#include "core/chemistry/fragments.h"
#include "core/io/export/exports.h"
#include "core/localisation/placements.h"
#include "tests/core/modified_searches.h"

using namespace peptail;
using namespace peptail::test;

class PlacementsTest : public QObject, private ModifiedSearches {
    Q_OBJECT

    const SettingValues phospho_ = {{"variable-mod", {"STY+Phospho"}}};
    const std::string placed_ = "AGDS[Phospho]TFHLYNPQR";
    const std::string moved_ = "AGDST[Phospho]FHLYNPQR";

    /// Without the ions of the cleavage between S and T.
    Spectrum undecided_spectrum() {
        auto spectrum = spectra_of({placed_})[0];
        const auto others = fragments(parse_proforma(moved_), main_series(Activation::collision), 1);
        std::erase_if(spectrum.peaks, [&](const Peak& peak) {
            return std::ranges::none_of(others, [&](const Fragment& ion) { return std::abs(ion.mz - peak.mz) < 0.01; });
        });
        return spectrum;
    }

private Q_SLOTS:
    void initTestCase() { add_proteins(">P1x GN=ABC\nMKAGDSTFHLYNPQRGG\n"); }

    void probabilities_follow_the_likelihoods() {
        std::vector<ModifiedPeptide> isomers;
        for (const auto& text : {moved_, placed_}) {
            isomers.push_back({parse_proforma(text), parse_proforma(text).modifications});
        }
        Hit hit;
        localise(hit, placings_of(isomers),
                 [](const Peptide& one) { return one.modifications[0].position == 3 ? std::log(3.0) : 0; });
        QCOMPARE(to_proforma(hit.peptide) + ' ' + hit.runner_up_isomer, placed_ + ' ' + moved_);
        QCOMPARE(to_string(hit.sites), "Phospho@S4:0.75;Phospho@T5:0.25");
    }

    void a_site_with_its_ions_is_sure_and_one_without_is_a_tie() {
        const auto result = search({spectra_of({placed_})[0], undecided_spectrum()}, phospho_);
        QCOMPARE(to_proforma(result.spectra[0].best().peptide), placed_);
        QVERIFY(probability_at(result.spectra[0].best(), 3) >= 0.9);
        const Hit& tied = result.spectra[1].best();
        QCOMPARE(to_string(tied.sites), "Phospho@S4:0.5;Phospho@T5:0.5;Phospho@Y9:0");
        QVERIFY(ResultsFile(folder_ / "made.peptail").result().spectra == result.spectra);
    }

    void isomers_are_one_hit_and_one_peptide() {
        const auto result = search_whole(spectra_of({placed_, moved_}), phospho_);
        const auto is_ours = [](const Hit& hit) { return hit.peptide.sequence == "AGDSTFHLYNPQR"; };
        QCOMPARE(std::ranges::count_if(result.spectra[0].matches.hits, is_ours), 1);
        QCOMPARE(to_proforma(result.spectra[1].best().peptide), moved_);
        QCOMPARE(rows_of(folder_ / "out/peptides.tsv", "").size(), 1U);

        auto sites = rows_of(folder_ / "out/sites.tsv", "accession");
        std::ranges::sort(sites, {}, [](const Row& row) { return row.at("position"); });
        QCOMPARE(sites.size(), 2U);
        QCOMPARE(sites[0]["gene"] + sites[0]["position"] + sites[0]["flanking_sequence"], "ABC6__MKAGDSTFHLYNP");
        QCOMPARE(sites[1]["residue"] + sites[1]["modification"], "TPhospho");
    }

    void the_exports_tell_of_a_tie() {
        search_whole({undecided_spectrum()}, phospho_);
        QCOMPARE(rows_of(folder_ / "out/sites.tsv", "accession").at(0).at("false_localisation_rate"), "0.5");
        QCOMPARE(run_in(folder_, "peptail-cli export out --format mzid,mztab").error, "");
        VERIFY_HOLDS(
            read_text(folder_ / "out/results.mztab"),
            "4[MS, MS:1001876, modification probability, 0.5]|5[MS, MS:1001876, modification probability, 0.5]");
        VERIFY_HOLDS(read_text(folder_ / "out/results.mzid"), "Phospho@S4:0.5;Phospho@T5:0.5");
    }

    void the_deciding_ions_lie_between_the_sites() {
        const auto peaks = synthetic_spectrum(parse_proforma(placed_), random_, 0).peaks;
        const auto annotated_as = [&](const std::string& peptide) {
            const std::array one{ChargedPeptide{parse_proforma(peptide)}};
            return annotate(peaks, one, Activation::collision, {20, true}).peptides[0];
        };
        auto own = annotated_as(placed_);
        mark_deciding_ions(own, annotated_as(moved_));
        std::set<std::string> deciding;
        for (const auto& ion : own.ions) {
            if (ion.decides_site) {
                deciding.insert(label(ion));
            }
        }
        QCOMPARE(deciding, (std::set<std::string>{"b4", "y9"}));
    }
};

PEPTAIL_SUITE(PlacementsTest)
#include "placements_test.moc"
