#include "core/localisation/placements.h"

#include "core/chemistry/unimod.h"
#include "core/scoring/shifted_sites.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace peptail {
namespace {

/// Unimod's masses for a residue cover under 1% of the range of shifts, and most real shifts are among them.
const double ln_odds_of_listed_site = std::log(20.0);
/// Beyond this, most masses are near some entry.
constexpr double widest_telling_reach = 0.05; // Da

void insert_in_order(std::vector<PlacedModification>& modifications, const PlacedModification& added) {
    modifications.insert(std::ranges::upper_bound(modifications, added.position, {}, &PlacedModification::position),
                         added);
}

char letter_at(const std::string& sequence, int position) {
    return position < 0 ? 'n' : position < std::ssize(sequence) ? sequence[position] : 'c';
}

std::vector<double> posteriors(std::span<const Placing> placings,
                               const std::function<double(const Peptide&)>& ln_likelihood) {
    if (placings.size() == 1) {
        return {1};
    }
    std::vector<double> weights;
    weights.reserve(placings.size());
    for (const auto& placing : placings) {
        weights.push_back(placing.ln_prior + ln_likelihood(placing.isomer.peptide));
    }
    const double highest = std::ranges::max(weights);
    std::ranges::transform(weights, weights.begin(), [highest](double weight) { return std::exp(weight - highest); });
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::ranges::transform(weights, weights.begin(), [sum](double weight) { return weight / sum; });
    return weights;
}

} // namespace

std::vector<Placing> placings_of(std::vector<ModifiedPeptide> isomers) {
    std::vector<Placing> placings;
    placings.reserve(isomers.size());
    for (auto& isomer : isomers) {
        placings.push_back({std::move(isomer)});
    }
    return placings;
}

std::vector<Placing> placings_of(std::span<const ModifiedPeptide> isomers, double shift, double reach) {
    const auto listed = reach <= widest_telling_reach ? modifications_near(shift, reach) : std::vector<UnimodEntry>();
    std::vector<Placing> placings;
    for (const auto& isomer : isomers) {
        const auto masses = residue_masses(isomer.peptide);
        const auto length = static_cast<int>(masses.size());
        for (int residue = 0; residue < length; ++residue) {
            if (can_bear_shift(masses[residue], shift, residue == 0 || residue + 1 == length)) {
                const bool is_listed = is_known_at(listed, isomer.peptide.sequence, residue);
                auto& placed = placings.emplace_back(Placing{isomer, is_listed ? ln_odds_of_listed_site : 0}).isomer;
                insert_in_order(placed.peptide.modifications, {residue, shift});
                insert_in_order(placed.variable, {residue, shift});
            }
        }
        placings.push_back({isomer, 0, false});
    }
    return placings;
}

void localise(Hit& hit, std::span<const Placing> placings, const std::function<double(const Peptide&)>& ln_likelihood) {
    const auto chances = posteriors(placings, ln_likelihood);
    std::map<std::pair<std::string, int>, double> by_site;
    std::vector<std::size_t> whole;
    for (std::size_t i = 0; i < placings.size(); ++i) {
        for (const auto& [position, mass, name] : placings[i].isomer.variable) {
            by_site[{site_name(name, mass), position}] += chances[i];
        }
        if (placings[i].is_whole) {
            whole.push_back(i);
        }
    }
    std::ranges::stable_sort(whole, std::greater(), [&](std::size_t i) { return chances[i]; });
    hit.peptide = placings[whole.at(0)].isomer.peptide;
    hit.runner_up_isomer = whole.size() > 1 ? to_proforma(placings[whole[1]].isomer.peptide) : "";
    hit.sites.clear();
    for (const auto& [site, chance] : by_site) {
        constexpr double steps = 1000;
        const double probability = std::round(std::min(chance, 1.0) * steps) / steps;
        hit.sites.push_back({site.first, site.second, letter_at(hit.peptide.sequence, site.second), probability});
    }
}

const SiteProbability* site_of(const Hit& hit, const PlacedModification& modification) {
    const auto name = hit.sites.empty() ? std::string() : site_name(modification.name, modification.mass);
    const auto found = std::ranges::find_if(hit.sites, [&](const SiteProbability& site) {
        return site.position == modification.position && site.name == name;
    });
    return found == hit.sites.end() ? nullptr : &*found;
}

std::vector<SiteProbability> possible_sites(const Hit& hit, std::size_t modification) {
    const auto* own = site_of(hit, hit.peptide.modifications.at(modification));
    if (own == nullptr) {
        return {};
    }
    std::vector<const SiteProbability*> taken;
    for (const auto& placed : hit.peptide.modifications) {
        if (const auto* site = site_of(hit, placed); site != nullptr && site->name == own->name) {
            taken.push_back(site);
        }
    }
    const bool is_least_certain = std::ranges::min(taken, {}, &SiteProbability::probability) == own;
    std::vector<SiteProbability> sites;
    bool has_choice = false;
    for (const auto& site : hit.sites) {
        const bool is_free = site.name == own->name && std::ranges::count(taken, &site) == 0;
        has_choice = has_choice || is_free;
        if (&site == own || (is_free && is_least_certain)) {
            sites.push_back(site);
        }
    }
    return has_choice ? sites : std::vector<SiteProbability>();
}

} // namespace peptail
