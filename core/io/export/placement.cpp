#include "core/io/export/placement.h"

#include "core/chemistry/masses.h"

#include <algorithm>

namespace peptail {
namespace {

/// A made decoy is its target reversed, but perhaps for the first residue, the last, or both.
std::vector<std::string> possible_targets(const std::string& decoy) {
    std::vector<std::string> targets(decoy.size() >= 2 ? 4 : 0, decoy);
    for (std::size_t i = 0; i < targets.size(); ++i) {
        std::reverse(targets[i].begin() + static_cast<int>(i / 2), targets[i].end() - static_cast<int>(i % 2));
    }
    return targets;
}

bool is_alike(std::string_view a, std::string_view b, int changes) {
    for (std::size_t i = 0; i < a.size() && changes >= 0; ++i) {
        changes -= same_residue(a[i], b[i]) ? 0 : 1;
    }
    return changes >= 0;
}

} // namespace

Placement place_in_protein(const SearchResult& result, const Hit& hit, std::uint32_t protein) {
    const auto& entry = result.database->proteins()[protein];
    const auto chain = result.database->sequence(entry);
    const auto& rules = result.settings.index.digestion;
    const auto residue = [&](std::size_t at) { // Before the start, `at` wraps round.
        return at >= chain.size() || chain[at] == ProteinDatabase::chain_end ? '-' : chain[at];
    };
    const auto& sequence = hit.peptide.sequence;
    Placement best;
    for (const auto& peptide : hit.decoy && !entry.decoy ? possible_targets(sequence) : std::vector{sequence}) {
        for (std::size_t at = 0; at + peptide.size() <= chain.size() && best.cleaved_ends < 2; ++at) {
            if (const auto here = chain.substr(at, peptide.size());
                is_alike(here, peptide, hit.variant.empty() ? 0 : 1)) {
                const char before = residue(at - 1);
                const char after = residue(at + here.size());
                const bool starts = before == '-' || rules.enzyme.cuts(before, here.front()) ||
                                    (rules.clip_initial_met && before == 'M' && residue(at - 2) == '-');
                const bool ends = after == '-' || rules.enzyme.cuts(here.back(), after);
                if (const int cleaved = (starts ? 1 : 0) + (ends ? 1 : 0); cleaved > best.cleaved_ends) {
                    best = {at, before, after, cleaved};
                }
            }
        }
    }
    return best;
}

std::vector<Spelling> spellings_of(const SearchResult& result, const Hit& hit) {
    std::vector<Spelling> spellings;
    for (const auto protein : hit.proteins) {
        const auto& entry = result.database->proteins()[protein];
        const auto placement = place_in_protein(result, hit, protein);
        const bool made_decoy = hit.decoy && !entry.decoy;
        auto peptide = hit.peptide;
        if (placement.found() && !made_decoy && hit.variant.empty()) {
            peptide.sequence = result.database->sequence(entry).substr(placement.start, peptide.sequence.size());
        }
        const auto known = std::ranges::find(spellings, peptide, &Spelling::peptide);
        auto& spelling = known == spellings.end() ? spellings.emplace_back(Spelling{peptide, {}}) : *known;
        spelling.occurrences.push_back({protein, placement});
    }
    return spellings;
}

} // namespace peptail
