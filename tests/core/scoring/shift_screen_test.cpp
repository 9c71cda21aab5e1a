#include "core/scoring/rank_score.h"
#include "core/scoring/shift_screen.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ShiftScreenTest : public QObject {
    Q_OBJECT

    /// What the candidate's prefixes and suffixes meet of the folded spectrum.
    static long plain_prescore(const Peptide& peptide, const MassGrid& grid, std::span<const EvidenceWindow> folded,
                               std::int32_t total) {
        const auto ladder = ladder_of(peptide, grid);
        long sum = 0;
        for (int length = IonIndexer::shortest; length <= std::min(IonIndexer::most_residues, ladder.rows());
             ++length) {
            const int prefix = ladder.prefixes[(length - 1) * block_lanes];
            const int suffix = ladder.totals[0] - ladder.prefixes[(ladder.rows() - length) * block_lanes];
            for (const auto& window : folded) {
                for (const int cell : {prefix, total - suffix}) {
                    sum += cell >= window.first && cell <= window.last ? std::lround(window.value / screening_step) : 0;
                }
            }
        }
        return std::min(sum, 255L);
    }

private Q_SLOTS:
    void the_shortlist_is_that_of_a_plain_sum() {
        constexpr std::size_t count = 50;
        Random random(6);
        const PeptideIndex index(random_database(1, 300), {});
        RankScorer scorer(shipped_rank_model(), {30, true});
        for (const double mass : {900, 1300, 1700}) {
            const Candidate sought = index.between(mass, 5000).first;
            auto peptide = index.peptide(sought);
            peptide.modifications.push_back({static_cast<int>(peptide.sequence.size()) - 1, 77.7});
            const auto spectrum = synthetic_spectrum(peptide, random);
            scorer.prepare(spectrum.peaks, {spectrum.precursor_mz, 2});
            const auto total = ladder_of(peptide, scorer.grid()).totals[0];
            const auto range = index.between(mass - 400, mass + 200);

            std::vector<EvidenceWindow> folded;
            scorer.site_evidence()->fold_sparse(total, folded);
            std::vector<long> plain;
            for (Candidate one = range.first; one < range.last; ++one) {
                plain.push_back(index.exists(one) ? plain_prescore(index.peptide(one), scorer.grid(), folded, total)
                                                  : 0);
            }
            auto sorted = plain;
            std::ranges::sort(sorted, std::greater());
            std::vector<Candidate> best;
            for (Candidate one = range.first; one < range.last; ++one) {
                if (plain[one - range.first] >= sorted[count - 1]) {
                    best.push_back(one);
                }
            }
            QVERIFY(std::ranges::binary_search(best, sought));
            on_every_target([&] {
                ShiftProbes probes(*scorer.site_evidence(), scorer.grid(), total, range);
                screen_shifts(index, scorer.grid(), std::array{&probes}, count);
                QCOMPARE(probes.shortlist, best);
            });
        }
    }
};

PEPTAIL_SUITE(ShiftScreenTest)
#include "shift_screen_test.moc"
