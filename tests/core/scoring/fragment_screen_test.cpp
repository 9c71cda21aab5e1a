#include "core/scoring/fragment_screen.h"
#include "core/scoring/rank_score.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class FragmentScreenTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_screen_equals_a_plain_sum() {
        Random random(6);
        const PeptideIndex index(random_database(1, 300), {});
        FragmentScreen screen(index);
        RankScorer scorer(shipped_rank_model(), {30, true});
        for (const double mass : {900, 1500, 1520, 2900, 1100}) {
            const auto range = index.between(mass - 300, mass + 300);
            const Candidate sought = index.between(mass, 5000).first;
            const auto spectrum = synthetic_spectrum(index.peptide(sought), random);
            scorer.prepare(spectrum.peaks, {spectrum.precursor_mz, 2});
            const auto& evidence = *scorer.site_evidence();
            std::vector<std::uint8_t> plain;
            for (Candidate one = range.first; one < range.last; ++one) {
                const auto ladder = ladder_of(index.peptide(one), scorer.grid());
                long sum = 0;
                for (int length = FragmentScreen::shortest_suffix;
                     length <= std::min(FragmentScreen::longest_suffix, ladder.rows()); ++length) {
                    const int suffix = ladder.totals[0] - ladder.prefixes[(ladder.rows() - length) * block_lanes];
                    for (const auto& [on_prefix, first, last, value] : evidence.windows()) {
                        sum += !on_prefix && suffix >= first && suffix <= last
                                   ? std::lround(value / FragmentScreen::step)
                                   : 0;
                    }
                }
                plain.push_back(index.exists(one) ? std::min(sum, 255L) : 0);
            }
            on_every_target([&] { QVERIFY(std::ranges::equal(screen.prescores(range, evidence), plain)); });
            const auto listed = screen.shortlist(range, evidence);
            QVERIFY(std::ranges::binary_search(listed, sought) && listed.size() < plain.size() / 10);
        }
    }
};

PEPTAIL_SUITE(FragmentScreenTest)
#include "fragment_screen_test.moc"
