#pragma once

#include "core/results/result.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// How a score becomes the effective variable x, which is smaller for a better hit.
enum class ScoreKind : std::uint8_t {
    e_value,          ///< x is the score
    p_value,          ///< x is the score, which makes no claim about a whole database
    higher_is_better, ///< x = e^−score
    lower_is_better   ///< x = e^score
};

/// As flags and calibration files spell them, in the order of the enumeration.
const std::vector<std::string>& score_kind_names();
std::optional<ScoreKind> score_kind_named(std::string_view name);

/// ln x
double ln_effective(double score, ScoreKind kind);

struct ReportedHit {
    std::uint32_t spectrum = 0; ///< An index into ReportedHits::spectra
    double score = 0;
    std::string peptide;  ///< Bare letters; empty if the file has none
    std::string proteins; ///< Accessions joined by semicolons
    bool decoy = false;

    bool operator==(const ReportedHit&) const = default;
};

/// What any engine reported for one search, under one of its scores.
struct ReportedHits {
    std::string name;   ///< For legends and messages
    std::string engine; ///< Empty if the file does not tell
    std::string score;
    ScoreKind kind = ScoreKind::e_value;
    std::vector<std::string> spectra; ///< The IDs of those with a hit
    std::vector<ReportedHit> hits;
    std::size_t spectra_searched = 0; ///< Those with a candidate, if more than are listed
    double residues = 0;              ///< The size of the database with its decoys; 0 if it is not known

    std::size_t spectrum_count() const { return std::max(spectra.size(), spectra_searched); }
    double ln_x(const ReportedHit& hit) const { return ln_effective(hit.score, kind); }
    bool has_decoys() const;
    /// The best hit of each spectrum. Ties go by a hash of the peptide, which favours neither targets nor decoys.
    std::vector<const ReportedHit*> best_hits() const;
};

/// A Peptail search's E-values, without co-eluted hits, which were scored on other peaks.
ReportedHits reported_hits(const SearchResult& result, std::string name);

} // namespace peptail
