#include "app/cli/commands.h"
#include "core/inspection/diagnosis.h"
#include "core/proteins/search_outcome.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <cstdio>

namespace peptail::cli {
namespace {

void print_diagnosis(const ResultsFile& file) {
    std::fflush(stdout); // The verdict can be read meanwhile.
    Diagnosis diagnosis;
    run_in_terminal([&](const JobControl& control) { diagnosis = diagnose(file, control.stop); });
    fmt::print("{}", to_string(diagnosis));
}

void run_diagnose(const std::filesystem::path& given) {
    std::error_code error;
    const ResultsFile file(std::filesystem::is_directory(given, error) ? given / "results.peptail" : given,
                           ResultsFile::Reading::outline);
    const auto outcome = outcome_of(file.outline());
    fmt::print("{}\n", outcome.verdict);
    if (outcome.needs_explaining()) {
        print_diagnosis(file);
    }
}

void add_diagnose_command(CLI::App& app) {
    const auto results = std::make_shared<std::string>();
    auto& command = *app.add_subcommand("diagnose", "Say whether a search worked, and test why if it found little");
    command.add_option("results", *results, "A .peptail file, or the folder of a search")->required();
    command.callback([results] { run_diagnose(*results); });
}

const Verb diagnose_verb(25, add_diagnose_command);

} // namespace

void print_outcome(const SearchResult& result, const std::filesystem::path& folder) {
    const auto outcome = outcome_of(result);
    fmt::print("{}\n", outcome.verdict);
    if (outcome.grade == SearchOutcome::Grade::little) { // Right for many samples, which should not wait for trials
        fmt::print("peptail-cli diagnose tests the likely causes.\n");
    } else if (outcome.grade == SearchOutcome::Grade::failed) {
        try {
            print_diagnosis(ResultsFile(folder / "results.peptail", ResultsFile::Reading::outline));
        } catch (const std::exception& error) { // The search itself is done, and its files are whole.
            fmt::print("The likely causes were not tested: {}.\n", error.what());
        }
    }
}

} // namespace peptail::cli
