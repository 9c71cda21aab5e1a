#pragma once

#include "core/io/spectra/binary_array.h"
#include "core/io/spectra/filter_line.h"
#include "core/spectra/spectrum.h"

#include <string>
#include <string_view>

// What the terms of the PSI-MS vocabulary say about a spectrum.
namespace peptail {

struct MzmlTerm {
    int number = 0; ///< 1000511 for MS:1000511
    std::string_view value;
    bool in_minutes = false;
    std::string_view name;   ///< Or the accession. Needed only where an unknown term gets a warning
    double unit_seconds = 1; ///< Of a time that is not in minutes; 0 for an unknown unit
};

inline constexpr int scan_start_term = 1000016;
inline constexpr int filter_string_term = 1000512;

/// 0 for a term of another vocabulary.
int term_number(std::string_view accession);

Analyser analyser_of(const MzmlTerm& term);

/// Whether a term in an analyzer or an activation element only describes it, and so needs no warning.
bool is_attribute(const MzmlTerm& term);

bool is_known_compression(int term);

enum class ArrayContent : std::uint8_t { other, mz, intensity };

/// A spectrum whose terms are still coming in.
struct SpectrumDraft {
    struct Array {
        ArrayContent content = ArrayContent::other;
        ArrayEncoding encoding;
    };

    Spectrum spectrum;
    int level = 0;
    int precursors = 0; ///< Those opened so far; only the first gives the isolation window
    int selected_ions = 0;
    std::vector<int> possible_charges;
    double isolation_target = 0;
    double isolation_below = 0;
    double isolation_above = 0;
    bool electron_transfer = false;
    bool collision = false;
    Array array; ///< The one being read
    bool in_activation = false;
    Dissociations dissociations;
    FilterLine filter;
    std::vector<ListedPrecursor> further_ions; ///< The selected ions after the first
    bool time_unreadable = false;
    bool mobility_unreadable = false;

    bool is_ms2() const { return level == 2 || (level == 0 && selected_ions == 1); }
    /// Throws std::invalid_argument for a value that cannot be read.
    void take(const MzmlTerm& term);
    /// The spectrum, less its peaks.
    Spectrum finish() &&;
    /// The same, counting in `warnings` what could not be read or was guessed.
    Spectrum finish(Tally& warnings) &&;
};

} // namespace peptail
