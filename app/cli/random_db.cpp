#include "app/cli/commands.h"
#include "core/pipeline/random_database_job.h"
#include "core/support/errors.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <stdexcept>

namespace peptail::cli {
namespace {

struct RandomDbArguments {
    double residues = 0; // So that 1e9 may be typed
    std::uint64_t seed = 1;
    std::vector<std::string> exclude;
    std::string enzyme = RandomDatabaseRequest().enzyme.name();
    std::string frequencies;
    std::string out;
};

Enzyme named_enzyme(const std::string& name) {
    try {
        return Enzyme(name);
    } catch (const std::invalid_argument& error) {
        throw SettingError(fmt::format("--enzyme {}: {}", name, error.what()));
    }
}

void write_database(const RandomDbArguments& arguments) {
    if (!(arguments.residues >= 1 && arguments.residues <= 1e12) || std::fmod(arguments.residues, 1) != 0) {
        throw SettingError("--residues takes a whole number from 1 to 1e12");
    }
    const auto enzyme = named_enzyme(arguments.enzyme);
    const RandomDatabaseRequest request{static_cast<std::uint64_t>(arguments.residues),
                                        arguments.seed,
                                        {arguments.exclude.begin(), arguments.exclude.end()},
                                        enzyme,
                                        arguments.frequencies};
    std::uint64_t cuts = 0;
    run_in_terminal(
        [&](const JobControl& control) { cuts = write_random_database(request, arguments.out, control.stop); });
    fmt::print("{} holds {} random residues; {} true peptides were cut out\n", arguments.out, request.residues, cuts);
}

void add_random_db_command(CLI::App& app) {
    const auto arguments = std::make_shared<RandomDbArguments>();
    auto& command = *app.add_subcommand("random-db", "Write a random protein database, in which every hit is false");
    command.add_option("--residues", arguments->residues, "Its size, such as 1e7")->required()->type_name("N");
    command.add_option("--seed", arguments->seed, "The same seed and size give the same database. Default: 1");
    command
        .add_option("--exclude", arguments->exclude,
                    "A FASTA file of the proteins in the sample, whose peptides are cut out. Repeatable.")
        ->allow_extra_args(false);
    command.add_option("--enzyme", arguments->enzyme, "What digests those proteins. Default: trypsin/p");
    command.add_option("--frequencies", arguments->frequencies,
                       "A FASTA file to take the composition from, or lines such as \"A 0.078\". "
                       "Default: Robinson and Robinson's");
    command.add_option("--out", arguments->out, "The FASTA file to write")->required();
    command.callback([arguments] { write_database(*arguments); });
}

const Verb random_db_verb(50, add_random_db_command);

} // namespace
} // namespace peptail::cli
