#include "app/cli/commands.h"
#include "core/io/files/pending_file.h"
#include "core/io/inputs/training_tables.h"
#include "core/io/spectra/labelled_spectra.h"
#include "core/prediction/fragment_model.h"
#include "core/prediction/shipped_networks.h"
#include "core/spectra/centroiding.h"
#include "core/support/errors.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <list>

namespace peptail::cli {
namespace {

constexpr Tolerance low_tolerance{0.5};
constexpr Tolerance high_tolerance{0.015}; // In Da, since some libraries round m/z to 0.01

struct FitModelsArguments {
    std::vector<std::string> low;
    std::vector<std::string> high;
    std::vector<std::string> intensities;
    std::vector<std::string> retention;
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

/// Moves the examples whose sequences are held out into a list of their own.
template <class Example>
std::vector<Example> take_held_out(std::vector<Example>& examples) {
    const auto tail =
        std::ranges::stable_partition(examples, [](const Example& one) { return !is_held_out({{}, one.peptide}); });
    std::vector<Example> held_out(tail.begin(), tail.end());
    examples.erase(tail.begin(), tail.end());
    return held_out;
}

/// The labelled spectra of one kind of instrument.
struct LabelledSet {
    const char* name;
    Tolerance tolerance;
    std::vector<LabelledSpectrum> fitted;
    std::vector<LabelledSpectrum> held_out = take_held_out(fitted);

    FragmentSource source() const { return {is_low_resolution(tolerance)}; }
};

void report_angle(const LabelledSet& set, const auto& predict) {
    std::vector<double> angles;
    angles.reserve(set.held_out.size());
    for (const auto& one : set.held_out) {
        angles.push_back(
            spectral_angle(predict(one.peptide, one.spectrum.charges[0]), observe_ions(one, set.tolerance)));
    }
    std::ranges::sort(angles);
    if (!angles.empty()) {
        fmt::print("{}: the median spectral angle of the {} spectra kept out of the fit is {:.3f}\n", set.name,
                   angles.size(), angles[angles.size() / 2]);
    }
}

InstrumentModel linear_model(const LabelledSet& set) {
    auto model = fit_instrument_model(set.fitted, set.tolerance);
    report_angle(set, std::bind_front(&FragmentPredictor::predict, &model.predictor));
    return model;
}

InstrumentModel network_model(const LabelledSet& set, const Network& network) {
    report_angle(set, [&](const Peptide& peptide, int charge) {
        return main_ions(predict_ions(network, peptide, charge, set.source()));
    });
    const auto predict_peaks = [&](const Peptide& peptide, const Precursor& precursor) {
        return peaks_of_ions(peptide, precursor, predict_ions(network, peptide, precursor.charge, set.source()));
    };
    return {{.network_version = fragment_network_version, .ion_trap = set.source().ion_trap},
            fit_emission_models(set.fitted, set.tolerance, predict_peaks)};
}

FragmentExamples ions_of(const LabelledSet& set) {
    FragmentExamples examples{set.source()};
    for (const auto& [spectrum, peptide] : set.fitted) {
        const int charge = spectrum.charges[0];
        const auto peaks = centroided_peaks(spectrum, set.tolerance);
        examples.spectra.push_back({peptide, charge, observe_all_ions(peptide, charge, peaks, set.tolerance)});
    }
    return examples;
}

Network fragment_network(const LabelledSet& low, const LabelledSet& high, std::span<const std::string> files) {
    std::vector sets = {ions_of(low), ions_of(high)};
    for (int table = 1; const auto& file : files) {
        auto& set = sets.emplace_back(read_intensity_table(file));
        fmt::print("{}: {} spectra\n", file, set.spectra.size());
        set.source.table = table++;
        take_held_out(set.spectra);
        if (set.spectra.empty()) {
            throw FileError(file, "all its sequences are kept out of the fit");
        }
    }
    return fit_fragment_network(sets);
}

Network retention_network(std::span<const std::string> files) {
    std::vector<RetentionTable> fitted;
    std::vector<RetentionTable> held_out;
    for (const auto& file : files) {
        held_out.push_back(take_held_out(fitted.emplace_back(read_retention_table(file))));
        if (fitted.back().empty()) {
            throw FileError(file, "all its sequences are kept out of the fit");
        }
    }
    auto network = fit_retention_network(fitted);
    for (std::size_t table = 0; table < files.size(); ++table) {
        if (held_out[table].size() > 1) {
            fmt::print("{}: R² of the {} times kept out of the fit is {:.3f}\n", files[table], held_out[table].size(),
                       retention_r_squared(network, table, fitted[table], held_out[table]));
        }
    }
    return network;
}

void fit_models(const FitModelsArguments& arguments) {
    auto low_spectra = read_all(arguments.low);
    auto high_spectra = read_all(arguments.high);
    const std::filesystem::path folder = arguments.out;
    make_folder(folder);
    std::list<PendingFile> files;
    const auto write = [&](const char* name, const auto& model) {
        files.emplace_back(folder / name).write(to_text(model));
    };
    write("rank-odds.tsv",
          RankModel{fit_rank_odds(low_spectra, low_tolerance), fit_rank_odds(high_spectra, high_tolerance)});
    const LabelledSet low{"CID", low_tolerance, std::move(low_spectra)};
    const LabelledSet high{"HCD", high_tolerance, std::move(high_spectra)};
    if (arguments.intensities.empty()) {
        write("fragment-model.tsv", FragmentModel{linear_model(low), linear_model(high)});
    } else {
        const auto network = fragment_network(low, high, arguments.intensities);
        write("fragment-network.tsv", network);
        write("fragment-model.tsv", FragmentModel{network_model(low, network), network_model(high, network)});
    }
    if (!arguments.retention.empty()) {
        write("retention-network.tsv", retention_network(arguments.retention));
    }
    for (const auto& file : files) {
        file.commit();
    }
}

void add_fit_models_command(CLI::App& app) {
    const auto arguments = std::make_shared<FitModelsArguments>();
    auto& command = *app.add_subcommand("fit-models", "Fit the built-in rank odds and predictors to labelled spectra");
    command.add_option("--low-res", arguments->low, "Ion-trap CID spectra: MSP, or MGF with sequences")->required();
    command.add_option("--high-res", arguments->high, "High-resolution HCD spectra")->required();
    command
        .add_option("--intensities", arguments->intensities,
                    "Tables of matched ions, to fit fragment-network.tsv in place of a linear predictor")
        ->expected(1, FragmentSource::most - 1);
    command.add_option("--retention", arguments->retention, "Tables of retention times, to fit retention-network.tsv")
        ->expected(1, static_cast<int>(Network::widths.back()));
    command.add_option("--out", arguments->out, "The folder for rank-odds.tsv, fragment-model.tsv and the networks")
        ->required();
    command.callback([arguments] { fit_models(*arguments); });
}

const Verb fit_models_verb(90, add_fit_models_command);

} // namespace
} // namespace peptail::cli
