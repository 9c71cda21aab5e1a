#include "core/statistics/evd/random_peptides.h"
#include "tests/core/statistics/evd/small_index.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

namespace {

/// Scores a peptide by its mass in Da, and keeps the distinct ladders and ends that it has seen.
class Recorder : public Scorer {
public:
    MassGrid grid() const override { return MassGrid::exact(); }
    void prepare(std::span<const Peak> /*peaks*/, const Precursor& /*precursor*/) override {}
    void score(const LadderBlock& block, BlockScores& scores) const override {
        for (int lane = 0; lane < block_lanes && block.lengths[lane] > 0; ++lane) {
            std::uint64_t hash = 0;
            for (int row = 0; row < block.rows(); ++row) {
                hash = mix_bits(hash + block.prefixes[row * block_lanes + lane]);
            }
            ladders.insert(hash);
            first_residues.insert(block.prefixes[lane]);
            last_residues.insert(block.totals[lane] - block.prefixes[(block.rows() - 1) * block_lanes + lane]);
            scores[lane] = static_cast<float>(block.totals[lane] * fixed_mass_unit + water_mass);
        }
    }

    mutable std::set<std::uint64_t> ladders;
    mutable std::set<FixedMass> first_residues;
    mutable std::set<FixedMass> last_residues;
};

} // namespace

class RandomPeptidesTest : public QObject, private SmallIndex {
    Q_OBJECT

    std::vector<float> random_scores(const Peptide& peptide, bool keep_first, const Recorder& recorder) const {
        const double mass = neutral_mass(peptide);
        CandidateLadders ladders(index_, MassGrid::exact());
        const std::vector<ScoredCandidate> only = {{index_.between(mass - 0.001, mass + 0.001).first}};
        RandomPeptides peptides(tags_, {10, true}, keep_first);
        Random random(1);
        std::vector<float> scores;
        peptides.compose({recorder, ladders, {mz_of(mass, 2), 2}, only}, random);
        peptides.score(recorder, random, scores);
        return scores;
    }

private Q_SLOTS:
    void random_peptides_keep_the_mass_and_the_ends() {
        for (const bool keep_first : {false, true}) {
            const Recorder recorder;
            const auto scores = random_scores({"LGEYGFQNALLVR"}, keep_first, recorder);
            QCOMPARE(scores.size(), 100'000U);
            COMPARE_NEAR(std::ranges::min(scores), 1478.788, 0.016);
            COMPARE_NEAR(std::ranges::max(scores), 1478.788, 0.016);
            QVERIFY(recorder.ladders.size() > 99'000);
            QCOMPARE(recorder.last_residues, std::set{to_fixed_mass(residue_mass('R'))});
            QCOMPARE(recorder.first_residues.size(), keep_first ? 1U : 19U);
        }
    }

    void the_window_widens_when_too_few_qualify() {
        const Recorder recorder;
        const auto scores = random_scores({"AGDSVEK"}, false, recorder);
        QCOMPARE(scores.size(), 100'000U);
        QVERIFY(std::ranges::max(scores) - std::ranges::min(scores) > 0.02);
        QVERIFY2(recorder.ladders.size() > 30'000, std::to_string(recorder.ladders.size()).c_str());
    }
};

PEPTAIL_SUITE(RandomPeptidesTest)
#include "random_peptides_test.moc"
