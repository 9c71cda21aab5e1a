#include "core/statistics/evd/random_peptides.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace peptail {
namespace {

constexpr std::size_t most_seeds = 100;
constexpr std::size_t wanted_substitutions = 1000;
constexpr std::size_t tries_per_substitution = 4;
constexpr std::size_t hash_slots = 4096;
constexpr double widest_window = 20; // Da

/// The distinct orders of these residues. It stops counting at eight, which is plenty for any one composition.
double distinct_orders(std::span<const FixedMass> residues) {
    double orders = 1;
    for (std::size_t i = 1; i < std::min<std::size_t>(residues.size(), 8); ++i) {
        orders *=
            static_cast<double>(i + 1) / static_cast<double>(1 + std::ranges::count(residues.first(i), residues[i]));
    }
    return orders;
}

} // namespace

void RandomPeptides::compose(const NullSample& sample, Random& random) {
    const auto& index = sample.ladders.index();
    const double mass = sample.precursor.neutral_mass();
    std::vector<Candidate> qualified(sample.candidates.size());
    std::ranges::transform(sample.candidates, qualified.begin(), &ScoredCandidate::candidate);
    // A substitution keeps its seed's mass, so that the random peptides are spread over the window as the candidates
    // are.
    for (double window = std::clamp(precursor_tolerance_.at(mass), 0.002, 0.05);; window *= 4) {
        compose_from(index, qualified, to_fixed_mass(window), random);
        if (permutations_ >= count_ || 4 * window > widest_window) {
            break;
        }
        if (const auto wider = index.between(mass - 4 * window, mass + 4 * window);
            wider.last - wider.first > qualified.size()) {
            qualified.resize(wider.last - wider.first);
            std::iota(qualified.begin(), qualified.end(), wider.first);
        }
    }
    std::ranges::stable_sort(compositions_, {}, &Composition::length);
}

void RandomPeptides::compose_from(const PeptideIndex& index, std::vector<Candidate> qualified, FixedMass window,
                                  Random& random) {
    residues_.clear();
    compositions_.clear();
    seen_.assign(hash_slots, 0);
    permutations_ = 0;
    const std::size_t seeds = std::min(qualified.size(), most_seeds);
    std::array<FixedMass, longest_peptide> masses{};
    for (std::size_t i = 0; i < seeds; ++i) {
        const std::size_t drawn = i + random.below(static_cast<std::uint32_t>(qualified.size() - i));
        std::swap(qualified[i], qualified[drawn]);
        const std::span seed(masses.data(),
                             static_cast<std::size_t>(index.residue_masses(qualified[i], masses.data())));
        add_if_new(seed);
        const std::size_t quota = wanted_substitutions / seeds;
        const std::size_t enough = compositions_.size() + quota;
        for (std::size_t tries = 0; tries < quota * tries_per_substitution && compositions_.size() < enough; ++tries) {
            substitute(seed, window, random);
        }
    }
}

void RandomPeptides::substitute(std::span<const FixedMass> seed, FixedMass window, Random& random) {
    const auto movable = static_cast<std::uint32_t>(seed.size()) - 1 - kept_at_start_;
    if (movable < 2) {
        return;
    }
    const std::uint32_t length = 2 + random.below(std::min(movable, 9U) - 1);
    const auto stretch = seed.subspan(kept_at_start_ + random.below(movable - length + 1), length);
    const FixedMass mass = std::reduce(stretch.begin(), stretch.end());
    if (mass <= 0 || mass >= SubstitutionTags::mass_limit) {
        return;
    }
    const std::uint32_t neighbours = 4 + window / to_fixed_mass(0.25); // The closest have priority.
    if (const auto& tag = tags_.draw_near(mass, neighbours, random); std::abs(tag.mass - mass) <= window) {
        std::array<FixedMass, longest_peptide + SubstitutionTags::longest> residues;
        auto* end = std::copy(seed.data(), stretch.data(), residues.data());
        end = tags_.spell(tag, end);
        end = std::copy(stretch.data() + length, seed.data() + seed.size(), end);
        if (end - residues.data() <= longest_peptide) {
            add_if_new({residues.data(), end});
        }
    }
}

void RandomPeptides::add_if_new(std::span<const FixedMass> residues) {
    const auto movable = residues.subspan(kept_at_start_, residues.size() - 1 - kept_at_start_);
    std::uint64_t hash =
        mix_bits((static_cast<std::uint64_t>(residues.front() * kept_at_start_) << 32) + ~residues.back());
    for (const auto residue : movable) {
        hash += mix_bits(residue);
    }
    std::size_t slot = hash % hash_slots;
    for (; seen_[slot] != 0; slot = (slot + 1) % hash_slots) {
        if (seen_[slot] == hash) {
            return;
        }
    }
    seen_[slot] = hash;
    compositions_.push_back(
        {static_cast<std::uint32_t>(residues_.size()), static_cast<std::uint32_t>(residues.size())});
    residues_.insert(residues_.end(), residues.begin(), residues.end());
    if (permutations_ < count_) {
        permutations_ += distinct_orders(movable);
    }
}

void RandomPeptides::score(const Scorer& scorer, Random& random, std::vector<float>& scores) {
    scores.clear();
    for (std::size_t first = 0; first < compositions_.size();) {
        int count = 1;
        while (count < block_lanes && first + count < compositions_.size() &&
               compositions_[first + count].length == compositions_[first].length) {
            ++count;
        }
        score_alike(first, count, scorer, random, scores);
        first += count;
    }
}

// Up to 16 compositions of one length share a block. Each is shuffled once by itself; after that one permutation
// of the rows permutes them all, which costs a sixteenth.
void RandomPeptides::score_alike(std::size_t first, int count, const Scorer& scorer, Random& random,
                                 std::vector<float>& scores) {
    using Row = std::array<std::int32_t, block_lanes>;
    const std::uint32_t sites = compositions_[first].length - 1;
    const MassGrid grid = scorer.grid();
    std::vector<Row> rows(sites, Row{});
    block_.clear();
    for (int lane = 0; lane < count; ++lane) {
        auto* const residues = &residues_[compositions_[first + lane].first];
        random.shuffle(residues + kept_at_start_, sites - kept_at_start_);
        block_.set(lane, composition(first + lane), grid);
        for (std::uint32_t row = 0; row < sites; ++row) {
            rows[row][lane] = grid.cells(residues[row]);
        }
    }
    std::vector<const Row*> order(sites);
    std::ranges::transform(rows, order.begin(), [](const Row& row) { return &row; });

    const std::size_t enough = count_ * (first + count) / compositions_.size();
    BlockScores lanes{};
    while (scores.size() < enough) {
        random.shuffle(order.data() + kept_at_start_, sites - kept_at_start_);
        Row sum{};
        for (auto* out = block_.prefixes.data(); const Row* row : order) {
            std::ranges::transform(sum, *row, sum.begin(), std::plus());
            out = std::ranges::copy(sum, out).out;
        }
        scorer.score(block_, lanes);
        scores.insert(scores.end(), lanes.begin(),
                      lanes.begin() + std::min<std::size_t>(count, enough - scores.size()));
    }
}

} // namespace peptail
