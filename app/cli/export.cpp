#include "app/cli/commands.h"
#include "core/io/export/exports.h"
#include "core/io/export/selection.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace peptail::cli {
namespace {

namespace fs = std::filesystem;

struct ExportArguments {
    std::string results;
    std::vector<std::string> formats;
    std::string out;
    std::optional<std::string> fdr;
};

struct Target {
    const ExportFormat* format;
    fs::path path;
};

/// `out` is a file if it has an extension and is no folder.
std::vector<Target> targets_of(const std::vector<std::string>& names, const fs::path& out) {
    std::vector<Target> targets;
    for (const auto& name : names) {
        const auto& format = find_export_format(name);
        if (std::ranges::count(targets, &format, &Target::format) == 0) {
            targets.push_back({&format, out / format.file_name});
        }
    }
    std::error_code error;
    const auto* suggested = export_format_of(out);
    if (suggested != nullptr && suggested->suffix == ".txt" &&
        std::ranges::count(targets, suggested, &Target::format) == 0) {
        suggested = nullptr; // Anything may end in .txt.
    }
    if (!fs::is_directory(out, error) &&
        (suggested != nullptr || fs::exists(out, error) || out.extension() == ".xml")) {
        if (targets.size() > 1) {
            throw SettingError("--out names one file, but there are several formats; name a folder");
        }
        if (!targets.empty() || (suggested != nullptr && suggested->suffix != ".tsv")) {
            return {{targets.empty() ? suggested : targets.front().format, out}};
        }
    }
    if (targets.empty()) {
        throw SettingError("say what to write, with --format or with an --out file like results.mzid");
    }
    return targets;
}

/// 1 is refused, since whoever types it means 1%, and would get every hit.
double parse_fdr(std::string_view given) {
    const bool in_percent = given.ends_with('%');
    const double number = parse_number<double>(trim(given.substr(0, given.size() - (in_percent ? 1 : 0)))).value_or(0);
    const double fdr = in_percent ? number / 100 : number;
    if (fdr <= 0 || fdr >= 1) {
        throw SettingError(
            fmt::format("--fdr must lie between 0 and 1, like 0.01 or 1%, and not be {}", excerpt(given)));
    }
    return fdr;
}

void run_export(const ExportArguments& arguments) {
    std::error_code error;
    const fs::path given = arguments.results;
    const auto results = fs::is_directory(given, error) ? given / "results.peptail" : given;
    const auto targets =
        targets_of(arguments.formats, arguments.out.empty() ? results.parent_path() : fs::path(arguments.out));
    const auto fdr = arguments.fdr ? std::optional(parse_fdr(*arguments.fdr)) : std::nullopt;
    if (fdr) {
        std::ranges::for_each(targets, [](const Target& target) { check_can_be_cut(*target.format); });
    }
    const ResultsFile file(results);
    std::optional<ExportSelection> selection;
    if (fdr) {
        selection = select_accepted(file.result(), file.reviews(), *fdr);
        fmt::print("{}\n", describe_rows(*selection));
    }
    run_in_terminal([&](const JobControl& control) {
        for (const auto& [format, path] : targets) {
            if (path.has_parent_path()) {
                make_folder(path.parent_path());
            }
            if (selection) {
                export_selection(file, *selection, *format, path, control.stop);
            } else {
                export_result(file, *format, path, control.stop);
            }
            const auto caveat = format->caveat(file.result());
            fmt::print("Wrote {}{}{}\n", path.string(), caveat.empty() ? "" : ". ", caveat);
        }
    });
}

void add_export_command(CLI::App& app) {
    const auto arguments = std::make_shared<ExportArguments>();
    auto& command = *app.add_subcommand("export", "Write a search's results in other formats");
    command.add_option("results", arguments->results, "A .peptail file, or the folder of a search")->required();
    command
        .add_option("--format,--export", arguments->formats,
                    "What to write, joined by commas: " + describe_export_formats())
        ->delimiter(',')
        ->allow_extra_args(false);
    command.add_option(
        "--out", arguments->out,
        "A folder, or one file, whose extension then gives the format. Default: the results' own folder");
    command.add_option("--fdr", arguments->fdr,
                       "Write only the targets that are accepted at this false discovery rate, like 0.01, less the "
                       "hits that you rejected. Default: every hit, decoys included");
    command.callback([arguments] { run_export(*arguments); });
}

const Verb export_verb(30, add_export_command);

} // namespace
} // namespace peptail::cli
