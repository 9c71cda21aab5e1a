#include "core/inspection/trial_searches.h"

#include "core/search/sample_trials.h"
#include "core/support/messages.h"

#include <algorithm>
#include <functional>

namespace peptail {
namespace {

constexpr Tolerance wide_precursors{3};
constexpr Tolerance wide_fragments{0.5};

/// The usual score, on the commonest peptides only, since a dozen of these must not take long. The E-values make
/// decoys needless.
SearchSettings quick_settings(const SearchSettings& own) {
    auto quick = resolve_settings({{"preset", {"high-res"}},
                                   {"missed-cleavages", {"1"}},
                                   {"length", {"7-30"}},
                                   {"decoys", {"none"}},
                                   {"rescore", {"false"}},
                                   {"precursors", {"recorded"}},
                                   {"top", {"1"}}});
    quick.index.digestion.enzyme = own.index.digestion.enzyme;
    quick.index.modifications = own.index.modifications;
    quick.index.modifications.max_variable = 1;
    quick.memory_gb = own.memory_gb;
    return quick;
}

/// With no modification but those of cysteine.
SearchSettings unlabelled(SearchSettings settings) {
    auto& rules = settings.index.modifications;
    std::erase_if(rules.fixed, std::not_fn(is_of_cysteine));
    rules.variable.clear();
    return settings;
}

void add_enzyme_trials(const SearchSettings& quick, std::vector<Trial>& trials) {
    for (const std::string name : tried_enzymes) {
        if (name != quick.index.digestion.enzyme.name()) {
            trials.push_back({Cause::enzyme, name, Stored::tr("Search again with the enzyme {}.", name), quick});
            trials.back().settings.index.digestion.enzyme = Enzyme(name);
        }
    }
}

void add_label_trials(const SearchSettings& quick, std::vector<Trial>& trials) {
    const auto& own = quick.index.modifications.fixed;
    const auto bare = unlabelled(quick);
    if (bare.index.modifications.fixed != own) {
        trials.push_back({Cause::label, Stored::tr("no label"),
                          Stored::tr("Search again with no fixed modification but that of cysteine."), bare});
    }
    for (const std::string label : {"TMT6plex", "TMTpro", "iTRAQ4plex", "Dimethyl"}) {
        const auto name = label == "TMTpro" ? "TMTpro/iTRAQ8plex" : label; // They differ by 0.002 Da.
        Trial trial{Cause::label, name,
                    Stored::tr("Search again with {} as a fixed modification of K and of the N terminus.", name), bare};
        auto& fixed = trial.settings.index.modifications.fixed;
        fixed.push_back(parse_modification("K+" + label));
        fixed.push_back(parse_modification("nterm+" + label));
        if (!std::ranges::is_permutation(fixed, own)) {
            trials.push_back(std::move(trial));
        }
    }
}

} // namespace

std::vector<Trial> trials_for(const SearchResult& result) {
    const auto quick = quick_settings(result.settings);
    std::vector<Trial> trials{
        {Cause::other_settings, Stored::tr("the other settings at their defaults"),
         Stored::tr("Search again, changing only the enzyme and the modifications from their defaults."), quick},
        {Cause::tolerance, Stored::tr("wide tolerances"),
         Stored::tr("Search again with the preset auto, and let it measure the tolerances."), quick,
         Instrument{wide_precursors, wide_fragments, 0, 0, {0}}}};
    add_label_trials(quick, trials);
    add_enzyme_trials(quick, trials);

    const auto phospho = parse_modification("STY+Phospho");
    if (std::ranges::count(quick.index.modifications.variable, phospho.name, &Modification::name) == 0) {
        trials.push_back({Cause::modification, phospho.name,
                          Stored::tr("Search again with Phospho as a variable modification of S, T and Y."), quick});
        trials.back().settings.index.modifications.variable = {phospho};
    }
    const bool by_collision = result.spectra.empty() || result.spectra[0].spectrum.activation == Activation::collision;
    const std::string other = by_collision ? "etd" : "cid";
    trials.push_back({Cause::activation, other, Stored::tr("Search again with the activation {}.", other), quick,
                      std::nullopt, by_collision ? Activation::electron : Activation::collision});
    return trials;
}

int run_trial(const Trial& trial, const std::shared_ptr<const ProteinDatabase>& database, std::vector<Spectrum> spectra,
              std::vector<Instrument> instruments, const std::stop_token& stop) {
    constexpr double telling_e_value = 0.001;
    for (auto& spectrum : spectra) {
        spectrum.activation = trial.activation.value_or(spectrum.activation);
    }
    for (auto& instrument : instruments) {
        instrument = trial.instrument.value_or(instrument);
        if (instrument.precursor_tolerance.at(1000) > wide_precursors.value) {
            instrument.precursor_tolerance = wide_precursors;
        }
    }
    IndexCache indexes(std::make_shared<PeptideSpace>(database, trial.settings.index, stop));
    const auto matches = SlicedSearcher(indexes, trial.settings, stop).search(spectra, {}, instruments);
    return static_cast<int>(std::ranges::count_if(matches, [](const SpectrumMatches& one) {
        return !one.hits.empty() && !one.hits[0].decoy && one.hits[0].e_value <= telling_e_value;
    }));
}

} // namespace peptail
