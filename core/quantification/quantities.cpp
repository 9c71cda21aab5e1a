#include "core/quantification/quantities.h"

#include "core/proteins/acceptance.h"
#include "core/quantification/labels.h"
#include "core/quantification/roll_up.h"

#include <tbb/parallel_for.h>

namespace peptail {

Quantities::Quantities(const SearchResult& its_result, std::span<const PeptideRow> rows,
                       std::span<const ProteinGroup> groups)
    : result(its_result), layout(result.quantification, result.run_details) {
    auto forms = accepted_forms(result, rows);
    readings_ = std::make_unique<IonReadings>(result, layout, forms);
    peptides.reserve(forms.size());
    for (auto& form : forms) {
        peptides.push_back({std::move(form)});
    }
    assign_proteins(rows, groups);

    const RollUp roll_up(layout, result.quantification.kind);
    tbb::parallel_for(std::size_t{0}, peptides.size(), [&](std::size_t i) {
        auto& peptide = peptides[i];
        peptide.values = roll_up(readings_->profiles_of(peptide.form));
        peptide.transferred = std::ranges::count_if(
            readings_->areas_of(peptide.form), [](const IonArea& area) { return area.transfer_q_value.has_value(); });
    });
    tbb::parallel_for(std::size_t{0}, proteins.size(), [&](std::size_t i) {
        std::vector<Profile> ions;
        for (const auto peptide : proteins[i].peptides) {
            std::ranges::move(readings_->profiles_of(peptides[peptide].form), std::back_inserter(ions));
        }
        proteins[i].values = roll_up(ions);
        proteins[i].spectral_counts = count_spectra(proteins[i]);
    });
}

void Quantities::assign_proteins(std::span<const PeptideRow> rows, std::span<const ProteinGroup> groups) {
    const Acceptance acceptance(result, rows, groups);
    std::unordered_map<std::uint32_t, std::size_t> by_leader;
    for (const auto& group : groups) {
        if (acceptance.accepts(group, usual_fdr)) {
            by_leader[group.proteins.front()] = proteins.size();
            proteins.push_back({group});
        }
    }
    for (std::size_t number = 0; number < peptides.size(); ++number) {
        auto& peptide = peptides[number];
        std::vector<std::size_t> holders;
        for (const auto protein : peptide.form.best->proteins) {
            if (const auto found = by_leader.find(protein); found != by_leader.end()) {
                holders.push_back(found->second);
            }
        }
        std::ranges::sort(holders);
        if (!holders.empty()) {
            peptide.protein =
                std::ranges::max(holders, {}, [this](std::size_t i) { return proteins[i].group.peptides; });
            peptide.is_unique = holders.size() == 1;
            proteins[*peptide.protein].peptides.push_back(number);
        }
    }
}

// A spectrum of a plex counts for each sample whose reporter it has.
std::vector<std::size_t> Quantities::count_spectra(const ProteinQuantity& protein) const {
    const auto& quantification = result.quantification;
    const SilacLabels labels(result.settings);
    const auto is_in = [&](HitId id, std::size_t channel) {
        const auto& spectrum = result.spectra[id.spectrum];
        if (quantification.kind == QuantityKind::reporters) {
            return channel < spectrum.reporters.size() && spectrum.reporters[channel] > 0;
        }
        return quantification.channels.empty() ||
               labels.channel_of(spectrum.matches.hits[id.rank - 1].peptide) == channel;
    };
    std::vector<std::size_t> counts(layout.samples.size());
    for (const auto peptide : protein.peptides) {
        for (const HitId id : peptides[peptide].form.hits) {
            for (std::size_t channel = 0; channel < std::max<std::size_t>(quantification.channels.size(), 1);
                 ++channel) {
                if (const auto assay = layout.assay_of(result.spectra[id.spectrum].run, channel);
                    assay && is_in(id, channel)) {
                    ++counts[layout.assays[*assay].sample];
                }
            }
        }
    }
    return counts;
}

} // namespace peptail
