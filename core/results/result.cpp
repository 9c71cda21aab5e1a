#include "core/results/result.h"

#include "core/settings/methods.h"
#include "core/statistics/fdr.h"

#include <algorithm>
#include <map>
#include <set>

namespace peptail {

namespace {

std::vector<Competitor> by_e_value(std::span<const Hit* const> hits) {
    std::vector<Competitor> competitors;
    competitors.reserve(hits.size());
    for (const Hit* hit : hits) {
        competitors.push_back({hit->e_value, hit->decoy});
    }
    return competitors;
}

/// Gives `q_values_of` the hits of one class at a time, with their indices, and puts its answers in the hits' order.
std::vector<double> within_classes(std::span<const Hit* const> hits, const auto& q_values_of) {
    std::map<FdrClass, std::vector<std::size_t>> classes;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        classes[hits[i]->fdr_class()].push_back(i);
    }
    std::vector<double> q_values(hits.size());
    for (const auto& [kind, indices] : classes) {
        const auto own = q_values_of(kind, indices);
        for (std::size_t i = 0; i < indices.size(); ++i) {
            q_values[indices[i]] = own[i];
        }
    }
    return q_values;
}

/// For each hit, the false targets that its E-value promises beyond those of the next better one. So they add up to
/// Sorić's number of false hits.
std::vector<double> error_bounds(std::span<const Hit* const> hits, std::size_t searches, double target_share) {
    std::multimap<double, std::size_t> targets;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        if (!hits[i]->decoy) {
            targets.emplace(hits[i]->e_value, i);
        }
    }
    std::vector<double> bounds(hits.size());
    for (double better = 0; const auto& [e_value, i] : targets) {
        bounds[i] = target_share * static_cast<double>(searches) * (e_value - std::exchange(better, e_value));
    }
    return bounds;
}

template <class Item>
std::vector<Item> at_indices(std::span<const Item> items, std::span<const std::size_t> indices) {
    std::vector<Item> chosen;
    chosen.reserve(indices.size());
    for (const auto i : indices) {
        chosen.push_back(items[i]);
    }
    return chosen;
}

} // namespace

std::vector<double> soric_q_values_by_class(std::span<const Hit* const> hits, std::span<const Competitor> competitors,
                                            std::size_t searches, double target_share) {
    return within_classes(hits, [&](FdrClass /*kind*/, std::span<const std::size_t> indices) {
        return soric_q_values(at_indices(competitors, indices), searches, target_share);
    });
}

void SearchResult::set_runs(std::vector<Run> all) {
    run_details = std::move(all);
    runs = run_names(run_details);
    std::vector<std::set<std::uint32_t>> used(runs.size());
    for (const auto& spectrum : spectra) {
        used.at(spectrum.run).insert(spectrum.instrument);
    }
    for (std::size_t i = 0; i < runs.size(); ++i) {
        Run& run = run_details[i];
        run.name = runs[i];
        run.sample = run.sample.empty() ? default_sample(run.name) : run.sample;
        run.instruments.clear();
        for (const auto instrument : used[i]) {
            run.instruments.push_back(instrument_of({.instrument = instrument}));
        }
    }
}

Instrument SearchResult::instrument_of(const SearchedSpectrum& spectrum) const {
    return instruments.empty() ? settings.instrument() : instruments.at(spectrum.instrument);
}

std::uint32_t SearchResult::enter(const Instrument& instrument) {
    const auto index = static_cast<std::uint32_t>(std::ranges::find(instruments, instrument) - instruments.begin());
    if (index == instruments.size()) {
        instruments.push_back(instrument);
    }
    return index;
}

std::span<const Hit> SearchResult::listed_hits(const SearchedSpectrum& spectrum) const {
    const std::span hits = spectrum.matches.hits;
    return settings.top > 0 ? hits.first(std::min<std::size_t>(hits.size(), settings.top)) : hits;
}

std::span<const Hit> SearchResult::listed_leading_hits(const SearchedSpectrum& spectrum) const {
    const auto listed = listed_hits(spectrum);
    return listed.first(std::min(listed.size(), spectrum.leading_hits().size()));
}

bool SearchResult::trusts_e_values() const {
    return reliability_of(settings.score, settings.null_model) != Reliability::far_too_bold;
}

std::size_t SearchResult::spectra_read() const {
    std::size_t count = spectra.size();
    for (const auto& entry : skipped) {
        count += entry.second;
    }
    return count;
}

std::size_t SearchResult::accepted(double fdr) const {
    return std::ranges::count_if(spectra, [fdr](const SearchedSpectrum& one) { return one.best().accepted(fdr); });
}

std::size_t SearchResult::coeluted(double fdr) const {
    return std::ranges::count_if(spectra, [fdr](const SearchedSpectrum& one) {
        return std::ranges::any_of(one.coeluted_hits(), [fdr](const Hit& hit) { return hit.accepted(fdr); });
    });
}

std::string SearchResult::accession(std::uint32_t protein, bool decoy) const {
    const Protein& entry = database->proteins()[protein];
    return decoy && !entry.decoy ? "DECOY_" + entry.accession : entry.accession;
}

std::string SearchResult::accessions(std::span<const std::uint32_t> proteins, bool decoy) const {
    std::string joined;
    for (const auto protein : proteins) {
        joined += joined.empty() ? "" : ";";
        joined += accession(protein, decoy);
    }
    return joined;
}

std::vector<double> SearchResult::q_values(std::span<const Hit* const> competitors, const Ranking& ranking) const {
    if (!has_decoys) {
        return trusts_e_values()
                   ? soric_q_values_by_class(competitors, by_e_value(competitors), spectra.size(), target_share())
                   : std::vector<double>(competitors.size(), 1);
    }
    return within_classes(competitors, [&](FdrClass kind, std::span<const std::size_t> indices) {
        const auto hits = at_indices(competitors, indices);
        std::vector<RankedHit> ranked;
        ranked.reserve(hits.size());
        for (const Hit* hit : hits) {
            ranked.push_back({ranking(*hit), hit->decoy});
        }
        if (kind == FdrClass::ordinary || !trusts_e_values()) {
            return competition_q_values(ranked);
        }
        // Such a class seldom has the 100 hits that (decoys + 1) / targets needs to reach 1%.
        return small_sample_q_values(ranked, error_bounds(hits, spectra.size(), target_share()));
    });
}

void assign_q_values(SearchResult& result) {
    assign_q_values(result, result.spectra.size());
}

void assign_q_values(SearchResult& result, std::size_t searches) {
    std::vector<const Hit*> best;
    best.reserve(result.spectra.size());
    for (const auto& spectrum : result.spectra) {
        best.push_back(&spectrum.best());
    }
    const auto q_values = result.q_values(best);
    const bool has_soric = result.trusts_e_values();
    const auto soric = soric_q_values_by_class(best, by_e_value(best), searches, result.target_share());
    for (std::size_t i = 0; i < best.size(); ++i) {
        Hit& hit = result.spectra[i].matches.hits.front();
        hit.q_value = result.has_decoys || !has_soric ? q_values[i] : soric[i];
        hit.soric_q_value = has_soric ? std::optional(soric[i]) : std::nullopt;
    }
}

} // namespace peptail
