#include "core/settings/settings.h"

#include "core/chemistry/modification_stacking.h"
#include "core/settings/methods.h"
#include "core/settings/presets.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace peptail {
namespace {

void apply(const Setting& setting, std::span<const std::string> values, SearchSettings& settings) {
    try {
        if (setting.kind != Setting::Kind::list && values.size() != 1) {
            throw std::invalid_argument(Message::tr("give one value"));
        }
        setting.apply(settings, values);
    } catch (const std::invalid_argument& error) {
        throw SettingError(Message::tr("{} cannot be {}: {}", setting.name,
                                       excerpt(fmt::format("{}", fmt::join(values, " "))), error.what()));
    }
}

bool is_left_to_measure(std::string_view name, std::span<const std::string> values) {
    return values.size() == 1 && equal_ignoring_case(trim(values[0]), "auto") &&
           std::ranges::count(measurable_settings, name) > 0;
}

} // namespace

Instrument SearchSettings::instrument() const {
    return {precursor_tolerance, fragment_tolerance, precursor_offset, fragment_offset, isotope_errors, centroid_gap};
}

void SearchSettings::set_instrument(const Instrument& instrument) {
    precursor_tolerance = instrument.precursor_tolerance;
    fragment_tolerance = instrument.fragment_tolerance;
    precursor_offset = instrument.precursor_offset;
    fragment_offset = instrument.fragment_offset;
    isotope_errors = instrument.isotope_errors;
    centroid_gap = instrument.centroid_gap;
}

SearchSettings SearchSettings::with(const Instrument& instrument) const {
    auto settings = *this;
    settings.set_instrument(instrument);
    return settings;
}

std::vector<Peak> SearchSettings::searched_peaks(const Spectrum& spectrum) const {
    return instrument().searched_peaks(spectrum);
}

const Setting& find_setting(std::string_view name) {
    const auto table = setting_table();
    const auto found = std::ranges::find(table, name, &Setting::name);
    if (found == table.end()) {
        throw SettingError(Message::tr("there is no setting {}", excerpt(name)));
    }
    return *found;
}

void check_setting(std::string_view name, std::span<const std::string> values) {
    SearchSettings scratch;
    if (!is_left_to_measure(name, values)) {
        apply(find_setting(name), values, scratch);
    }
}

SettingValues overlay(SettingValues base, const SettingValues& over) {
    if (over.contains("score") && base["score"] != over.at("score")) {
        base.erase("null");
    }
    for (const auto& [name, values] : over) {
        base[name] = values;
    }
    return base;
}

SettingValues without_measured(SettingValues values) {
    std::erase_if(values, [](const auto& entry) { return is_left_to_measure(entry.first, entry.second); });
    return values;
}

SearchSettings resolve_settings(const SettingValues& chosen) {
    SearchSettings settings;
    for (const auto& setting : setting_table()) {
        apply(setting, setting.default_values, settings);
    }
    for (const char* name : {"preset", "experiment"}) {
        if (const auto choice = chosen.find(name); choice != chosen.end()) {
            apply(find_setting(name), choice->second, settings);
        }
    }
    const auto given = without_measured(chosen);
    const auto base = overlay(find_preset(settings.preset).values, find_experiment(settings.experiment).values);
    for (const auto& [name, values] : overlay(base, given)) {
        apply(find_setting(name), values, settings);
    }
    for (const auto& entry : chosen) {
        if (settings.preset == "auto" && !given.contains(entry.first)) {
            settings.measured.insert(entry.first);
        }
    }
    if (given.contains("fragment-tol") && !given.contains("ion-trap-tol")) {
        settings.ion_trap_tolerance = settings.fragment_tolerance;
    }
    settings.null_model = null_model_for(settings.score, settings.null_model);
    if (settings.mass_shifts && (settings.score != "rank" || settings.null_model != "saddlepoint" ||
                                 settings.database_size != SizeRule::candidates)) {
        throw SettingError(Message::tr(
            "an open search needs the score rank, the null model saddlepoint and the database size candidates"));
    }
    try {
        check_residue_masses(settings.index.modifications.fixed, settings.index.modifications.variable);
    } catch (const std::invalid_argument& error) {
        throw SettingError(error.what());
    }
    return settings;
}

SettingValues to_values(const SearchSettings& settings) {
    SettingValues values;
    for (const auto& setting : setting_table()) {
        values[setting.name] =
            settings.measured.contains(setting.name) ? std::vector<std::string>{"auto"} : setting.show(settings);
    }
    return values;
}

} // namespace peptail
