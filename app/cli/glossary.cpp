#include "core/support/glossary.h"

#include "app/cli/commands.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace peptail::cli {
namespace {

void print_glossary() {
    fmt::print("# Glossary\n\nLook up a term here, or rest the pointer on it in the window. This page is the output of "
               "`peptail-cli glossary`.\n\n| Term | Meaning |\n|---|---|\n");
    for (const auto& entry : glossary()) {
        fmt::print("| {} | {} |\n", entry.heading(entry.term), entry.meaning);
    }
}

void add_glossary_command(CLI::App& app) {
    app.add_subcommand("glossary", "Explain the terms that Peptail uses")->callback(print_glossary);
}

const Verb glossary_verb(87, add_glossary_command);

} // namespace
} // namespace peptail::cli
