#pragma once

#include "core/database/peptide_index.h"
#include "core/scoring/site_evidence.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace peptail {

/// A residue that a random peptide may draw.
struct ChainStep {
    std::int32_t cells = 0;
    double probability = 0;
};

/// In cells; 0 if there are none.
std::int32_t lightest_step(std::span<const ChainStep> steps);

/// A random peptide: a first residue, any number of inner ones and a last one, all drawn independently.
struct ChainModel {
    std::vector<ChainStep> first;
    std::vector<ChainStep> inner;
    std::vector<ChainStep> last;
};

/// The chance that a random chain weighs each number of cells, stored as running sums in units of 2⁻³¹. The sums
/// wrap around, which leaves the difference between two nearby ones exact.
class MassChances {
public:
    static constexpr double unit = 0x1p-31;

    MassChances() = default;
    explicit MassChances(const std::vector<float>& chances);
    /// Past `exact_cells` it keeps only every eighth sum, and spreads the chance evenly in between.
    MassChances(const std::vector<float>& chances, std::int32_t exact_cells);

    /// Element i is the sum over masses below i, as far as they are exact.
    const std::vector<std::uint32_t>& sums() const { return sums_; }
    /// How many masses it has.
    std::int32_t size() const { return size_; }
    bool is_exact_at(std::int32_t cells) const { return cells + 1 < std::ssize(sums_); }
    /// The chance of a mass from `first` to `last`.
    double between(std::int32_t first, std::int32_t last) const {
        const std::int32_t from = std::clamp(first, 0, size_);
        const std::int32_t to = std::clamp(last + 1, 0, size_);
        if (to < std::ssize(sums_)) {
            return unit * (sums_[to] - sums_[std::min(from, to)]);
        }
        return unit * (coarse_[to / coarse_bin] - coarse_[from / coarse_bin] + into_bin(to) - into_bin(from));
    }

    /// Starts to load what between() will need.
    void prefetch(std::int32_t first, std::int32_t last) const;

private:
    static constexpr std::uint32_t coarse_bin = 8;

    double into_bin(std::uint32_t cell) const {
        const std::uint32_t whole_bin = coarse_[cell / coarse_bin + 1] - coarse_[cell / coarse_bin];
        return whole_bin * (cell % coarse_bin * (1.0 / coarse_bin));
    }

    std::vector<std::uint32_t> sums_;
    std::vector<std::uint32_t> coarse_;
    std::int32_t size_ = 0;
};

/// The masses of the parts of a random peptide, each of one residue or more.
struct ChainTables {
    ChainTables() = default;
    /// `window` is the width in cells of a usual window of evidence.
    ChainTables(const ChainModel& model, std::int32_t heaviest_cells, std::int32_t near, std::int32_t window = 1);
    /// The same with MassChances that are exact only up to `exact_cells`.
    ChainTables(const ChainModel& model, std::int32_t heaviest_cells, std::int32_t near, std::int32_t window,
                std::int32_t exact_cells);

    /// Chains of a few residues have masses that stand apart. Longer ones have so many that a coarse table will do.
    std::int32_t near_cells = 0;
    std::int32_t lightest_cells = 0; ///< Of an inner residue
    static constexpr std::int32_t far_bin = 8;
    /// The chance per cell that a chain from anywhere in one window ends in another, at each multiple of `far_bin`
    /// cells between them. Real peaks lie where chains are likeliest, so the chance between their middles is too high.
    std::vector<float> far;

    MassChances opening; ///< From the N terminus to a cleavage site
    MassChances inner;   ///< From one site to another, up to twice `near_cells`
    MassChances closing; ///< From a site to the C terminus
    MassChances whole;

    std::int32_t window_cells = 1;
    /// The likeliest masses of inner chains, in ascending order: single residues, and the commoner pairs.
    std::vector<ChainStep> likely_steps;
    /// As `far`, for all the other chains.
    std::vector<float> other_steps;
    /// For each multiple of `far_bin` cells, how many of `likely_steps` are lighter.
    std::vector<std::uint8_t> likely_steps_below;
    /// For each of those bins, how many bins away the nearest of `likely_steps` is, or 255 if that is less.
    std::vector<std::uint8_t> bins_to_likely_step;

    /// Makes the two tables above from `likely_steps`.
    void index_likely_steps();

    /// The first and the end of a part of `likely_steps` that holds all those of `lightest` to `heaviest` cells.
    std::pair<std::uint8_t, std::uint8_t> likely_steps_about(std::int32_t lightest, std::int32_t heaviest) const {
        const auto below = [this](std::int32_t cells) {
            const auto bin = static_cast<std::uint32_t>(std::max(cells, 0)) / far_bin;
            return likely_steps_below[std::min<std::size_t>(bin, likely_steps_below.size() - 1)];
        };
        return {below(lightest), below(heaviest + far_bin)};
    }
};

/// Random peptides that resemble a database's own, modified forms included. Short peptides differ from long ones
/// (missed cleavages are a larger part of them), so each band of mass has a model, made when first asked for.
/// Threads may share one.
class RandomChains {
public:
    RandomChains(const PeptideIndex& index, Tolerance fragment_tolerance);
    ~RandomChains();

    const MassGrid& grid() const { return grid_; }
    /// The model of the band that holds this candidate.
    const ChainModel& model(Candidate candidate) const;
    const ChainTables& tables(Candidate candidate) const;
    /// The same for a neutral mass.
    const ChainModel& model_at(double mass) const;
    const ChainTables& tables_at(double mass) const;
    /// ln of the chance that its model draws this very candidate. A residue that the model lacks counts as its rarest.
    double ln_chance(Candidate candidate) const;

private:
    static constexpr std::array<double, 10> band_edges = {0,    800,  1000, 1300, 1800,
                                                          2600, 3600, 5100, 7000, heaviest_peptide + 1};
    struct Band;

    std::size_t band_of(double mass) const;

    const PeptideIndex& index_;
    Tolerance tolerance_;
    MassGrid grid_;
    std::unique_ptr<Band[]> bands_;
};

} // namespace peptail
