#include "app/cli/commands.h"
#include "core/io/labelled_spectra.h"
#include "core/io/pending_file.h"
#include "core/support/errors.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <algorithm>

namespace peptail::cli {
namespace {

struct Arguments {
    std::vector<std::string> low;
    std::vector<std::string> high;
    std::string out;
};

RankOdds fit(std::span<const std::string> files, Tolerance tolerance) {
    std::vector<LabelledSpectrum> examples;
    for (const auto& file : files) {
        auto read = read_labelled_spectra(file);
        if (read.empty()) {
            throw FileError(file, "it has no spectrum with a peptide that fits the precursor");
        }
        fmt::print("{}: {} spectra\n", file, read.size());
        std::ranges::move(read, std::back_inserter(examples));
    }
    return fit_rank_odds(examples, tolerance);
}

} // namespace

void add_fit_odds_command(CLI::App& app) {
    const auto arguments = std::make_shared<Arguments>();
    auto& command =
        *app.add_subcommand("fit-odds", "Fit the rank score's odds, which are built in, to labelled spectra");
    command.add_option("--low-res", arguments->low, "Ion-trap spectra: MSP, or MGF with sequences")->required();
    command.add_option("--high-res", arguments->high, "High-resolution spectra")->required();
    command.add_option("--out", arguments->out, "The table to write")->required();
    command.callback([arguments] {
        const PendingFile file(arguments->out);
        // In Da at high resolution, since some libraries round m/z to 0.01.
        file.write(to_text({fit(arguments->low, {0.5}), fit(arguments->high, {0.015})}));
        file.commit();
    });
}

} // namespace peptail::cli
