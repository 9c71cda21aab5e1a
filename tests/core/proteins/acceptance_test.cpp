#include "core/proteins/acceptance.h"
#include "tests/core/made_up_results.h"

using namespace peptail;
using namespace peptail::test;

class AcceptanceTest : public QObject {
    Q_OBJECT

    struct Lists {
        explicit Lists(const SearchResult& result)
            : peptides(peptide_rows(result)), groups(protein_groups(result, peptides, 0.05)),
              acceptance(result, peptides, groups) {}

        std::ptrdiff_t accepted_groups() const {
            return std::ranges::count_if(groups, [&](const auto& group) { return acceptance.accepts(group, 0.01); });
        }

        std::vector<PeptideRow> peptides;
        std::vector<ProteinGroup> groups;
        Acceptance acceptance;
    };

private Q_SLOTS:
    void a_single_sure_hit_gives_a_protein() {
        MadeUpResult made;
        made.add_many(1, 1e-26);
        made.add_many(20, 0.5);
        made.add_many(20, 0.5, true);
        const auto& result = made.finished();
        const Lists lists(result);
        QCOMPARE(lists.acceptance.of_spectra(), FdrEstimate::soric);
        QCOMPARE(lists.acceptance.accepted_spectra(result, 0.01), 1U);
        QCOMPARE(lists.accepted_groups(), 1);
        QCOMPARE(result.accepted(0.01), 0U);
        QCOMPARE(lists.groups.at(0).q_value, 1.0);
        COMPARE_NEAR(lists.groups.at(0).soric_q_value.value() / 1e-26, 41 / 2.0, 1e-6);
    }

    void each_list_has_its_own_estimate() {
        MadeUpResult made;
        for (std::uint32_t i = 0; i < 150; ++i) {
            made.add(i % 3, 1e-9);
        }
        const Lists lists(made.finished());
        QCOMPARE(lists.acceptance.of_spectra(), FdrEstimate::decoys);
        QCOMPARE(lists.acceptance.of_peptides(), FdrEstimate::soric);
        QCOMPARE(lists.accepted_groups(), 3);
    }

    void decoys_decide_where_they_can() {
        MadeUpResult made;
        made.add_many(120, 0.1); // Sorić's estimate would refuse these.
        const Lists lists(made.finished());
        QCOMPARE(lists.acceptance.of_groups(), FdrEstimate::decoys);
        QCOMPARE(lists.accepted_groups(), 120);
    }

    void decoys_can_veto_the_e_values() {
        MadeUpResult made;
        made.add_many(30, 1e-9);
        made.add_many(6, 1e-9, true);
        const Lists lists(made.finished());
        QCOMPARE(lists.acceptance.of_spectra(), FdrEstimate::decoys);
        QCOMPARE(lists.acceptance.accepted_spectra(made.result, 0.05), 0U);
        QCOMPARE(lists.accepted_groups(), 0);
    }

    void miscalibrated_e_values_accept_nothing() {
        for (const char* null_model : {"analytic", "evd"}) {
            MadeUpResult made({{"score", {"pp2"}}, {"null", {null_model}}});
            made.add_many(10, 1e-20);
            const Lists lists(made.finished());
            QCOMPARE(lists.acceptance.accepted_spectra(made.result, 0.01), 0U);
            QCOMPARE(lists.accepted_groups(), 0);
        }
    }

    void the_fdr_of_small_samples_is_as_stated() {
        constexpr int samples = 1500;
        constexpr int right = 20;
        Random random(11);
        MadeUpResult made;
        double fdr = 0;
        for (int sample = 0; sample < samples; ++sample) {
            made.result.spectra.clear();
            made.next_protein = 0;
            made.add_many(right, 1e-9);
            for (int i = 0; i < 300; ++i) { // The best of many chance candidates has an exponential E-value.
                made.add_many(1, -std::log1p(-random.uniform()), random.below(2) == 0);
            }
            const auto& result = made.finished();
            const auto accepted = static_cast<double>(Acceptance(result).accepted_spectra(result, 0.01));
            fdr += accepted > 0 ? (accepted - right) / accepted / samples : 0;
        }
        COMPARE_NEAR(fdr, 0.01, 0.002);
    }
};

PEPTAIL_SUITE(AcceptanceTest)
#include "acceptance_test.moc"
