#pragma once

#include "core/database/peptide_index.h"
#include "core/scoring/rscore.h"
#include "core/spectra/instrument.h"
#include "core/spectra/tolerance.h"
#include "core/statistics/clt/clt_null.h"
#include "core/statistics/clt/effective_size.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace peptail {

enum class PrecursorChoice : std::uint8_t { where_useful, recorded, survey };
enum class Coelution : std::uint8_t { with_rescoring, always, never };
enum class Quantify : std::uint8_t { by_label, none, label_free, reporters };

/// The masses in Da that an open search allows a peptide to gain.
struct ShiftRange {
    double lowest = 0;
    double highest = 0;
};

/// Everything that decides a search. Get one from resolve_settings(); setting_table() explains each field.
struct SearchSettings {
    std::string preset;
    Tolerance precursor_tolerance;
    Tolerance fragment_tolerance;
    double precursor_offset = 0; ///< ppm by which the instrument reads high
    double fragment_offset = 0;
    std::vector<int> isotope_errors;
    int min_charge = 0; ///< The charges tried where the file gives none
    int max_charge = 0;
    int min_peaks = 0;
    IndexRules index;
    std::string score;
    std::string null_model;
    RscoreOptions rscore;
    CltOptions clt;
    SizeRule database_size = SizeRule::candidates;
    bool rescore = true;
    std::string model_file;
    std::string library_file;
    Coelution coelution = Coelution::with_rescoring;
    int top = 0;
    int threads = 0;
    double memory_gb = 0; ///< 0 for a share of the machine's

    std::string decoy_tag = "auto";
    std::string activation = "auto";
    Tolerance ion_trap_tolerance{0.5};
    double centroid_gap = 0;
    int random_peptides = 100'000;
    bool reject_poor_fits = false;
    bool store_goodness = false;
    int min_matched_ions = 3;
    double critical_pp = 5;
    /// The settings that the preset auto measures for each run and analyser. Their fields hold the first one's.
    std::set<std::string> measured;
    PrecursorChoice precursors = PrecursorChoice::where_useful;
    std::string contaminants_file;
    std::string experiment = "auto";
    std::string unimod_file;
    std::optional<ShiftRange> mass_shifts; ///< Empty for a closed search
    Quantify quantify = Quantify::by_label;
    std::string design_file;
    std::string impurities_file;
    double min_purity = 0.5;
    bool quantify_chimeric = false;
    double transfer_fdr = 0.01;
    bool normalise = true;
    std::string converter;

    bool seeks_coeluted() const {
        return coelution == Coelution::always || (coelution == Coelution::with_rescoring && rescore);
    }
    /// A wide window holds the neighbouring precursors anyway.
    bool tries_survey_precursors() const {
        return precursors == PrecursorChoice::survey ||
               (precursors == PrecursorChoice::where_useful && !is_low_resolution(precursor_tolerance));
    }
    Instrument instrument() const;
    void set_instrument(const Instrument& instrument);
    SearchSettings with(const Instrument& instrument) const;
    /// The spectrum's peaks as they are searched: centroided, and less the fragment offset.
    std::vector<Peak> searched_peaks(const Spectrum& spectrum) const;

    /// MassMatrix's τ for precursors of this mass, over all isotope errors, and their detection range Π.
    double precursor_reach(double mass) const {
        return precursor_tolerance.at(mass) * static_cast<double>(isotope_errors.size());
    }
    double mass_range() const { return std::max(1.0, index.max_mass - index.min_mass); }
};

/// Settings as text, by name. Only a list may have other than one value.
using SettingValues = std::map<std::string, std::vector<std::string>>;

/// One row of the table from which the flags, the TOML file, the form and the reference page are made.
struct Setting {
    enum class Kind : std::uint8_t { text, number, boolean, list };

    std::string name;
    std::string label; ///< For a form
    Kind kind = Kind::text;
    std::vector<std::string> default_values;
    std::vector<std::string> choices; ///< The usual values; for some settings, the only ones
    std::string help;
    /// Throws std::invalid_argument with the cause.
    std::function<void(SearchSettings&, std::span<const std::string>)> apply;
    std::function<std::vector<std::string>(const SearchSettings&)> show;
    bool adds_up = false; ///< It is no list, but repeated flags are joined by commas
    double least = 0;     ///< The limits of a number or a range
    double most = 0;
};

std::span<const Setting> setting_table();

/// Throws SettingError for an unknown name.
const Setting& find_setting(std::string_view name);

/// Throws SettingError, naming the setting and the value, if the setting cannot take these values.
void check_setting(std::string_view name, std::span<const std::string> values);

/// `base` with the values of `over` put in. A new score without a null model drops the old null model.
SettingValues overlay(SettingValues base, const SettingValues& over);

/// The settings that say what a search may use, and change no result.
inline constexpr std::array resource_settings = {"threads", "memory"};
/// The settings that the preset auto measures, unless they are given. Their value may be "auto" to say so.
inline constexpr std::array measurable_settings = {"precursor-tol", "fragment-tol", "precursor-offset",
                                                   "fragment-offset", "isotope-errors"};

inline SettingValues without_resources(SettingValues values) {
    for (const char* name : resource_settings) {
        values.erase(name);
    }
    values.erase("converter"); // It is of one computer too, and no results file may choose a program to run.
    return values;
}

/// Less those of them that are "auto".
SettingValues without_measured(SettingValues values);

/// The defaults, then the chosen preset and kind of experiment, then `chosen`. Throws SettingError.
SearchSettings resolve_settings(const SettingValues& chosen);

/// Every setting, in a form that resolves to the same settings.
SettingValues to_values(const SearchSettings& settings);

} // namespace peptail
