#include "core/localisation/isomer_evidence.h"

#include "core/chemistry/unimod.h"
#include "core/scoring/site_evidence.h"

#include <algorithm>
#include <numeric>

namespace peptail {
namespace {

/// How much less a peak says as an ion after a loss than as the ion itself, in log-odds.
constexpr float modification_loss_cost = 0.5F;
constexpr float small_loss_cost = 1.5F;
/// The first four of rank_ion_names: y and b at two charges.
constexpr int main_ion_kinds = 4;

} // namespace

IsomerEvidence::IsomerEvidence(const RankModel& model, Tolerance fragment_tolerance)
    : tolerance_(fragment_tolerance), grid_(site_grid(fragment_tolerance)),
      odds_(is_low_resolution(fragment_tolerance) ? model.low_resolution : model.high_resolution) {}

void IsomerEvidence::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    read_peaks(peaks, precursor, tolerance_, scratch_);
    by_collision_ = precursor.activation != Activation::electron;
    readings_ = {};
    widest_ = 0;
    for (const auto& reading : scratch_) {
        if (const float value = odds_.evidence(reading); value > 0) {
            readings_.at(reading.on_prefix ? 1 : 0)
                .push_back({reading.first, reading.last, value, reading.peak, reading.ion < main_ion_kinds});
            widest_ = std::max(widest_, reading.last - reading.first);
        }
    }
    for (auto& side : readings_) {
        std::ranges::sort(side, {}, &Reading::last);
    }
}

void IsomerEvidence::claim(bool on_prefix, std::int32_t cells, float cost, Claims& claims) const {
    const auto& side = readings_[on_prefix ? 1 : 0];
    for (auto reading = std::ranges::lower_bound(side, cells, {}, &Reading::last);
         reading != side.end() && reading->last <= cells + widest_; ++reading) {
        if (reading->first <= cells && (cost == 0 || reading->is_main_ion)) {
            claims[reading->peak] = std::max(claims[reading->peak], reading->value - cost);
        }
    }
}

double IsomerEvidence::ln_likelihood(const Peptide& peptide) const {
    const auto masses = residue_masses(peptide);
    const auto length = static_cast<int>(masses.size());
    std::vector<std::pair<int, std::int32_t>> labile; // Residues, and the cells that they lose
    for (const auto& [position, mass, name] :
         by_collision_ ? std::span(peptide.modifications) : std::span<const PlacedModification>()) {
        const int residue = std::clamp(position, 0, length - 1);
        for (const double loss : neutral_losses(name, mass, peptide.sequence[residue])) {
            labile.emplace_back(residue, grid_.cells(to_fixed_mass(loss)));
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
