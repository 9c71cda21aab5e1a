#include "core/pipeline/example.h"
#include "app/cli/commands.h"

#include <CLI/CLI.hpp>

namespace peptail::cli {
namespace {

void add_example_command(CLI::App& app) {
    const auto out = std::make_shared<std::string>();
    auto& command = *app.add_subcommand("example", "Search the bundled example");
    command.add_option("--out", *out, "The folder for the results")->required();
    command.callback([out] { search_in_terminal(example_request(program_folder()), *out); });
}

const Verb verb(20, add_example_command);

} // namespace
} // namespace peptail::cli
