#include "core/proteins/protein_groups.h"
#include "tests/core/made_up_results.h"

using namespace peptail;
using namespace peptail::test;

class PeptideRowsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_best_e_value_is_the_lowest_even_after_rescoring() {
        MadeUpResult made;
        made.add(0, 1e-9).matches.hits[0].discriminant = 2;
        made.add(0, 1e-4).matches.hits[0].discriminant = 8;
        const auto rows = peptide_rows(made.finished());
        QCOMPARE(rows.at(0).best->e_value, 1e-4);
        QCOMPARE(rows.at(0).best_e_value(), 1e-9);
        QCOMPARE(protein_groups(made.result, rows, 1).at(0).best_e_value, 1e-9);
    }

    void rejected_targets_leave_the_peptides_and_proteins() {
        MadeUpResult made;
        made.add(0, 1e-9);
        made.add(0, 1e-7);
        made.add(1, 1e-8);
        made.add(2, 0.5, true);
        const Review rejected{Verdict::rejected};
        const auto rows =
            peptide_rows(made.finished(),
                         {{{0, 1}, rejected}, {{1, 1}, {Verdict::accepted}}, {{2, 1}, rejected}, {{3, 1}, rejected}});
        QCOMPARE(rows.size(), 2U);
        QVERIFY(rows[0].hits.size() == 1 && rows[0].best_id.spectrum == 1 && rows[0].best_e_value() == 1e-7);
        QVERIFY(rows[1].best->decoy);
        const auto groups = protein_groups(made.result, rows, 0.05);
        QCOMPARE(groups.size(), 1U);
        QCOMPARE(groups[0].spectra, 1U);
    }

    void many_hits_group_as_by_a_map_of_their_sequences() {
        Random random(1);
        MadeUpResult made;
        std::map<std::string, std::vector<std::size_t>> plain;
        for (std::size_t spectrum = 0; spectrum < 20'000; ++spectrum) {
            auto& peptide = made.add(0, random.uniform()).matches.hits[0].peptide;
            peptide = {random_sequence(random, 3)};
            if (random.below(2) == 0) {
                peptide.modifications.push_back({static_cast<int>(random.below(3)), 15.9949});
            }
            plain[with_leucine(peptide.sequence) + std::to_string(peptide.modifications.size())].push_back(spectrum);
        }
        const auto rows = peptide_rows(made.finished());
        QCOMPARE(rows.size(), plain.size());
        QVERIFY(std::ranges::is_sorted(rows, {}, &PeptideRow::best_e_value));
        for (const auto& row : rows) {
            const auto& peptide = row.best->peptide;
            const auto& spectra = plain[with_leucine(peptide.sequence) + std::to_string(peptide.modifications.size())];
            QVERIFY(std::ranges::equal(row.ids, spectra, {}, &HitId::spectrum));
            QCOMPARE(row.best->e_value, row.best_e_value());
        }
    }
};

PEPTAIL_SUITE(PeptideRowsTest)
#include "peptide_rows_test.moc"
