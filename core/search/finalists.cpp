#include "core/search/finalists.h"

#include "core/support/messages.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

namespace peptail {
namespace {

/// RAId_DbS gives a peptide an effective database size by its missed cleavages, and by whether it is canonical.
constexpr std::size_t peptide_class_count = 2 * (longest_peptide + 1);

std::size_t class_of(const PeptideSpan& span) {
    return 2 * span.missed_cleavages + (span.canonical() ? 1 : 0);
}

} // namespace

void Finalists::thin_contenders(const SearchSettings& settings) {
    std::ranges::sort(contenders, {}, [](const Contender& one) { return one.standing.sort_key(); });
    // Peptides of one class compete with the same number of others, and so are in their final order already.
    std::array<std::size_t, peptide_class_count> seen{};
    std::erase_if(contenders, [&](const Contender& one) {
        const std::size_t peptide_class = size ? class_of(one.standing.span) : one.standing.shifted ? 1 : 0;
        ++seen[peptide_class];
        return seen[peptide_class] > kept_hits(settings);
    });
    if (contenders.capacity() > 4 * contenders.size()) {
        contenders.shrink_to_fit();
    }
}

SpectrumMatches Finalists::take_matches(const SearchSettings& settings) {
    constexpr double least_e_value = 1e-300;
    if (hits.empty()) {
        return {candidates, {}, skip_reason.empty() ? Stored::tr("no candidate peptide") : skip_reason};
    }
    std::vector<double> ln_e;
    ln_e.reserve(standings.size());
    // Shifted and unshifted candidates each get half of an E-value. The few unshifted ones then win any tie.
    const double halves = candidates > 0 && shifted_trials > 0 ? 2 : 1;
    for (const auto& one : standings) {
        const double unshifted = size ? size->of(one.span, settings.database_size) : static_cast<double>(candidates);
        ln_e.push_back(one.ln_p + std::log(halves * (one.shifted ? shifted_trials : unshifted)));
    }
    std::vector<std::size_t> order(hits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return std::pair(ln_e[i], standings[i].sort_key()); });
    if (shifted_trials > 0) { // A shift can stand in for a variable modification, or for another precursor.
        std::set<std::string> seen;
        std::erase_if(order, [&](std::size_t i) {
            return !seen.insert(with_leucine(hits[i].peptide.sequence)).second && hits[i].shifted;
        });
    }
    order.resize(std::min(order.size(), kept_hits(settings)));

    SpectrumMatches matches{candidates + static_cast<std::size_t>(shifted_trials)};
    matches.hits.reserve(order.size());
    for (const auto i : order) {
        matches.hits.push_back(std::move(hits[i]));
        matches.hits.back().e_value = std::max(std::exp(ln_e[i]), least_e_value);
    }
    *this = {};
    return matches;
}

} // namespace peptail
