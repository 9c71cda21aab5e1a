#include "core/statistics/random_chains.h"

#include "core/statistics/partition_kernels.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace peptail {
namespace {

constexpr Candidate most_sampled = 20'000;

std::vector<ChainStep> to_steps(const std::map<std::int32_t, double>& counts) {
    double total = 0;
    for (const auto& entry : counts) {
        total += entry.second;
    }
    std::vector<ChainStep> steps;
    steps.reserve(counts.size());
    for (const auto& [cells, count] : counts) {
        steps.push_back({cells, count / total});
    }
    return steps;
}

ChainModel count_residues(const PeptideIndex& index, CandidateRange range, const MassGrid& grid) {
    std::map<std::int32_t, double> first;
    std::map<std::int32_t, double> inner;
    std::map<std::int32_t, double> last;
    std::array<FixedMass, longest_peptide> masses{};
    const Candidate stride = ((range.last - range.first) / most_sampled) | 1; // Odd, to meet targets and decoys alike
    for (Candidate one = range.first; one < range.last; one += stride) {
        const int length = index.residue_masses(one, masses.data());
        for (int i = 0; i < length; ++i) {
            ++(i == 0 ? first : i < length - 1 ? inner : last)[grid.cells(masses[i])];
        }
    }
    return {to_steps(first), to_steps(inner), to_steps(last)};
}

/// The masses of the chains in `before` with one more residue.
std::vector<float> extended(const std::vector<float>& before, const std::vector<ChainStep>& steps) {
    std::vector<float> after(before.size());
    add_steps(before.data(), steps, 0, static_cast<std::int32_t>(after.size()), after.data());
    return after;
}

} // namespace

MassChances::MassChances(const std::vector<float>& chances) : sums_(chances.size() + 1) {
    double sum = 0;
    for (std::size_t i = 0; i < chances.size(); ++i) {
        sum += chances[i];
        sums_[i + 1] = static_cast<std::uint32_t>(static_cast<std::int64_t>(sum / unit));
    }
}

ChainTables::ChainTables(const ChainModel& model, std::int32_t heaviest_cells) {
    std::vector<float> chains(heaviest_cells + 1); // Of any number of inner residues, none included
    chains[0] = 1;
    // Masses closer together than the lightest residue do not depend on each other.
    const std::int32_t stride = std::ranges::min(model.inner, {}, &ChainStep::cells).cells;
    for (std::int32_t first = stride; first <= heaviest_cells; first += stride) {
        add_steps(chains.data(), model.inner, first, std::min(first + stride, heaviest_cells + 1), chains.data());
    }
    const auto opened = extended(chains, model.first);
    opening = MassChances(opened);
    closing = MassChances(extended(chains, model.last));
    whole = MassChances(extended(opened, model.last));
    chains[0] = 0;
    inner = MassChances(chains);
}

std::size_t RandomChains::band_of(Candidate candidate) const {
    return std::ranges::upper_bound(band_edges, index_.neutral_mass(candidate)) - band_edges.begin() - 1;
}

const ChainModel& RandomChains::model(Candidate candidate) const {
    const auto number = band_of(candidate);
    Band& band = bands_.at(number);
    std::call_once(band.counted, [&] { band.model = count_residues(index_, members(number), grid_); });
    return band.model;
}

const ChainTables& RandomChains::tables(Candidate candidate) const {
    const auto number = band_of(candidate);
    Band& band = bands_.at(number);
    std::call_once(band.tabulated, [&] {
        const double heaviest = index_.neutral_mass(members(number).last - 1);
        band.tables = ChainTables(model(candidate), static_cast<std::int32_t>(heaviest / grid_.unit()));
    });
    return band.tables;
}

} // namespace peptail
