#include "core/rescoring/predictor_adaptation.h"

#include "core/prediction/fragment_training.h"
#include "core/prediction/shipped_networks.h"
#include "core/support/errors.h"

#include <map>

namespace peptail {
namespace {

constexpr std::size_t most_adaptation_spectra = 600;

} // namespace

void adapt_predictors(std::span<const SearchedSpectrum> spectra, std::span<const Instrument> instruments,
                      const PeakSource& peaks, FragmentPredictor& low_resolution, FragmentPredictor& high_resolution,
                      const std::stop_token& stop) {
    const auto tolerance_of = [&](const SearchedSpectrum& one) {
        return instruments[instruments.size() > 1 ? one.instrument : 0].fragment_tolerance;
    };
    for (const bool low : {true, false}) {
        // One spectrum of each peptide and charge, so that an abundant one is not learned by heart.
        std::map<std::pair<std::string_view, int>, std::size_t> chosen;
        for (std::size_t index = 0; index < spectra.size(); ++index) {
            const auto& one = spectra[index];
            if (one.best().e_value <= confident_e_value && is_low_resolution(tolerance_of(one)) == low &&
                one.spectrum.activation == Activation::collision) {
                chosen.try_emplace({one.best().peptide.sequence, one.best().charge}, index);
            }
        }
        auto& predictor = low ? low_resolution : high_resolution;
        if (predictor.network_version == 0 || chosen.size() < fewest_confident_hits) {
            continue;
        }
        FragmentExamples run{{predictor.ion_trap}};
        const std::size_t stride = chosen.size() / most_adaptation_spectra + 1;
        for (std::size_t i = 0; const auto& [key, index] : chosen) {
            throw_if_stopped(stop);
            if (i++ % stride == 0) {
                const Hit& hit = spectra[index].best();
                auto ions = observe_all_ions(hit.peptide, hit.charge, peaks(index), tolerance_of(spectra[index]));
                run.spectra.push_back({hit.peptide, hit.charge, std::move(ions)});
            }
        }
        predictor.adaptation = fit_adaptation(shipped_fragment_network(), run);
    }
}

} // namespace peptail
