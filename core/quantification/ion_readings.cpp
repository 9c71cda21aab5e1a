#include "core/quantification/ion_readings.h"

#include "core/quantification/normalisation.h"
#include "core/support/even_sample.h"
#include "core/support/messages.h"

#include <fmt/format.h>

#include <set>

namespace peptail {

ReporterUse reporter_use(const SearchResult& result, HitId hit) {
    const auto& spectrum = result.spectra[hit.spectrum];
    const auto is_accepted = [](const Hit& one) { return !one.decoy; };
    if (std::ranges::none_of(spectrum.reporters, [](float intensity) { return intensity > 0; })) {
        return ReporterUse::no_reporters;
    }
    // Even where chimeric spectra count, their reporters count once: for the first peptide.
    if (hit.rank > 1 ||
        (!result.settings.quantify_chimeric && std::ranges::any_of(spectrum.coeluted_hits(), is_accepted))) {
        return ReporterUse::chimeric;
    }
    return spectrum.best().precursor_purity.value_or(1) < result.settings.min_purity ? ReporterUse::impure
                                                                                     : ReporterUse::used;
}

IonReadings::IonReadings(const SearchResult& result, const SampleLayout& layout, std::span<const AcceptedForm> forms)
    : result_(result), layout_(layout) {
    for (std::uint32_t number = 0; const auto& ion : result.quantification.ions) {
        ions_by_peptide_[ion.peptide].push_back(number++);
    }
    for (std::size_t run = 0; run < layout.batch_of.size(); ++run) {
        factors_.try_emplace(group_of(run), layout.assays.size(), 1.0);
    }
    if (result.settings.normalise) {
        normalise(forms);
    }
}

std::size_t IonReadings::group_of(std::size_t run) const {
    return result_.quantification.kind == QuantityKind::reporters ? layout_.batch_of[run]
                                                                  : result_.run_details[run].fraction;
}

std::vector<IonArea> IonReadings::areas_of(const AcceptedForm& form) const {
    std::vector<IonArea> areas;
    const auto ions = ions_by_peptide_.find(form.proforma);
    if (ions == ions_by_peptide_.end()) {
        return areas;
    }
    std::set<std::pair<std::uint32_t, int>> identified; // Runs and charges
    std::set<int> charges;
    for (const HitId id : form.hits) {
        const auto& spectrum = result_.spectra[id.spectrum];
        identified.emplace(spectrum.run, spectrum.matches.hits[id.rank - 1].charge);
        charges.insert(spectrum.matches.hits[id.rank - 1].charge);
    }
    for (const auto ion : ions->second) {
        const int charge = result_.quantification.ions[ion].charge;
        for (const auto& area : std::ranges::equal_range(result_.quantification.areas, ion, {}, &IonArea::ion)) {
            if (area.transfer_q_value ? charges.contains(charge) : identified.contains({area.run, charge})) {
                areas.push_back(area);
            }
        }
    }
    return areas;
}

std::vector<Reading> IonReadings::of(const AcceptedForm& form) const {
    std::vector<Reading> readings;
    for (const auto& area : areas_of(form)) {
        readings.push_back({area.ion, result_.quantification.ions[area.ion].charge, area.run, area.channel, area.area});
    }
    for (const HitId id : form.hits) {
        const auto& spectrum = result_.spectra[id.spectrum];
        const int charge = spectrum.best().charge;
        const auto intensities =
            reporter_use(result_, id) == ReporterUse::used ? spectrum.reporter_amounts() : std::span<const float>();
        for (std::uint32_t channel = 0; channel < intensities.size(); ++channel) {
            readings.push_back({static_cast<std::size_t>(charge), charge, spectrum.run, channel, intensities[channel]});
        }
    }
    std::erase_if(readings,
                  [this](const Reading& one) { return one.intensity <= 0 || !layout_.assay_of(one.run, one.channel); });
    return readings;
}

std::vector<Profile> IonReadings::profiles_of(const AcceptedForm& form) const {
    std::map<std::size_t, std::size_t> rows;
    std::vector<Profile> profiles;
    for (const auto& reading : of(form)) {
        const auto [row, is_new] = rows.try_emplace(reading.ion, profiles.size());
        auto& profile = is_new ? profiles.emplace_back(layout_.assays.size()) : profiles[row->second];
        const std::size_t assay = layout_.assay_of(reading.run, reading.channel).value();
        profile[assay] += reading.intensity * factors_.at(group_of(reading.run))[assay];
    }
    return profiles;
}

void IonReadings::normalise(std::span<const AcceptedForm> forms) {
    constexpr std::size_t most_values = 2'000'000;
    constexpr double suspect_factor = 10;
    constexpr std::size_t few_proteins = 10;
    const std::size_t assays = layout_.assays.size();
    std::map<std::size_t, std::vector<Profile>> by_group;
    std::set<std::uint32_t> proteins;
    for (const auto form : even_positions(forms.size(), most_values / std::max<std::size_t>(assays, 1))) {
        std::map<std::pair<std::size_t, std::size_t>, Profile> profiles;
        for (const auto& reading : of(forms[form])) {
            auto& profile = profiles.try_emplace({group_of(reading.run), reading.ion}, assays).first->second;
            profile[layout_.assay_of(reading.run, reading.channel).value()] += reading.intensity;
            proteins.insert(forms[form].best->proteins.front());
        }
        for (auto& [key, profile] : profiles) {
            by_group[key.first].push_back(std::move(profile));
        }
    }
    std::set<std::string> left_alone;
    std::set<std::string> weak;
    for (const auto& [group, profiles] : by_group) {
        const auto factors = normalising_factors(profiles, assays);
        std::vector<std::size_t> measured;
        for (std::size_t assay = 0; assay < assays; ++assay) {
            if (std::ranges::any_of(profiles, [assay](const Profile& profile) { return profile[assay] > 0; })) {
                measured.push_back(assay);
            }
        }
        for (const auto assay : measured) {
            const auto& name = layout_.samples[layout_.assays[assay].sample].name;
            factors_.at(group)[assay] = factors[assay].value_or(1);
            if (!factors[assay] && measured.size() > 1) {
                left_alone.insert(name);
            } else if (factors[assay] > suspect_factor) {
                weak.insert(name);
            }
        }
    }
    if (!left_alone.empty()) {
        remarks_.push_back(Stored::tr("These samples share too few peptides with the others to be normalised: {}.",
                                      fmt::join(left_alone, ", ")));
    }
    if (!weak.empty()) {
        remarks_.push_back(Stored::tr("Normalisation raised these samples more than tenfold, so leave them out of the "
                                      "design if they are blanks: {}.",
                                      fmt::join(weak, ", ")));
    }
    if (assays > 1 && !proteins.empty() && proteins.size() < few_proteins) {
        remarks_.emplace_back(Stored::tr("Normalisation takes most peptides to be unchanged, which is doubtful among "
                                         "so few proteins. The setting normalise turns it off."));
    }
}

} // namespace peptail
