#pragma once

#include "core/chemistry/peptide.h"
#include "core/prediction/confidence.h"
#include "core/results/site_probability.h"
#include "core/scoring/massmatrix.h"
#include "core/spectra/precursor.h"
#include "core/statistics/null_model.h"

#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace peptail {

/// Hits of a rare kind are wrong far more often than others of their score, so each kind has an FDR of its own.
enum class FdrClass : std::uint8_t { ordinary, shifted, variant };

/// A peptide-spectrum match (PSM). A field is stored, listed and shown once it has a row in psm_columns().
struct Hit {
    Peptide peptide;
    std::vector<std::uint32_t> proteins; ///< Indices into the database. A made decoy has those of its target.
    bool decoy = false;
    int charge = 0;
    int missed_cleavages = 0;
    int isotope_error = 0;
    double mass_error_ppm = 0; ///< Observed less calculated, after the isotope error is taken away
    double score = 0;
    /// The chance hits expected to do this well among the spectrum's candidates, decoys included.
    double e_value = 0;
    std::optional<double> q_value;       ///< For a spectrum's best hit, and for a co-eluted one among its kind
    std::optional<double> soric_q_value; ///< The same by Sorić's estimate, with or without decoys
    NullSummary null_model;
    bool canonical = true; ///< The enzyme explains both ends
    MassMatrixScores massmatrix;
    /// log₁₀(r p₁): pp and pp2 less this are their confidence levels.
    double log10_chance_matches = 0;

    std::optional<double> likelihood;   ///< The likelihood score, as ln of a ratio to pure noise
    std::optional<double> posterior;    ///< Its share of the likelihood among the spectrum's rescored hits
    std::optional<double> discriminant; ///< The log-odds that it is right, if the hits were rescored
    bool coeluted = false; ///< It is of a further peptide, and was scored on the peaks that the first one left
    std::vector<double> shared_peaks;       ///< The m/z of those that it shares with the first
    std::optional<double> similarity_index; ///< Of its predicted spectrum to the peaks, from 0 to 1
    std::optional<double> precursor_mz;     ///< Of the precursor that it was found at, unless that is the window
    PrecursorSource precursor_source = PrecursorSource::recorded;
    std::optional<double> precursor_intensity; ///< These three are its envelope's, if the MS1 scans show one
    std::optional<double> window_share;
    std::optional<double> envelope_fit;
    std::optional<double> spectrum_share; ///< Of the MS2 intensity, when the spectrum is fitted with all its peptides
    std::vector<SiteProbability> sites; ///< Every possible site of each of its variable modifications, and of its shift
    std::string runner_up_isomer;       ///< In ProForma: the next likeliest placement, if there is another
    std::optional<double> mass_shift;   ///< In Da, in an open search. Without a shift it is the mass error.
    bool shifted = false;               ///< Its peptide has that shift among its modifications
    std::string variant;                ///< Like "P01308 A24D". A made decoy has that of its target.
    std::optional<double> precursor_purity; ///< Where reporter ions were measured

    FdrClass fdr_class() const {
        return shifted ? FdrClass::shifted : variant.empty() ? FdrClass::ordinary : FdrClass::variant;
    }
    /// A shift takes up the whole error, and a peptide that was found only in the window has no precursor.
    bool has_mass_error() const { return !shifted && source() != PrecursorSource::window; }
    /// The first release stored none, and had only these two.
    PrecursorSource source() const { return coeluted && !precursor_mz ? PrecursorSource::window : precursor_source; }

    /// What one spectrum's hits are ranked by: lower is better.
    double sort_key() const { return discriminant ? -*discriminant : std::log(e_value); }
    /// The posterior error probability, for a hit with a q-value.
    std::optional<double> error_probability() const {
        return discriminant && q_value ? std::optional(1 / (1 + std::exp(*discriminant))) : std::nullopt;
    }
    /// Whether it is a target whose E-value alone vouches for it.
    bool is_confident() const { return !decoy && e_value <= confident_e_value; }
    /// Whether it is a target with a q-value at or under `fdr`.
    bool accepted(double fdr) const { return !decoy && q_value && *q_value <= fdr; }
    [[deprecated("use sort_key()")]] double badness() const;
    bool operator==(const Hit&) const = default;
};

/// Puts hits on one scale. Log-odds and ln E cannot be compared, so unless all were rescored it goes by E-value.
class Ranking {
public:
    explicit Ranking(std::span<const Hit* const> hits);
    /// Lower is better.
    double operator()(const Hit& hit) const { return by_discriminant_ ? hit.sort_key() : std::log(hit.e_value); }

private:
    bool by_discriminant_;
};

} // namespace peptail
