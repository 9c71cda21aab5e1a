#include "app/cli/commands.h"
#include "core/chemistry/unimod.h"
#include "core/io/inputs/unimod_file.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace peptail::cli {
namespace {

struct ModificationsArguments {
    std::string wanted;
    std::string unimod;
    bool as_table = false;
};

void list_modifications(const ModificationsArguments& arguments) {
    if (arguments.as_table) {
        fmt::print("{}", read_unimod_table(arguments.unimod));
        return;
    }
    add_modifications_of({{"unimod", {arguments.unimod}}});
    fmt::print("{}\n", unimod_header);
    for (const auto& entry : search_modifications(arguments.wanted)) {
        fmt::print("{}", to_row(entry));
    }
}

void add_modifications_command(CLI::App& app) {
    const auto arguments = std::make_shared<ModificationsArguments>();
    auto& command = *app.add_subcommand("modifications", "Look up modifications in Unimod");
    command.add_option("text", arguments->wanted, "A name, a word of a description, a Unimod number or a mass in Da");
    auto* unimod = command.add_option("--unimod", arguments->unimod, "A newer unimod.xml");
    command.add_flag("--table", arguments->as_table, "Print that file alone, as the table that is compiled in")
        ->needs(unimod);
    command.callback([arguments] { list_modifications(*arguments); });
}

const Verb modifications_verb(82, add_modifications_command);

} // namespace
} // namespace peptail::cli
