#pragma once

#include "core/prediction/fragment_predictor.h"
#include "core/prediction/likelihood.h"

#include <algorithm>
#include <array>
#include <functional>
#include <string>
#include <string_view>

namespace peptail {

/// All that the likelihood score needs for one kind of instrument.
struct InstrumentModel {
    static constexpr std::size_t charge_classes = 3; ///< 1, 2 and more
    static std::size_t class_of(int charge) { return std::min<std::size_t>(charge, charge_classes) - 1; }

    FragmentPredictor predictor;
    std::array<EmissionModel, charge_classes> emission;

    bool operator==(const InstrumentModel&) const = default;
};

struct FragmentModel {
    InstrumentModel cid; ///< For low resolution
    InstrumentModel hcd;

    InstrumentModel& at(Tolerance fragments) { return is_low_resolution(fragments) ? cid : hcd; }
    bool operator==(const FragmentModel&) const = default;
};

/// The model in resources/fragment-model.tsv.
const FragmentModel& shipped_fragment_model();

/// A charge with too few spectra of its own gets the emission model of all of them.
std::array<EmissionModel, InstrumentModel::charge_classes>
fit_emission_models(std::span<const LabelledSpectrum> examples, Tolerance tolerance,
                    const std::function<std::vector<Peak>(const Peptide&, const Precursor&)>& predict_peaks);

/// The linear predictor, and the emission models that go with it.
InstrumentModel fit_instrument_model(std::span<const LabelledSpectrum> examples, Tolerance tolerance);

/// A versioned table that parse_fragment_model() reads back exactly. It names the network and does not hold it.
/// A model with linear predictors only is written as version 1.
std::string to_text(const FragmentModel& model);
/// Throws std::invalid_argument, naming the line.
FragmentModel parse_fragment_model(std::string_view text);

} // namespace peptail
