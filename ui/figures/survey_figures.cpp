#include "ui/figures/survey_figures.h"

#include "core/spectra/peak_filters.h"
#include "core/survey/envelopes.h"
#include "ui/support/text.h"

#include <algorithm>

namespace peptail::ui {
namespace {

QString short_sequence(const AnnotatedPeptide& peptide) {
    const auto sequence = to_qt(peptide.peptide.sequence);
    return sequence.size() > 14 ? sequence.left(13) + "…" : sequence;
}

QString envelope_readout(const SurveyPrecursor& envelope) {
    return Text::tr("m/z %1, charge %2: %3 of the window, fit %4")
        .arg(fixed_number(envelope.mz, 4), QString::number(envelope.charge), percent(envelope.window_share),
             fixed_number(envelope.envelope_fit, 2));
}

/// Names those that the MS1 scans do not bear out.
QString missing_envelopes(const AnnotatedSpectrum& spectrum) {
    QStringList missing;
    for (const auto& peptide : spectrum.peptides) {
        if (!peptide.envelope) {
            missing << short_sequence(peptide);
        }
    }
    return missing.isEmpty() ? QString() : Text::tr("No envelope was found for %1.").arg(missing.join(", "));
}

Series stems_of(const QString& name, Hue hue, double weight) {
    return {.kind = Series::Kind::stems, .name = name, .hue = hue, .weight = weight};
}

} // namespace

Figure isolation_figure(const AnnotatedSpectrum& spectrum) {
    constexpr int drawn_isotopes = 5;
    const auto& survey = spectrum.survey;
    const auto [low, high] = spectrum.isolation_window;
    Figure figure{.title = Text::tr("MS1 isolation window"),
                  .caption = missing_envelopes(spectrum),
                  .x = {.label = Text::tr("m/z"), .low = low - 1.5, .high = high + 2},
                  .y = {.label = Text::tr("Intensity (%)"), .low = 0, .high = 125},
                  .rules = {{.at = low, .hue = Hue::data}, {.at = high, .hue = Hue::data}}};
    const double base = survey.peaks.empty() ? 1 : std::ranges::max(survey.peaks, {}, &Peak::intensity).intensity;
    auto others = stems_of(Text::tr("Other peaks"), Hue::faint, 1);
    others.in_legend = false;
    for (const auto& peak : survey.peaks) {
        others.add(peak.mz, 100 * peak.intensity / base);
    }
    figure.series.push_back(std::move(others));
    for (std::size_t n = 0; n < spectrum.peptides.size(); ++n) {
        if (!spectrum.peptides[n].envelope) {
            continue;
        }
        const auto& envelope = survey.precursors[*spectrum.peptides[n].envelope];
        auto& isotopes = figure.series.emplace_back(stems_of(short_sequence(spectrum.peptides[n]), nth_hue(n), 2.5));
        for (int isotope = 0; isotope < drawn_isotopes; ++isotope) {
            const double mz = envelope.mz + isotope * isotope_spacing / envelope.charge;
            for (const auto& peak : peaks_near(survey.peaks, mz, mz * survey_ppm * 1e-6)) {
                isotopes.add(peak.mz, 100 * peak.intensity / base);
                isotopes.readouts.push_back(envelope_readout(envelope));
            }
        }
    }
    return figure;
}

Figure chromatogram_figure(const AnnotatedSpectrum& spectrum) {
    const auto& survey = spectrum.survey;
    Figure figure{
        .title = Text::tr("Chromatograms of the envelopes"),
        .x = {Text::tr("Minutes")},
        .y = {.label = Text::tr("Intensity (%)"), .low = 0, .high = 110},
        .rules = {{.at = spectrum.seconds.value_or(0) / 60, .label = Text::tr("This scan"), .hue = Hue::data}}};
    float base = 0;
    for (const auto& envelope : survey.precursors) {
        base = std::max(base, std::ranges::max(envelope.trace));
    }
    for (std::size_t i = survey.precursors.size(); base > 0 && i-- > 0;) {
        const auto& envelope = survey.precursors[i];
        const auto owner = std::ranges::find(spectrum.peptides, std::optional(i), &AnnotatedPeptide::envelope);
        const bool is_shown = owner != spectrum.peptides.end();
        Series trace{.name = is_shown ? short_sequence(*owner) : fixed_number(envelope.mz, 4),
                     .hue = is_shown ? nth_hue(owner - spectrum.peptides.begin()) : Hue::faint,
                     .weight = is_shown ? 2.0 : 1.0,
                     .in_legend = false};
        for (std::size_t scan = 0; scan < envelope.trace.size(); ++scan) {
            trace.add(survey.seconds[scan] / 60, 100 * envelope.trace[scan] / base);
            trace.readouts.push_back(trace.name + '\n' + envelope_readout(envelope));
        }
        figure.series.push_back(std::move(trace));
    }
    return figure;
}

// Stems start at zero, so the whole peak is drawn first and each lower part of the stack over it.
Figure fit_figure(const AnnotatedSpectrum& spectrum) {
    Figure figure{.title = Text::tr("Fitted as a sum of predicted spectra"),
                  .x = {Text::tr("m/z")},
                  .y = {.label = Text::tr("Intensity (%)"), .low = 0}};
    const auto& peaks = spectrum.peaks;
    const double base = peaks.empty() ? 1 : std::max(std::ranges::max(peaks, {}, &Peak::intensity).intensity, 1e-30F);
    std::vector<double> heights(peaks.size());
    double share_left = 1;
    for (std::size_t n = 0; n < spectrum.peptides.size(); ++n) {
        const auto& peptide = spectrum.peptides[n];
        auto layer = stems_of(short_sequence(peptide) + ' ' + percent(peptide.fitted_share), nth_hue(n), 2);
        for (std::size_t peak = 0; peak < peptide.fitted.size(); ++peak) {
            if (peptide.fitted[peak] > 0) {
                heights[peak] += 100 * peptide.fitted[peak] / base;
                layer.add(peaks[peak].mz, heights[peak]);
            }
        }
        share_left -= peptide.fitted_share;
        figure.series.push_back(std::move(layer));
    }
    auto left = stems_of(Text::tr("Left %1").arg(percent(std::max(share_left, 0.0))), Hue::faint, 1);
    for (const auto& peak : peaks) {
        left.add(peak.mz, 100 * peak.intensity / base);
    }
    figure.series.push_back(std::move(left));
    std::ranges::reverse(figure.series);
    return figure;
}

} // namespace peptail::ui
