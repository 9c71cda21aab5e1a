#include "app/cli/commands.h"
#include "core/io/exports.h"
#include "core/io/settings_file.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace peptail::cli {
namespace {

struct Arguments {
    std::vector<std::string> spectra;
    std::vector<std::string> fasta;
    std::string out;
    std::string config;
    SettingValues settings;
    std::vector<std::string> exports;
};

void add_setting_flag(CLI::App& command, const Setting& setting, SettingValues& values) {
    const bool list = setting.kind == Setting::Kind::list;
    const auto store = [&values, &setting, list](const CLI::results_t& given) {
        values[setting.name] = list ? given : std::vector{given.back()};
        return true;
    };
    const auto help =
        fmt::format("{}{} Default: {}", setting.help, list ? " Repeatable; replaces the preset's list." : "",
                    fmt::join(setting.default_values, " "));
    command.add_option("--" + setting.name, store, help)
        ->type_name(setting.choices.empty() ? "VALUE" : fmt::format("{}", fmt::join(setting.choices, "|")))
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->group("Settings");
}

void add_search_command(CLI::App& app) {
    const auto arguments = std::make_shared<Arguments>();
    auto& command = *app.add_subcommand("search", "Search spectra against protein databases");
    command.add_option("spectra", arguments->spectra, "mzML, MGF or MS2 files, gzipped or not")->required();
    command.add_option("--fasta", arguments->fasta, "A protein database. Repeatable.")
        ->required()
        ->allow_extra_args(false);
    command.add_option("--out", arguments->out, "The folder for the results")->required();
    command.add_option("--config", arguments->config,
                       "A TOML file of settings. Flags override it, and it overrides the preset.");
    std::vector<std::string> formats;
    for (const auto& format : export_formats()) {
        formats.push_back(fmt::format("{} ({})", format.name, format.title));
    }
    command
        .add_option("--export", arguments->exports, fmt::format("Further files to write: {}", fmt::join(formats, ", ")))
        ->delimiter(',')
        ->allow_extra_args(false);
    command.add_flag_callback(
        "--no-rescore", [arguments] { arguments->settings["rescore"] = {"false"}; }, "The same as --rescore false");
    for (const auto& setting : setting_table()) {
        add_setting_flag(command, setting, arguments->settings);
    }
    command.callback([arguments] {
        const auto& [spectra, fasta, out, config, flags, exports] = *arguments;
        search_in_terminal({{spectra.begin(), spectra.end()},
                            {fasta.begin(), fasta.end()},
                            overlay(config.empty() ? SettingValues() : read_settings(config), flags),
                            exports},
                           out);
    });
}

const Verb verb(10, add_search_command);

} // namespace
} // namespace peptail::cli
