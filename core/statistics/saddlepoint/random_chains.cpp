#include "core/statistics/saddlepoint/random_chains.h"

#include "core/statistics/saddlepoint/partition_kernels.h"

#include <hwy/cache_control.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <numeric>

namespace peptail {
namespace {

constexpr std::size_t most_sampled = 10'000;
/// A band with fewer sampled forms borrows from the others, lest it lack a residue that its peptides have.
constexpr std::size_t fewest_sampled = 200;
constexpr double near_mass = 250; // Da
/// Heavier chains have so many compositions that a coarse table, which fits the cache, will do.
constexpr double smooth_mass = 700; // Da
/// Four times as many bring the tail hardly closer to that of random peptides, in twice the time.
constexpr std::size_t likely_step_count = 48;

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

ChainModel count_residues(const PeptideSpace& space, MassRange band, const MassGrid& grid) {
    std::vector<PeptideForm> forms;
    std::ranges::copy_if(space.sample(), std::back_inserter(forms),
                         [&](const PeptideForm& form) { return band.holds(form.neutral_mass()); });
    if (forms.size() < fewest_sampled) {
        forms = space.sample();
    }
    std::map<std::int32_t, double> first;
    std::map<std::int32_t, double> inner;
    std::map<std::int32_t, double> last;
    std::array<FixedMass, longest_peptide> masses{};
    for (std::size_t place = 0; place < forms.size(); place += forms.size() / most_sampled + 1) {
        const auto& form = forms[place];
        space.enumerator().residue_masses(form, masses.data());
        for (int copy = 0; copy < (space.has_made_decoys() ? 2 : 1); ++copy) {
            for (int i = 0; i < form.span.length; ++i) {
                ++(i == 0 ? first : i < form.span.length - 1 ? inner : last)[grid.cells(masses[i])];
            }
            space.reverse(form, masses.data());
        }
    }
    return {to_steps(first), to_steps(inner), to_steps(last)};
}

/// The running mean over `width` neighbours, which need not be whole.
std::vector<float> averaged(const std::vector<float>& values, double width) {
    width = std::max(width, 1.0);
    std::vector<float> means(values.size());
    const auto reach = static_cast<std::ptrdiff_t>(std::ceil(width / 2));
    for (auto shift = -reach; shift <= reach; ++shift) {
        const auto weight =
            static_cast<float>(std::clamp((width + 1) / 2 - static_cast<double>(std::abs(shift)), 0.0, 1.0) / width);
        for (auto i = std::max<std::ptrdiff_t>(0, -shift); i < std::ssize(values) - std::max<std::ptrdiff_t>(0, shift);
             ++i) {
            means[i] += weight * values[i + shift];
        }
    }
    return means;
}

/// The mean of `chances` about each multiple of ChainTables::far_bin, as between two windows of `window` cells.
std::vector<float> between_windows(const std::vector<float>& chances, double window) {
    constexpr std::size_t bin = ChainTables::far_bin;
    std::vector<float> binned((chances.size() - 1) / bin + 2);
    for (std::size_t cell = 0; cell < chances.size(); ++cell) {
        binned[(cell + bin / 2) / bin] += chances[cell] / bin;
    }
    return averaged(averaged(binned, window / bin), window / bin);
}

/// The masses with the highest chances, in ascending order. Those past two residues are all too rare.
std::vector<ChainStep> likeliest(const std::vector<float>& chances, const std::vector<ChainStep>& residues) {
    const auto heaviest = std::ranges::max(residues, {}, &ChainStep::cells).cells;
    std::vector<ChainStep> steps;
    for (std::int32_t cells = 1; cells <= 2 * heaviest && cells < std::ssize(chances); ++cells) {
        if (chances[cells] > 0) {
            steps.push_back({cells, chances[cells]});
        }
    }
    std::ranges::stable_sort(steps, std::greater(), &ChainStep::probability);
    steps.resize(std::clamp<std::size_t>(steps.size(), 1, likely_step_count));
    std::ranges::sort(steps, {}, &ChainStep::cells);
    return steps;
}

} // namespace

std::int32_t lightest_step(std::span<const ChainStep> steps) {
    return steps.empty() ? 0 : std::ranges::min(steps, {}, &ChainStep::cells).cells;
}

MassChances::MassChances(const std::vector<float>& chances)
    : MassChances(chances, static_cast<std::int32_t>(chances.size())) {}

MassChances::MassChances(const std::vector<float>& chances, std::int32_t exact_cells)
    : size_(static_cast<std::int32_t>(chances.size())) {
    const std::int32_t exact = std::min(size_, exact_cells);
    const auto in_units = [](double sum) { return static_cast<std::uint32_t>(static_cast<std::int64_t>(sum / unit)); };
    sums_.resize(exact + 1);
    double sum = 0;
    for (std::int32_t i = 0; i < exact; ++i) {
        sum += chances[i];
        sums_[i + 1] = in_units(sum);
    }
    coarse_.resize(exact < size_ ? size_ / coarse_bin + 2 : 0);
    sum = 0;
    for (std::size_t bin = 1; bin < coarse_.size(); ++bin) {
        const auto end = static_cast<std::ptrdiff_t>(std::min(bin * coarse_bin, chances.size()));
        sum += std::accumulate(chances.begin() + static_cast<std::ptrdiff_t>((bin - 1) * coarse_bin),
                               chances.begin() + end, 0.0);
        coarse_[bin] = in_units(sum);
    }
}

void MassChances::prefetch(std::int32_t first, std::int32_t last) const {
    const std::int32_t from = std::clamp(first, 0, size_);
    const std::int32_t to = std::clamp(last + 1, from, size_);
    const bool is_exact = to < std::ssize(sums_);
    hwy::Prefetch(is_exact ? &sums_[from] : &coarse_[from / coarse_bin]);
    hwy::Prefetch(is_exact ? &sums_[to] : &coarse_[to / coarse_bin]);
}

ChainTables::ChainTables(const ChainModel& model, std::int32_t heaviest_cells, std::int32_t near, std::int32_t window)
    : ChainTables(model, heaviest_cells, near, window, heaviest_cells + 1) {}

ChainTables::ChainTables(const ChainModel& model, std::int32_t heaviest_cells, std::int32_t near, std::int32_t window,
                         std::int32_t exact_cells)
    : near_cells(near), lightest_cells(lightest_step(model.inner)), window_cells(window) {
    std::vector<float> chains(heaviest_cells + 1); // Of any number of inner residues, none included
    chains[0] = 1;
    // Masses closer together than the lightest residue do not depend on each other.
    for (std::int32_t first = lightest_cells; first <= heaviest_cells; first += lightest_cells) {
        add_steps(chains.data(), model.inner, first, std::min(first + lightest_cells, heaviest_cells + 1),
                  chains.data());
    }
    std::vector<float> longer(chains.size());
    const auto extend = [](const std::vector<float>& before, std::span<const ChainStep> steps,
                           std::vector<float>& after) {
        std::ranges::fill(after, 0.0F);
        add_steps(before.data(), steps, 0, static_cast<std::int32_t>(after.size()), after.data());
    };
    extend(chains, model.last, longer);
    closing = MassChances(longer, exact_cells);
    extend(chains, model.first, longer);
    opening = MassChances(longer, exact_cells);

    chains[0] = 0;
    far = between_windows(chains, window);
    inner = MassChances({chains.begin(), chains.begin() + std::min(heaviest_cells, 2 * near) + 1});

    likely_steps = likeliest(chains, model.inner);
    index_likely_steps();
    for (const auto& step : likely_steps) {
        chains[step.cells] = 0;
    }
    other_steps = between_windows(chains, window);

    extend(longer, model.last, chains);
    whole = MassChances(chains, exact_cells);
}

void ChainTables::index_likely_steps() {
    constexpr int farthest = 255;
    likely_steps_below.assign(likely_steps.back().cells / far_bin + 2, 0);
    bins_to_likely_step.assign(likely_steps_below.size() + farthest, farthest);
    for (const auto& step : likely_steps) {
        const int own = step.cells / far_bin;
        ++likely_steps_below[own + 1];
        for (int bin = std::max(0, own - farthest); bin < own + farthest; ++bin) {
            bins_to_likely_step[bin] = std::min<int>(bins_to_likely_step[bin], std::abs(bin - own));
        }
    }
    std::partial_sum(likely_steps_below.begin(), likely_steps_below.end(), likely_steps_below.begin());
}

struct RandomChains::Band {
    std::once_flag counted;
    std::once_flag tabulated;
    ChainModel model;
    ChainTables tables;
};

RandomChains::RandomChains(const PeptideIndex& index, Tolerance fragment_tolerance)
    : index_(index), tolerance_(fragment_tolerance), grid_(site_grid(fragment_tolerance)),
      bands_(std::make_unique<Band[]>(band_edges.size() - 1)) {}

RandomChains::~RandomChains() = default;

std::size_t RandomChains::band_of(double mass) const {
    const auto inner = std::span(band_edges).subspan(1, band_edges.size() - 2);
    return std::ranges::upper_bound(inner, std::min(mass, index_.space().rules().max_mass)) - inner.begin();
}

const ChainModel& RandomChains::model(Candidate candidate) const {
    return model_at(index_.neutral_mass(candidate));
}

const ChainModel& RandomChains::model_at(double mass) const {
    const auto number = band_of(mass);
    Band& band = bands_[number];
    std::call_once(band.counted, [&] {
        band.model = count_residues(index_.space(), {band_edges[number], band_edges[number + 1]}, grid_);
    });
    return band.model;
}

double RandomChains::ln_chance(Candidate candidate) const {
    const auto& [first, inner, last] = model(candidate);
    std::array<FixedMass, longest_peptide> masses{};
    const int length = index_.residue_masses(candidate, masses.data());
    double sum = 0;
    for (int i = 0; i < length; ++i) {
        const auto& steps = i == 0 ? first : i < length - 1 ? inner : last;
        auto step = std::ranges::find(steps, grid_.cells(masses[i]), &ChainStep::cells);
        if (step == steps.end()) {
            step = std::ranges::min_element(steps, {}, &ChainStep::probability);
        }
        sum += step == steps.end() ? 0 : std::log(step->probability);
    }
    return sum;
}

const ChainTables& RandomChains::tables(Candidate candidate) const {
    return tables_at(index_.neutral_mass(candidate));
}

const ChainTables& RandomChains::tables_at(double mass) const {
    const auto number = band_of(mass);
    Band& band = bands_[number];
    std::call_once(band.tabulated, [&] {
        const double heaviest = std::min(band_edges[number + 1], index_.space().rules().max_mass);
        const auto cells = [this](double daltons) { return static_cast<std::int32_t>(daltons / grid_.unit()); };
        // Sites fall most often in the widest windows, which are those of fragments nearly as heavy as the peptide.
        const double window = 2 * tolerance_.at((band_edges[number] + heaviest) / 2);
        const auto exact = grid_ == MassGrid::fine() ? cells(smooth_mass) : cells(heaviest) + 1;
        band.tables = ChainTables(model_at(mass), cells(heaviest), cells(near_mass), cells(window), exact);
    });
    return band.tables;
}

} // namespace peptail
