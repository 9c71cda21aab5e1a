#pragma once

#include "core/io/binary_array.h"
#include "core/spectra/spectrum.h"

#include <string>
#include <string_view>

// What the terms of the PSI-MS vocabulary say about a spectrum.
namespace peptail {

struct MzmlTerm {
    int number = 0; ///< 1000511 for MS:1000511
    std::string_view value;
    bool in_minutes = false;
};

inline constexpr int scan_start_term = 1000016;
inline constexpr int filter_string_term = 1000512;

/// 0 for a term of another vocabulary.
int term_number(std::string_view accession);

Analyser analyser_of(const MzmlTerm& term);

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
    int precursors = 0; ///< Those opened so far; only the first counts, as does only its first selected ion
    int selected_ions = 0;
    std::vector<int> possible_charges;
    double isolation_target = 0;
    double isolation_below = 0;
    double isolation_above = 0;
    bool electron_transfer = false;
    bool collision = false;
    Array array; ///< The one being read

    bool is_ms2() const { return level == 2 || (level == 0 && selected_ions == 1); }
    /// Throws std::invalid_argument for a value that cannot be read.
    void take(const MzmlTerm& term);
    /// The spectrum, less its peaks.
    Spectrum finish() &&;
};

} // namespace peptail
