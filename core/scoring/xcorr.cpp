#include "core/scoring/xcorr.h"

#include "core/annotation/precursor_peaks.h"
#include "core/scoring/ion_matching.h"
#include "core/support/sorting.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace peptail {
namespace {

constexpr float scale = 0.005F;
constexpr int background_reach = 75; // bins
constexpr int pattern_reach = background_reach + 1;

/// Every step after the normalisation is linear, so each bin adds one pattern: itself, less its share of its
/// neighbours' means.
std::vector<float> make_pattern(bool flanks) {
    const auto weight = [](int distance) {
        if (distance == 0) {
            return 1.0F;
        }
        return std::abs(distance) <= background_reach ? -0.5F / background_reach : 0.0F;
    };
    std::vector<float> pattern;
    for (int distance = -pattern_reach; distance <= pattern_reach; ++distance) {
        pattern.push_back(scale *
                          (weight(distance) + (flanks ? (weight(distance - 1) + weight(distance + 1)) / 2 : 0)));
    }
    return pattern;
}

} // namespace

XcorrScorer::XcorrScorer(Tolerance fragment_tolerance, Tolerance precursor_tolerance)
    : fragment_tolerance_(fragment_tolerance), precursor_tolerance_(precursor_tolerance),
      flanks_(!is_low_resolution(fragment_tolerance)),
      width_(flanks_ ? std::max(0.02, fragment_tolerance.at(1000) / 2) : nominal_spacing), offset_(flanks_ ? 1 : 0.6),
      pattern_(make_pattern(flanks_)) {}

std::vector<XcorrScorer::Bin> XcorrScorer::normalised_bins(std::span<const Peak> peaks, double singly_protonated,
                                                           std::int32_t size) const {
    std::vector<Bin> bins;
    bins.reserve(peaks.size());
    std::int32_t highest_bin = 0;
    float largest = 0;
    for (const auto& peak : peaks) {
        if (peak.mz >= singly_protonated + 50) {
            break;
        }
        highest_bin = static_cast<std::int32_t>(peak.mz / width_ + offset_);
        if (highest_bin < size) {
            if (bins.empty() || bins.back().number != highest_bin) {
                bins.push_back({highest_bin, 0});
            }
            bins.back().value = std::max(bins.back().value, std::sqrt(peak.intensity));
            largest = std::max(largest, bins.back().value);
        }
    }
    const std::int32_t window = highest_bin / 10 + 1;
    std::size_t count = 0;
    for (const auto bin : bins) {
        bins[count] = bin;
        count += bin.value > 0.05F * largest ? 1 : 0;
    }
    bins.resize(count);
    for (std::span<Bin> rest = bins; !rest.empty();) {
        const std::int32_t end = (rest[0].number / window + 1) * window;
        const auto own = rest.first(std::ranges::lower_bound(rest, end, {}, &Bin::number) - rest.begin());
        const float factor = 50 / std::ranges::max(own, {}, &Bin::value).value;
        for (auto& bin : own) {
            bin.value *= factor;
        }
        rest = rest.subspan(own.size());
    }
    return bins;
}

void XcorrScorer::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    neutral_mass_ = precursor.neutral_mass();
    size_ =
        static_cast<std::int32_t>((neutral_mass_ + proton_mass + precursor_tolerance_.at(neutral_mass_) + 5) / width_);
    ions_ = main_ions(precursor, width_, offset_);
    bins_ = normalised_bins(without_reduced_precursors(peaks, precursor), neutral_mass_ + proton_mass, size_);
    folded_ = tabulated_ = false;
}

std::span<const float> XcorrScorer::table() const {
    if (!std::exchange(tabulated_, true)) {
        table_.reset(size_ + 1);
        for (const auto bin : bins_) {
            const std::int32_t first = bin.number - pattern_reach;
            table_.update(first, bin.number + pattern_reach,
                          [bin, first, pattern = pattern_.data()](std::int32_t cell, float& value) {
                              value += bin.value * pattern[cell - first];
                          });
        }
    }
    return table_.cells();
}

void XcorrScorer::score(const LadderBlock& block, BlockScores& scores) const {
    sum_distinct_ions(block, ions_, table(), scores);
}

double XcorrScorer::evaluate(const Peptide& peptide) const {
    std::vector<std::int32_t> cells;
    cells.reserve(ions_.size() * peptide.sequence.size());
    for_each_ion(ladder_of(peptide, grid()), 0, ions_, [&](const IonBinning&, double index) {
        if (index >= 1 && index < size_) {
            cells.push_back(static_cast<std::int32_t>(index));
        }
    });
    sort_keys(cells);
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    double sum = 0;
    for (auto first = bins_.begin(); const auto cell : cells) {
        first = std::find_if(first, bins_.end(), [cell](const Bin& bin) { return bin.number >= cell - pattern_reach; });
        float cell_value = 0;
        for (auto bin = first; bin != bins_.end() && bin->number <= cell + pattern_reach; ++bin) {
            cell_value += bin->value * pattern_[cell - bin->number + pattern_reach];
        }
        sum += cell_value;
    }
    return sum;
}

void XcorrScorer::fold() const {
    const double unit = site_grid(fragment_tolerance_).unit();
    const auto heaviest = static_cast<std::int32_t>(neutral_mass_ / unit);
    const auto cells = table();
    evidence_.reset(heaviest, 0);
    for (const auto& ion : ions_) {
        const double bins_per_cell = ion.scale * unit / fixed_mass_unit;
        if (!flanks_) {
            for (std::int32_t cell = 1; cell < heaviest; ++cell) {
                const auto bin = std::min(static_cast<std::size_t>(cell * bins_per_cell + ion.shift), cells.size() - 1);
                evidence_.add({ion.on_prefix, cell, cell, cells[bin]});
            }
            continue;
        }
        const auto add_bins = [&](std::int32_t first, std::int32_t last, float value) {
            const auto cell_at = [&](std::int32_t bin) {
                return static_cast<std::int32_t>(std::ceil((bin - ion.shift) / bins_per_cell));
            };
            evidence_.add({ion.on_prefix, cell_at(first), cell_at(last + 1) - 1, value});
        };
        for (const auto& bin : bins_) {
            add_bins(bin.number - 1, bin.number + 1, scale * bin.value / 2);
            add_bins(bin.number, bin.number, scale * bin.value / 2);
        }
    }
}

const SiteEvidence* XcorrScorer::site_evidence() const {
    if (!std::exchange(folded_, true)) {
        fold();
    }
    return &evidence_;
}

} // namespace peptail
