#include "core/inspection/quantity_view.h"

#include "core/quantification/elution_profile.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <map>

namespace peptail {

QuantityView::QuantityView(std::shared_ptr<const ResultTables> grouped, const std::stop_token& stop)
    : tables(std::move(grouped)), quantities(tables->result(), tables->peptides, tables->groups) {
    for (const auto& protein : quantities.proteins) {
        accessions.push_back(quantities.accession(protein));
    }
    for (const auto& conditions : testable_pairs(quantities.result, quantities.layout)) {
        throw_if_stopped(stop);
        comparisons.push_back(compare(quantities, conditions));
    }
    const std::size_t samples = quantities.layout.samples.size();
    correlations.assign(samples, std::vector<std::optional<double>>(samples));
    for (std::size_t sample = 0; sample < samples; ++sample) {
        throw_if_stopped(stop);
        log2_by_sample.push_back(log2_quantities(quantities, sample));
        for (std::size_t other = 0; other < sample; ++other) {
            correlations[sample][other] = correlations[other][sample] = correlation(quantities, sample, other);
        }
    }
}

std::vector<Chromatogram> chromatograms_of(const QuantityView& view, const PeptideQuantity& peptide,
                                           const std::stop_token& stop) {
    const auto& measured = view.quantities.result.quantification;
    const auto& layout = view.quantities.layout;
    const auto areas = view.quantities.readings().areas_of(peptide.form);
    std::map<std::uint32_t, std::pair<std::size_t, double>> coverage;
    for (const auto& area : areas) {
        ++coverage[area.ion].first;
        coverage[area.ion].second += area.area;
    }
    const auto commonest = std::ranges::max_element(coverage, {}, &decltype(coverage)::value_type::second);
    std::vector<Chromatogram> chromatograms;
    for (const auto& area : areas) {
        throw_if_stopped(stop);
        const auto assay = layout.assay_of(area.run, area.channel);
        if (area.ion != commonest->first || !assay) {
            continue;
        }
        const auto& ion = measured.ions[area.ion];
        const double around = std::max(10.0, (area.end_seconds - area.start_seconds) / 3.0);
        const double from = area.start_seconds - around;
        const double to = area.end_seconds + around;
        try {
            const SurveyMap map(view.tables->file->tiles(area.run, from, to), ion.faims_volts);
            const ElutionProfile profile(map, ion.mz, ion.charge, measured.runs[area.run], map.scans_between(from, to));
            const auto intensities = profile.intensities(area.channel);
            chromatograms.push_back({area,
                                     layout.assays[*assay].sample,
                                     {profile.seconds().begin(), profile.seconds().end()},
                                     {intensities.begin(), intensities.end()}});
        } catch (const std::invalid_argument& error) {
            throw FileError(view.tables->file->path(), Message::tr("the results file is damaged: {}", error.what()));
        }
    }
    return chromatograms;
}

} // namespace peptail
