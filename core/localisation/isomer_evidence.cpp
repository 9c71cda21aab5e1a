#include "core/localisation/isomer_evidence.h"

#include "core/chemistry/unimod.h"
#include "core/scoring/site_evidence.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace peptail {
namespace {

/// How much less a peak says as an ion after a loss than as the ion itself, in log-odds.
constexpr float modification_loss_cost = 0.5F;
constexpr float small_loss_cost = 1.5F;
/// The first four of rank_ion_names: y and b at two charges.
constexpr int main_ion_kinds = 4;

} // namespace

IsomerEvidence::IsomerEvidence(const RankModel& model, Tolerance fragment_tolerance)
    : tolerance_(fragment_tolerance), grid_(site_grid(fragment_tolerance)), weigher_(model, fragment_tolerance),
      bucket_shift_(is_low_resolution(fragment_tolerance) ? 0 : 9) {}

void IsomerEvidence::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    const auto readings = weigher_.weigh(peaks, precursor, 0, std::numeric_limits<float>::min());
    by_collision_ = precursor.activation != Activation::electron;
    readings_.resize(1);
    readings_.insert(readings_.end(), readings.begin(), readings.end());
    widest_ = 0;
    std::int32_t heaviest = 0;
    for (const auto& reading : readings) {
        widest_ = std::max(widest_, reading.last - reading.first);
        heaviest = std::max(heaviest, reading.last);
    }
    for (auto& side : latest_) {
        side.assign((heaviest >> bucket_shift_) + 1, 0);
    }
    earlier_.resize(readings_.size());
    for (std::uint32_t i = 1; i < readings_.size(); ++i) {
        earlier_[i] = std::exchange(latest_[readings_[i].on_prefix ? 1 : 0][readings_[i].last >> bucket_shift_], i);
    }
}

void IsomerEvidence::claim(bool on_prefix, std::int32_t cells, float cost, Claims& claims) const {
    const auto& side = latest_[on_prefix ? 1 : 0];
    const auto end = std::min<std::ptrdiff_t>(((cells + widest_) >> bucket_shift_) + 1, std::ssize(side));
    for (std::ptrdiff_t bucket = std::max(cells, 0) >> bucket_shift_; bucket < end; ++bucket) {
        for (auto i = side[bucket]; i != 0; i = earlier_[i]) {
            if (const auto& reading = readings_[i];
                reading.first <= cells && cells <= reading.last && (cost == 0 || reading.ion < main_ion_kinds)) {
                claims[reading.peak] = std::max(claims[reading.peak], reading.value - cost);
            }
        }
    }
}

const std::vector<std::int32_t>& IsomerEvidence::losses_of(const PlacedModification& modification, char letter) const {
    constexpr std::size_t most_kept = 1000; // Each hit of an open search has a mass of its own.
    if (losses_.size() > most_kept) {
        losses_.clear();
    }
    const auto [entry, is_new] = losses_.try_emplace({letter, modification.mass, modification.name});
    if (is_new) {
        for (const double loss : neutral_losses(modification.name, modification.mass, letter)) {
            entry->second.push_back(grid_.cells(to_fixed_mass(loss)));
        }
    }
    return entry->second;
}

double IsomerEvidence::ln_likelihood(const Peptide& peptide) const {
    const auto masses = residue_masses(peptide);
    const auto length = static_cast<int>(masses.size());
    std::vector<std::pair<int, std::int32_t>> labile; // Residues, and the cells that they lose
    for (const auto& modification :
         by_collision_ ? std::span(peptide.modifications) : std::span<const PlacedModification>()) {
        const int residue = std::clamp(modification.position, 0, length - 1);
        for (const auto loss : losses_of(modification, peptide.sequence[residue])) {
            labile.emplace_back(residue, loss);
        }
    }
    // At low resolution the readings have these already.
    const bool adds_small_losses = by_collision_ && !is_low_resolution(tolerance_);
    const std::array small_losses = {grid_.cells(to_fixed_mass(water_mass)), grid_.cells(to_fixed_mass(ammonia_mass))};

    Claims claims{};
    for (const bool on_prefix : {true, false}) {
        std::int32_t cells = 0;
        for (int count = 1; count < length; ++count) {
            cells += grid_.cells(to_fixed_mass(masses[on_prefix ? count - 1 : length - count]));
            claim(on_prefix, cells, 0, claims);
            for (const auto loss : std::span(small_losses).first(adds_small_losses ? 2 : 0)) {
                claim(on_prefix, cells - loss, small_loss_cost, claims);
            }
            for (const auto& [residue, loss] : labile) {
                if (on_prefix ? residue < count : residue >= length - count) {
                    claim(on_prefix, cells - loss, modification_loss_cost, claims);
                }
            }
        }
    }
    return std::accumulate(claims.begin(), claims.end(), 0.0);
}

} // namespace peptail
