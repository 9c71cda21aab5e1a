#include "core/pipeline/example.h"
#include "app/cli/commands.h"

#include <CLI/CLI.hpp>

namespace peptail::cli {

void add_example_command(CLI::App& app, const std::filesystem::path& program_folder) {
    const auto out = std::make_shared<std::string>();
    auto& command = *app.add_subcommand("example", "Search the bundled example");
    command.add_option("--out", *out, "The folder for the results")->required();
    command.callback([out, program_folder] { search_in_terminal(example_request(program_folder), *out); });
}

} // namespace peptail::cli
