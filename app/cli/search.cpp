#include "app/cli/commands.h"
#include "core/io/export/exports.h"
#include "core/io/inputs/settings_file.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <optional>

namespace peptail::cli {
namespace {

struct SearchArguments {
    std::vector<std::string> spectra;
    std::vector<std::string> fasta;
    std::string out;
    std::string config;
    SettingValues settings;
    std::vector<std::string> exports;
    std::string shard;
    bool settings_only = false;
};

/// "2/8" is the second of eight.
std::optional<Shard> parse_shard(std::string_view text) {
    if (text.empty()) {
        return std::nullopt;
    }
    const auto slash = text.find('/');
    const auto number = parse_number<int>(text.substr(0, slash));
    const auto count = parse_number<int>(text.substr(slash + 1));
    if (slash == std::string_view::npos || !number || !count || *number < 1 || *number > *count) {
        throw SettingError(fmt::format("--shard cannot be {}: use I/N with I from 1 to N, such as 2/8", excerpt(text)));
    }
    return Shard{static_cast<std::uint32_t>(*number - 1), static_cast<std::uint32_t>(*count)};
}

void run_search(const SearchArguments& arguments) {
    const SearchRequest request{
        {arguments.spectra.begin(), arguments.spectra.end()},
        {arguments.fasta.begin(), arguments.fasta.end()},
        overlay(arguments.config.empty() ? SettingValues() : read_settings(arguments.config), arguments.settings),
        arguments.exports,
        parse_shard(arguments.shard),
        arguments.config};
    if (!arguments.settings_only) {
        search_in_terminal(request, arguments.out);
        return;
    }
    std::vector<std::string> notes;
    run_in_terminal([&](const JobControl& control) { notes = settle_settings(request, arguments.out, control); });
    notes.push_back("The settings are in " + (std::filesystem::path(arguments.out) / "settings.toml").string());
    fmt::print("{}\n", fmt::join(notes, "\n"));
}

void add_setting_flag(CLI::App& command, const Setting& setting, SettingValues& values) {
    const bool list = setting.kind == Setting::Kind::list;
    const auto store = [&values, &setting, list](const CLI::results_t& given) {
        const auto single = setting.adds_up ? fmt::format("{}", fmt::join(given, ",")) : given.back();
        values[setting.name] = list ? given : std::vector{single};
        return true;
    };
    const auto help = fmt::format("{}{} Default: {}", setting.help,
                                  list              ? " Repeatable; replaces the preset's list."
                                  : setting.adds_up ? " Repeatable."
                                                    : "",
                                  fmt::join(setting.default_values, " "));
    command.add_option("--" + setting.name, store, help)
        ->type_name(setting.choices.empty() ? "VALUE" : fmt::format("{}", fmt::join(setting.choices, "|")))
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->group("Settings");
}

void add_search_command(CLI::App& app) {
    const auto arguments = std::make_shared<SearchArguments>();
    auto& command = *app.add_subcommand("search", "Search spectra against protein databases");
    command
        .add_option("spectra", arguments->spectra,
                    "mzML, mzXML, MGF, MS2, DTA or PKL files, gzipped or not, folders of DTA files, or instrument "
                    "files for a converter")
        ->required();
    command.add_option("--fasta", arguments->fasta, "A protein database. Repeatable.")
        ->required()
        ->allow_extra_args(false);
    command.add_option("--out", arguments->out, "The folder for the results")->required();
    command.add_option("--config", arguments->config,
                       "A TOML file of settings. Flags override it, and it overrides the preset.");
    command.add_option("--export", arguments->exports, "Further files to write: " + describe_export_formats())
        ->delimiter(',')
        ->allow_extra_args(false);
    command
        .add_option("--shard", arguments->shard,
                    "Search every Nth spectrum from the Ith on, and leave rescoring and the FDR to merge")
        ->type_name("I/N");
    command.add_flag("--settings-only", arguments->settings_only,
                     "Only write settings.toml, with what the preset auto chooses, for shards to share");
    command.add_flag_callback(
        "--no-rescore", [arguments] { arguments->settings["rescore"] = {"false"}; }, "The same as --rescore false");
    for (const auto& setting : setting_table()) {
        add_setting_flag(command, setting, arguments->settings);
    }
    command.callback([arguments] { run_search(*arguments); });
}

const Verb search_verb(10, add_search_command);

} // namespace
} // namespace peptail::cli
