#include "app/cli/commands.h"
#include "core/io/results/summary.h"
#include "core/pipeline/merge_job.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace peptail::cli {
namespace {

struct MergeArguments {
    std::vector<std::string> parts;
    std::string out;
    SettingValues resources;
    std::vector<std::string> exports;
    std::string design;
};

void add_merge_command(CLI::App& app) {
    const auto arguments = std::make_shared<MergeArguments>();
    auto& command =
        *app.add_subcommand("merge", "Join searches or shards, and rescore and estimate the FDR over the whole");
    command.add_option("parts", arguments->parts, "Results files, or the folders that hold them")->required();
    command.add_option("--out", arguments->out, "The folder for the results")->required();
    command.add_option("--export", arguments->exports, "Further files to write, as for search")
        ->delimiter(',')
        ->allow_extra_args(false);
    command.add_option("--design", arguments->design, "A design, as for search, in place of the parts' own");
    for (const std::string name : resource_settings) {
        command.add_option_function<std::string>(
            "--" + name, [arguments, name](const std::string& value) { arguments->resources[name] = {value}; },
            find_setting(name).help);
    }
    command.callback([arguments] {
        const MergeRequest request{{arguments->parts.begin(), arguments->parts.end()},
                                   arguments->resources,
                                   arguments->exports,
                                   arguments->design};
        SearchResult result;
        run_in_terminal([&](const JobControl& control) { result = merge_to_folder(request, arguments->out, control); });
        fmt::print("{}", summary_text(result));
        print_outcome(result, arguments->out);
        fmt::print("The results are in {}\n", arguments->out);
    });
}

const Verb merge_verb(40, add_merge_command);

} // namespace
} // namespace peptail::cli
