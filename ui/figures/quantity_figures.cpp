#include "ui/figures/quantity_figures.h"

#include "core/database/gene_names.h"
#include "core/support/even_sample.h"
#include "ui/support/text.h"

#include <numeric>
#include <set>

namespace peptail::ui {
namespace {

/// Samples have a hue each while there are enough, and otherwise that of their condition.
struct SampleLook {
    QString name;
    Hue hue = Hue::data;
};

SampleLook look_of_sample(const SampleLayout& layout, std::size_t sample) {
    constexpr std::size_t hues = 6;
    if (layout.samples.size() <= hues) {
        return {to_qt(layout.samples[sample].name), nth_hue(sample)};
    }
    const auto conditions = layout.conditions();
    const auto own = std::ranges::find(conditions, layout.samples[sample].condition);
    return own == conditions.end() ? SampleLook() : SampleLook{to_qt(*own), nth_hue(own - conditions.begin())};
}

QString short_protein_name(const QuantityView& view, std::size_t protein) {
    const auto leader = view.quantities.proteins[protein].group.proteins.front();
    const auto gene = gene_of(view.quantities.result.database->proteins()[leader]);
    return to_qt(gene.empty() ? view.accessions[protein] : gene);
}

} // namespace

Figure volcano_figure(const QuantityView& view, const Comparison& comparison) {
    Series others{.kind = Series::Kind::points, .name = Text::tr("Others"), .hue = Hue::faint};
    Series changed{.kind = Series::Kind::points,
                   .name = Text::tr("Changed at %1 FDR").arg(percent(change_fdr)),
                   .hue = Hue::vermilion,
                   .weight = 2};
    for (std::size_t protein = 0; protein < comparison.changes.size(); ++protein) {
        if (const auto& change = comparison.changes[protein]) {
            auto& series = change->q_value <= change_fdr ? changed : others;
            const auto name = short_protein_name(view, protein);
            series.add(change->log2_ratio, -std::log10(std::max(change->p_value, 1e-300)));
            series.keys.push_back(static_cast<Key>(protein));
            series.readouts.push_back(
                QString("%1: log₂ %2, q = %3")
                    .arg(name, fixed_number(change->log2_ratio, 2), rough_number(change->q_value)));
            if (&series == &changed) {
                series.labels.push_back(name);
            }
        }
    }
    return {
        .title = Text::tr("%1 against %2").arg(to_qt(comparison.conditions.second), to_qt(comparison.conditions.first)),
        .caption = Text::tr("Moderated t-test. Changed: %1 of %2. Seen in only one condition, and so not tested: %3.")
                       .arg(changed.x.size())
                       .arg(changed.x.size() + others.x.size())
                       .arg(comparison.in_one_only),
        .x = {Text::tr("log₂ ratio")},
        .y = {.label = "−log₁₀ P", .low = 0},
        .series = {others, changed},
        .rules = {{.at = 0, .hue = Hue::grid}}};
}

Figure distributions_figure(const QuantityView& view) {
    const auto& layout = view.quantities.layout;
    Figure figure{.title = Text::tr("Distributions"),
                  .caption = Text::tr("Each sample's median, quartiles, and 5th to 95th percentile."),
                  .x = {Text::tr("log₂ protein quantity")},
                  .y = {.low = -0.7, .high = static_cast<double>(layout.samples.size()) - 0.3}};
    Series medians{
        .kind = Series::Kind::points, .name = Text::tr("Median"), .hue = Hue::ink, .weight = 2, .in_legend = false};
    for (auto sample = layout.samples.size(); sample > 0; --sample) {
        const auto& logs = view.log2_by_sample[sample - 1];
        const auto name = to_qt(layout.samples[sample - 1].name);
        const auto place = static_cast<double>(figure.y.names.size());
        figure.y.names.push_back(name);
        if (logs.empty()) {
            continue;
        }
        const auto quantile = [&](double share) {
            return logs[std::lround(share * static_cast<double>(logs.size() - 1))];
        };
        for (const auto& [share, breadth] : {std::pair(0.05, 0.12), std::pair(0.25, 0.6)}) {
            figure.series.push_back({.kind = Series::Kind::spans,
                                     .name = name,
                                     .hue = look_of_sample(layout, sample - 1).hue,
                                     .x = {quantile(share)},
                                     .y = {place},
                                     .end = {quantile(1 - share)},
                                     .breadth = breadth,
                                     .in_legend = false});
        }
        medians.add(quantile(0.5), place);
        medians.readouts.push_back(name + ": " + Text::tr("%n proteins", nullptr, amount(logs.size())));
    }
    figure.series.push_back(medians);
    return figure;
}

Figure sample_pair_figure(const QuantityView& view, std::size_t first, std::size_t second) {
    Series points{.kind = Series::Kind::points, .name = Text::tr("Proteins"), .hue = Hue::blue, .in_legend = false};
    for (std::size_t protein = 0; protein < view.accessions.size(); ++protein) {
        if (const auto& values = view.quantities.proteins[protein].values; values[first] > 0 && values[second] > 0) {
            points.add(std::log2(values[first]), std::log2(values[second]));
            points.keys.push_back(static_cast<Key>(protein));
            points.readouts.push_back(short_protein_name(view, protein));
        }
    }
    const auto& samples = view.quantities.layout.samples;
    const auto r = view.correlations[first][second];
    return {.title = r ? "r = " + fixed_number(*r, 3) : Text::tr("Too few proteins in common for a correlation"),
            .x = {"log₂ " + to_qt(samples[first].name)},
            .y = {"log₂ " + to_qt(samples[second].name)},
            .series = {points}};
}

Figure chromatograms_figure(const QuantityView& view, const PeptideQuantity& peptide,
                            std::span<const Chromatogram> chromatograms) {
    const auto& result = view.quantities.result;
    const int charge = result.quantification.ions[chromatograms.front().area.ion].charge;
    Figure figure{.title = QString("%1 %2+").arg(to_qt(peptide.form.proforma), QString::number(charge)),
                  .caption = Text::tr(
                      "Not normalised. The area is under the thick part. A dashed peak was matched between runs."),
                  .x = {Text::tr("Time from the apex (s)")},
                  .y = {.label = Text::tr("Intensity"), .low = 0}};
    std::set<QString> named_already;
    for (const auto& [area, sample, seconds, intensities] : chromatograms) {
        const auto [name, hue] = look_of_sample(view.quantities.layout, sample);
        Series whole{.name = name, .hue = hue, .weight = 0.6, .in_legend = false};
        Series peak{.name = name,
                    .hue = hue,
                    .weight = 2,
                    .dashed = area.transfer_q_value.has_value(),
                    .in_legend = named_already.insert(name).second};
        for (std::size_t scan = 0; scan < seconds.size(); ++scan) {
            whole.add(seconds[scan] - area.apex_seconds, intensities[scan]);
            if (seconds[scan] >= area.start_seconds && seconds[scan] <= area.end_seconds) {
                peak.add(whole.x.back(), whole.y.back());
                peak.readouts.push_back(Text::tr("%1 at %2 min: %3")
                                            .arg(to_qt(result.runs[area.run]), fixed_number(seconds[scan] / 60, 2),
                                                 rough_number(intensities[scan])));
            }
        }
        figure.series.insert(figure.series.end(), {whole, peak});
    }
    return figure;
}

Figure reporters_figure(const QuantityView& view, const PeptideQuantity& peptide) {
    constexpr std::size_t most_spectra = 200;
    const auto& result = view.quantities.result;
    const auto& channels = result.quantification.channels;
    Series sums{.kind = Series::Kind::bars, .name = Text::tr("Sum of those used"), .hue = Hue::sky, .breadth = 0.7};
    Series used{.kind = Series::Kind::points, .name = Text::tr("Used"), .hue = Hue::ink, .weight = 2};
    Series left_out{
        .kind = Series::Kind::points, .name = Text::tr("Chimeric or impure"), .hue = Hue::orange, .weight = 2};
    Axis x{.label = Text::tr("Channel"), .low = -0.6, .high = static_cast<double>(channels.size()) - 0.4};
    for (const auto& channel : channels) {
        sums.add(static_cast<double>(x.names.size()), 0);
        x.names.push_back(to_qt(channel));
    }
    for (const auto& reading : view.quantities.readings().of(peptide.form)) {
        sums.y[reading.channel] += reading.intensity;
    }
    const double total = std::accumulate(sums.y.begin(), sums.y.end(), 1e-30);
    std::ranges::transform(sums.y, sums.y.begin(), [total](double sum) { return 100 * sum / total; });
    for (const auto i : even_positions(peptide.form.hits.size(), most_spectra)) {
        const HitId id = peptide.form.hits[i];
        const auto intensities = result.spectra[id.spectrum].reporter_amounts();
        const double own_total = std::accumulate(intensities.begin(), intensities.end(), 0.0);
        auto& series = reporter_use(result, id) == ReporterUse::used ? used : left_out;
        for (std::size_t channel = 0; own_total > 0 && channel < intensities.size(); ++channel) {
            series.add(static_cast<double>(channel), 100 * intensities[channel] / own_total);
            series.keys.push_back(static_cast<Key>(i));
            series.readouts.push_back(QString("%1\n%2: %3")
                                          .arg(to_qt(result.spectra[id.spectrum].spectrum.id), x.names[channel],
                                               rough_number(intensities[channel])));
        }
    }
    return {.title = to_qt(peptide.form.proforma),
            .caption = Text::tr("Not normalised. Each point is of one spectrum, which a click opens."),
            .x = x,
            .y = {.label = Text::tr("Share of the reporter ions (%)"), .low = 0},
            .series = {sums, used, left_out}};
}

} // namespace peptail::ui
