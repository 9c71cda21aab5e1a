#include "core/statistics/saddlepoint/shift_partition.h"

#include "core/scoring/shifted_sites.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

constexpr double gap_bin = 8; // Da

void add_scaled(ThetaValues& to, const ThetaValues& from, double weight) {
    for (std::size_t lane = 0; lane < theta_count; ++lane) {
        to[lane] += weight * from[lane];
    }
}

/// Shares the value between the two bins around `bin`, which keeps the mean mass.
void deposit(std::vector<ThetaValues>& bins, double bin, const ThetaValues& value, double weight = 1) {
    const auto below = static_cast<std::size_t>(bin);
    if (below + 1 < bins.size()) {
        const double above = bin - static_cast<double>(below);
        add_scaled(bins[below], value, weight * (1 - above));
        add_scaled(bins[below + 1], value, weight * above);
    }
}

ThetaValues all_lanes(double value) {
    ThetaValues values;
    values.fill(value);
    return values;
}

} // namespace

ShiftPartition::ShiftPartition(const SiteEvidence& evidence, std::int32_t total, const RandomChains& chains,
                               const PeptideIndex& index, MassRange masses)
    : model_(chains.model_at(total * chains.grid().unit() + water_mass)), unit_(chains.grid().unit()), total_(total),
      bins_(static_cast<std::size_t>(bin_of(total)) + 2), inner_steps_(binned(model_.inner)) {
    if (chains.grid() == MassGrid::nominal()) {
        const auto fold = evidence.fold_dense(total);
        fold_.assign(fold.begin(), fold.end());
        for (const float value : fold_) {
            largest_evidence_ = std::max(largest_evidence_, std::abs(value));
        }
    } else {
        tables_ = &chains.tables_at(total * unit_ + water_mass);
        link_open_sites(evidence, total, true, *tables_, forward_);
        link_open_sites(evidence, total, false, *tables_, backward_);
        for (const auto* linked : {&forward_, &backward_}) {
            for (const auto& piece : linked->pieces) {
                largest_evidence_ = std::max(largest_evidence_, std::abs(piece.evidence));
            }
        }
    }

    // A long chain has a site once in each mean residue. That turns the chance of a chain into a count of peptides.
    double mean_residue = 0;
    for (const auto& step : model_.inner) {
        mean_residue += step.probability * step.cells * unit_;
    }
    std::vector<double> peptides(static_cast<std::size_t>(std::max(masses.heaviest, 0.0) / gap_bin) + 2);
    for (std::size_t bin = 0; bin < peptides.size(); ++bin) {
        const double middle = static_cast<double>(bin) * gap_bin + water_mass;
        const double lightest = std::max(middle - gap_bin / 2, masses.lightest);
        if (const double heaviest = std::min(middle + gap_bin / 2, masses.heaviest); lightest < heaviest) {
            const auto range = index.between(lightest, heaviest);
            peptides[bin] = (range.last - range.first) / gap_bin * mean_residue;
        }
    }
    first_gap_ = gap_weights(peptides, model_.first, 0);
    inner_gap_ = gap_weights(peptides, model_.inner, lightest_shifted_residue);
    last_gap_ = gap_weights(peptides, model_.last, 0);
}

double ShiftPartition::bin_of(std::int32_t cells) const {
    return cells * unit_ / gap_bin;
}

std::vector<double> ShiftPartition::binned(std::span<const ChainStep> steps) const {
    std::vector<double> chances;
    for (const auto& step : steps) {
        const double bin = std::max(bin_of(step.cells), 1.0);
        const auto below = static_cast<std::size_t>(bin);
        chances.resize(std::max(chances.size(), below + 2));
        chances[below] += step.probability * (1 - (bin - static_cast<double>(below)));
        chances[below + 1] += step.probability * (bin - static_cast<double>(below));
    }
    return chances;
}

std::vector<double> ShiftPartition::gap_weights(std::span<const double> peptides, std::span<const ChainStep> residues,
                                                double lightest) const {
    const auto steps = binned(residues);
    std::vector<double> weights(bins_);
    for (std::size_t others = 0; others < bins_; ++others) {
        const double gap = bin_of(total_) - static_cast<double>(others);
        const double wide_enough = std::clamp(gap - lightest / gap_bin + 0.5, 0.0, 1.0);
        for (std::size_t step = 0; step < steps.size() && others + step < peptides.size(); ++step) {
            weights[others] += wide_enough * steps[step] * peptides[others + step];
        }
    }
    return weights;
}

// exp(θ × score) = 1 + the terms A of its sites, and a chain goes on from the last site that it counts as from a start.
ShiftPartition::Binned ShiftPartition::sparse_ends(const LinkedSites& linked, std::span<const ChainStep> start,
                                                   const ThetaValues& thetas) const {
    Binned ends(bins_);
    for (const auto& step : start) {
        deposit(ends, bin_of(step.cells), all_lanes(step.probability));
    }
    const auto terms = linked_terms(linked, *tables_, thetas);
    for (std::size_t site = 0; site < terms.size(); ++site) {
        deposit(ends, bin_of(linked.sites[site].far_bin * ChainTables::far_bin), terms[site]);
    }
    for (std::size_t bin = 0; bin < bins_; ++bin) {
        ThetaValues sum = ends[bin];
        for (std::size_t step = 1; step < inner_steps_.size() && step <= bin; ++step) {
            if (inner_steps_[step] > 0) {
                add_scaled(sum, ends[bin - step], inner_steps_[step]);
            }
        }
        ends[bin] = sum;
    }
    return ends;
}

ShiftPartition::Binned ShiftPartition::dense_ends(bool from_n_terminus, const ThetaValues& thetas) const {
    std::vector<ThetaValues> cells(total_);
    for (const auto& step : from_n_terminus ? model_.first : model_.last) {
        if (step.cells < total_) {
            cells[step.cells] = all_lanes(step.probability);
        }
    }
    Binned ends(bins_);
    for (std::int32_t cell = 1; cell < total_; ++cell) {
        ThetaValues sum = cells[cell];
        for (const auto& step : model_.inner) {
            if (step.cells < cell) {
                add_scaled(sum, cells[cell - step.cells], step.probability);
            }
        }
        const float evidence = fold_[from_n_terminus ? cell : total_ - cell];
        for (std::size_t lane = 0; lane < theta_count; ++lane) {
            cells[cell][lane] = sum[lane] * std::exp(static_cast<float>(thetas[lane]) * evidence);
        }
        deposit(ends, bin_of(cell), cells[cell]);
    }
    return ends;
}

ThetaValues ShiftPartition::operator()(const ThetaValues& thetas) const {
    const auto before = tables_ != nullptr ? sparse_ends(forward_, model_.first, thetas) : dense_ends(true, thetas);
    const auto after = tables_ != nullptr ? sparse_ends(backward_, model_.last, thetas) : dense_ends(false, thetas);
    ThetaValues z{};
    for (std::size_t both = 0; both < bins_; ++both) {
        if (first_gap_[both] > 0) {
            add_scaled(z, after[both], first_gap_[both]);
        }
        if (last_gap_[both] > 0) {
            add_scaled(z, before[both], last_gap_[both]);
        }
        if (inner_gap_[both] > 0) {
            ThetaValues pairs{};
            for (std::size_t bin = 0; bin <= both; ++bin) {
                for (std::size_t lane = 0; lane < theta_count; ++lane) {
                    pairs[lane] += before[bin][lane] * after[both - bin][lane];
                }
            }
            add_scaled(z, pairs, inner_gap_[both]);
        }
    }
    return z;
}

} // namespace peptail
