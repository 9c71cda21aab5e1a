#include "app/cli/commands.h"
#include "core/io/spectra/labelled_spectra.h"
#include "core/io/files/pending_file.h"
#include "core/prediction/fragment_model.h"
#include "core/support/errors.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <algorithm>

namespace peptail::cli {
namespace {

constexpr Tolerance low_tolerance{0.5};
constexpr Tolerance high_tolerance{0.015}; // In Da, since some libraries round m/z to 0.01

struct FitModelsArguments {
    std::vector<std::string> low;
    std::vector<std::string> high;
    std::string out;
};

std::vector<LabelledSpectrum> read_all(std::span<const std::string> files) {
    std::vector<LabelledSpectrum> examples;
    for (const auto& file : files) {
        auto read = read_labelled_spectra(file);
        if (read.empty()) {
            throw FileError(file, "it has no spectrum with a peptide that fits the precursor");
        }
        fmt::print("{}: {} spectra\n", file, read.size());
        std::ranges::move(read, std::back_inserter(examples));
    }
    return examples;
}

InstrumentModel fit_and_report(std::vector<LabelledSpectrum> examples, Tolerance tolerance, const char* name) {
    const auto held_out = std::ranges::stable_partition(examples, std::not_fn(is_held_out));
    auto model = fit_instrument_model({examples.begin(), held_out.begin()}, tolerance);
    std::vector<double> angles;
    for (const auto& one : held_out) {
        angles.push_back(spectral_angle(model.predictor.predict(one.peptide, one.spectrum.charges[0]),
                                        observe_ions(one, tolerance)));
    }
    std::ranges::sort(angles);
    if (!angles.empty()) {
        fmt::print("{}: the median spectral angle of the {} spectra kept out of the fit is {:.3f}\n", name,
                   angles.size(), angles[angles.size() / 2]);
    }
    return model;
}

void add_fit_models_command(CLI::App& app) {
    const auto arguments = std::make_shared<FitModelsArguments>();
    auto& command =
        *app.add_subcommand("fit-models", "Fit the built-in rank odds and fragment model to labelled spectra");
    command.add_option("--low-res", arguments->low, "Ion-trap CID spectra: MSP, or MGF with sequences")->required();
    command.add_option("--high-res", arguments->high, "High-resolution HCD spectra")->required();
    command.add_option("--out", arguments->out, "The folder for rank-odds.tsv and fragment-model.tsv")->required();
    command.callback([arguments] {
        const auto low = read_all(arguments->low);
        const auto high = read_all(arguments->high);
        const std::filesystem::path folder = arguments->out;
        make_folder(folder);
        const PendingFile odds(folder / "rank-odds.tsv");
        const PendingFile fragments(folder / "fragment-model.tsv");
        odds.write(to_text(RankModel{fit_rank_odds(low, low_tolerance), fit_rank_odds(high, high_tolerance)}));
        fragments.write(to_text(
            FragmentModel{fit_and_report(low, low_tolerance, "CID"), fit_and_report(high, high_tolerance, "HCD")}));
        odds.commit();
        fragments.commit();
    });
}

const Verb fit_models_verb(90, add_fit_models_command);

} // namespace
} // namespace peptail::cli
