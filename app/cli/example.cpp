#include "core/pipeline/example.h"
#include "app/cli/commands.h"

#include <CLI/CLI.hpp>
#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>

namespace peptail::cli {
namespace {

void add_example_command(CLI::App& app) {
    const auto out = std::make_shared<std::string>();
    auto& command = *app.add_subcommand("example", "Search the bundled example");
    command.add_option("--out", *out, "The folder for the results")->required();
    command.callback(
        [out] { search_in_terminal(example_request(boost::dll::program_location().parent_path()), *out); });
}

const Verb example_verb(20, add_example_command);

} // namespace
} // namespace peptail::cli
