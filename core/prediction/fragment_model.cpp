#include "core/prediction/fragment_model.h"

#include "core/prediction/clean_spectrum.h"
#include "core/prediction/likelihood_training.h"
#include "core/prediction/shipped_networks.h"
#include "core/spectra/centroiding.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

constexpr std::string_view linear_version_line = "peptail-fragment-model\t1";
constexpr std::string_view version_line = "peptail-fragment-model\t2";

/// Like for_each_row(). Each row says which follow, so a reader's `visit` steers it.
template <class Predictor, class Visit>
void for_each_predictor_row(Predictor& predictor, std::string_view kind, bool linear_only, Visit visit) {
    if (!linear_only) {
        std::array<int, 3> network = {predictor.network_version, predictor.ion_trap, !predictor.adaptation.empty()};
        visit(fmt::format("{}:network", kind), std::span(network));
        if constexpr (!std::is_const_v<Predictor>) {
            if (network[0] != 0 && network[0] != fragment_network_version) {
                throw std::invalid_argument(
                    Message::tr("it is for version {} of the fragment network, which this Peptail lacks", network[0]));
            }
            predictor.network_version = network[0];
            predictor.ion_trap = network[1] != 0;
            predictor.adaptation.resize(network[2] != 0 ? Network::widths[0] : 0);
        }
        if (!predictor.adaptation.empty()) {
            visit(fmt::format("{}:adaptation", kind), std::span(predictor.adaptation));
        }
    }
    if (predictor.network_version == 0) {
        for (int feature = 0; auto& row : predictor.coefficients) {
            visit(fmt::format("{}:{}", kind, feature++), std::span(row));
        }
    }
}

/// Calls `visit(name, span of numbers)` for each row of the table, in order.
template <class Model, class Visit>
void for_each_row(Model& model, bool linear_only, Visit visit) {
    for (const auto& [kind, instrument] : {std::pair("cid", &model.cid), std::pair("hcd", &model.hcd)}) {
        for (int charge = 1; auto& emission : instrument->emission) {
            const auto name = [&](const char* part) { return fmt::format("{}:{}+:{}", kind, charge, part); };
            visit(name("mu"), std::span(&emission.mu, 1));
            visit(name("beta"), std::span(&emission.beta, 1));
            visit(name("sigma"), std::span(&emission.sigma, 1));
            visit(name("offset"), std::span(&emission.offset, 1));
            visit(name("edges"), std::span(emission.edges));
            visit(name("ln-ratios"), std::span(emission.ln_ratios));
            ++charge;
        }
        for_each_predictor_row(instrument->predictor, kind, linear_only, visit);
    }
}

} // namespace

const FragmentModel& shipped_fragment_model() {
    static const FragmentModel model = parse_fragment_model(
#include "fragment-model.inc"
    );
    return model;
}

std::array<EmissionModel, InstrumentModel::charge_classes>
fit_emission_models(std::span<const LabelledSpectrum> examples, Tolerance tolerance,
                    const std::function<std::vector<Peak>(const Peptide&, const Precursor&)>& predict_peaks) {
    std::vector<SpectrumPair> all;
    std::array<std::vector<SpectrumPair>, InstrumentModel::charge_classes> by_charge;
    for (const auto& [spectrum, peptide] : examples) {
        const int charge = spectrum.charges.at(0);
        const Precursor precursor{mz_of(neutral_mass(peptide), charge), charge};
        auto observed = clean_observed(centroided_peaks(spectrum, tolerance), precursor, tolerance);
        all.push_back({clean_theoretical(predict_peaks(peptide, precursor), observed, tolerance), std::move(observed)});
        by_charge[InstrumentModel::class_of(charge)].push_back(all.back());
    }
    std::array<EmissionModel, InstrumentModel::charge_classes> models;
    for (std::size_t i = 0; i < by_charge.size(); ++i) {
        models[i] = train_emission_model(by_charge[i].size() >= fewest_training_pairs ? by_charge[i] : all, tolerance);
        models[i].offset = 0; // A library's is not another instrument's.
    }
    return models;
}

InstrumentModel fit_instrument_model(std::span<const LabelledSpectrum> examples, Tolerance tolerance) {
    InstrumentModel model{fit_fragment_predictor(examples, tolerance)};
    for (auto& row : model.predictor.coefficients) { // Further digits are noise, and would triple the table.
        std::ranges::transform(row, row.begin(), [](float value) { return std::round(value * 1000) / 1000 + 0; });
    }
    model.emission =
        fit_emission_models(examples, tolerance, std::bind_front(&FragmentPredictor::predict_peaks, &model.predictor));
    return model;
}

std::string to_text(const FragmentModel& model) {
    const bool linear_only = model.cid.predictor.network_version == 0 && model.hcd.predictor.network_version == 0;
    auto text = fmt::format("{}\n", linear_only ? linear_version_line : version_line);
    for_each_row(model, linear_only, [&](const std::string& name, auto values) {
        text += fmt::format("{}\t{}\n", name, fmt::join(values, "\t"));
    });
    return text;
}

FragmentModel parse_fragment_model(std::string_view text) {
    const auto first_line = trim(take_field(text, "\r\n"));
    const bool linear_only = first_line == linear_version_line;
    if (!linear_only && first_line != version_line) {
        throw std::invalid_argument(Message::tr("line 1 is not that of a fragment model, or a newer Peptail wrote it"));
    }
    FragmentModel model;
    int line = 1;
    const auto read_row = [&]<class Number, std::size_t Count>(const std::string& name,
                                                               std::span<Number, Count> values) {
        const auto fields = split(take_field(text, "\r\n"));
        bool whole = fields.size() == values.size() + 1 && fields[0] == name;
        for (std::size_t i = 0; whole && i < values.size(); ++i) {
            const auto value = parse_number<Number>(fields[i + 1]);
            whole = value && *value > -100 && *value < 100 && (*value > 0 || !name.ends_with("sigma"));
            values[i] = value.value_or(0);
        }
        ++line;
        if (!whole) {
            throw std::invalid_argument(
                Message::tr("line {} should be {} and {} usable numbers", line, name, values.size()));
        }
    };
    for_each_row(model, linear_only, read_row);
    return model;
}

} // namespace peptail
