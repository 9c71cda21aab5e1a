#pragma once

#include "core/settings/settings.h"

namespace peptail {

struct Preset {
    std::string name;
    std::string description;
    SettingValues values; ///< Where it differs from the defaults
};

std::span<const Preset> presets();
std::vector<std::string> preset_names();
/// Throws SettingError for an unknown name.
const Preset& find_preset(std::string_view name);

/// The same for the kind of sample, where a preset is for the instrument. The first, auto, sets nothing.
std::span<const Preset> experiments();
std::vector<std::string> experiment_names();
const Preset& find_experiment(std::string_view name);

} // namespace peptail
