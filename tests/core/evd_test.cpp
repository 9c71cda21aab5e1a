#include "core/statistics/evd/evd_null.h"
#include "tests/support.h"

#include <numeric>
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

class EvdTest : public QObject {
    Q_OBJECT

    PeptideIndex index_{database_of({"LGEYGFQNALLVRAGDSVEK", "MYLGWEYVTAIK"}), resolve_settings({}).index};
    SubstitutionTags tags_{index_.amino_acid_masses()};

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
    void has_the_papers_number_of_tags() { QCOMPARE(tags_.size(), 3'128'177U); }

    void a_tag_spells_its_mass() {
        Random random(1);
        for (int i = 0; i < 1000; ++i) {
            const auto wanted = to_fixed_mass(neutral_mass({random_sequence(random, 5)}) - water_mass);
            const auto& tag = tags_.draw_near(wanted, 4, random);
            std::array<FixedMass, SubstitutionTags::longest> residues{};
            QCOMPARE(std::accumulate(residues.data(), tags_.spell(tag, residues.data()), 0), tag.mass);
            COMPARE_NEAR(tag.mass, wanted, to_fixed_mass(1.1));
        }
    }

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

    void the_maxima_of_an_exponential_give_its_gumbel() {
        Random random(2);
        std::vector<float> scores(random_peptide_count);
        std::ranges::generate(scores, [&] { return static_cast<float>(-std::log(1 - random.uniform()) / 3); });
        const auto fit = fit_gumbel_to_bins(scores, random);
        COMPARE_NEAR(fit.lambda, 3, 0.45);
        COMPARE_NEAR(fit.location, std::log(1000) / 3, 0.06);
        QVERIFY(fit.goodness > least_gumbel_goodness);

        // The plain way: shuffle all the scores, and cut them into bins.
        double lambda = 0;
        for (int round = 0; round < 10; ++round) {
            random.shuffle(scores.data(), random_peptide_count);
            std::vector<float> maxima;
            for (auto bin = scores.begin(); bin != scores.end(); bin += 1000) {
                maxima.push_back(*std::max_element(bin, bin + 1000));
            }
            std::ranges::sort(maxima, std::greater());
            lambda += fit_gumbel(maxima).lambda / 10;
        }
        COMPARE_NEAR(fit.lambda, lambda, 0.2);
    }

    void maxima_of_another_shape_fail_the_rule() {
        Random random(3);
        std::vector<float> scores(random_peptide_count, 1);
        QCOMPARE(fit_gumbel_to_bins(scores, random).lambda, 0);
        scores[5] = scores[777] = 9;
        QVERIFY(fit_gumbel_to_bins(scores, random).goodness < least_gumbel_goodness);
    }
};

PEPTAIL_SUITE(EvdTest)
#include "evd_test.moc"
