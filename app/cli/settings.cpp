#include "app/cli/commands.h"
#include "core/chemistry/modification.h"
#include "core/settings/presets.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace peptail::cli {
namespace {

std::string in_cell(std::string_view text) {
    std::string cell;
    for (const char c : text) {
        cell += c == '|' ? "\\|" : std::string(1, c);
    }
    return cell;
}

void print_reference() {
    fmt::print(
        "# Settings\n\nThis page is the output of `peptail-cli settings`.\n\n"
        "Each setting is a flag (`--top 10`), a key in a `--config` file (`top = 10`) and a field of the window's "
        "form.\nFlags override the file, which overrides the preset. The `settings.toml` of a search repeats it.\n\n"
        "| Setting | Default | Meaning |\n|---|---|---|\n");
    for (const auto& setting : setting_table()) {
        fmt::print("| `{}` | {} | {}{} |\n", setting.name,
                   setting.default_values[0].empty() ? "" : '`' + setting.default_values[0] + '`',
                   in_cell(setting.help),
                   setting.choices.empty() ? "" : fmt::format(" Choices: `{}`.", fmt::join(setting.choices, "`, `")));
    }
    fmt::print("\n## Presets\n\n| Preset | For | Differs from the defaults in |\n|---|---|---|\n");
    for (const auto& preset : presets()) {
        std::vector<std::string> values;
        for (const auto& [name, value] : preset.values) {
            values.push_back(fmt::format("`{} {}`", name, fmt::join(value, " ")));
        }
        fmt::print("| `{}` | {} | {} |\n", preset.name, preset.description, fmt::join(values, ", "));
    }
    fmt::print("\n## Kinds of experiment\n\n| Experiment | Sets |\n|---|---|\n");
    for (const auto& experiment : experiments().subspan(1)) {
        std::vector<std::string> values;
        for (const auto& [name, value] : experiment.values) {
            values.push_back(fmt::format("`{} {}`", name, fmt::join(value, " ")));
        }
        fmt::print("| `{}` | {} |\n", experiment.name, fmt::join(values, ", "));
    }
    fmt::print("\n## Modifications known by name\n\n"
               "[All of Unimod](modifications.md#unimod) can be named. These are the common ones.\n"
               "A site is residue letters, `nterm`, `cterm`, `protein-nterm` or `protein-cterm`; `nterm:Q` limits a "
               "terminus\nto some residues. A name alone stands at its usual site. The masses are Unimod's.\n\n"
               "| Name | Unimod | Mass (Da) | Usual site |\n|---|---|---|---|\n");
    for (const auto& entry : common_modifications()) {
        fmt::print("| `{}` | {} | {:+} | {} |\n", entry.name, entry.accession, entry.mass, entry.usual_site);
    }
}

void add_settings_command(CLI::App& app) {
    app.add_subcommand("settings", "Print the reference of settings, presets and modifications")
        ->callback(print_reference);
}

const Verb settings_verb(80, add_settings_command);

} // namespace
} // namespace peptail::cli
