#include "core/database/digestion.h"

#include "core/chemistry/masses.h"

#include <algorithm>

namespace peptail {
namespace {

/// The places before which the enzyme cuts, and then the chain's end.
std::vector<int> cuts_of(std::string_view chain, const Enzyme& enzyme) {
    std::vector<int> cuts(chain.size() + 1);
    std::size_t count = 0;
    for (int i = 1; i < std::ssize(chain); ++i) {
        cuts[count] = i;
        count += enzyme.cuts(chain[i - 1], chain[i]) ? 1 : 0;
    }
    cuts[count] = static_cast<int>(chain.size());
    cuts.resize(count + 1);
    return cuts;
}

std::size_t digest_chain(std::string_view chain, PeptideSpan origin, bool clip_met, const DigestionRules& rules,
                         std::vector<PeptideSpan>& spans) {
    const auto size = static_cast<int>(chain.size());
    const auto cuts = cuts_of(chain, rules.enzyme);
    const bool unspecific = rules.specificity == Specificity::none;
    const bool any_start = rules.specificity != Specificity::full;
    std::size_t ambiguous = 0;
    int unknown = -1; // The first residue without a mass, from `start` on
    auto next_cut = cuts.begin();
    for (int start = 0; start < size; start = any_start || (start == 0 && clip_met) ? start + 1 : *next_cut) {
        PeptideSpan span = origin;
        span.offset += start;
        span.starts_protein = start == 0 || (start == 1 && clip_met);
        span.canonical_start = span.starts_protein || *next_cut == start;
        next_cut += *next_cut == start ? 1 : 0;
        if (unknown < start) {
            unknown = static_cast<int>(std::find_if(chain.begin() + start, chain.end(),
                                                    [](char letter) { return residue_mass(letter) == 0; }) -
                                       chain.begin());
        }
        const bool any_end = unspecific || (rules.specificity == Specificity::semi && span.canonical_start);
        int end = start + rules.min_length;
        for (auto cut = next_cut; cut != cuts.end() && end <= start + rules.max_length; ++cut) {
            for (end = any_end ? end : std::max(end, *cut); end <= std::min(*cut, start + rules.max_length); ++end) {
                span.length = static_cast<std::uint8_t>(end - start);
                span.canonical_end = end == *cut;
                span.ends_protein = end == size;
                if (end <= unknown) {
                    spans.push_back(span);
                } else {
                    ++ambiguous;
                }
            }
            if (++span.missed_cleavages > rules.missed_cleavages && !unspecific) {
                break;
            }
        }
    }
    return ambiguous;
}

} // namespace

std::size_t digest(const ProteinDatabase& database, const Protein& protein, const DigestionRules& rules,
                   std::vector<PeptideSpan>& spans) {
    spans.clear();
    const auto sequence = database.sequence(protein);
    std::size_t ambiguous = 0;
    for (std::size_t start = 0; start < sequence.size();) {
        const auto end = std::min(sequence.find(ProteinDatabase::chain_end, start), sequence.size());
        const PeptideSpan origin{.offset = static_cast<std::uint32_t>(protein.offset + start),
                                 .from_decoy_protein = protein.decoy};
        ambiguous += digest_chain(sequence.substr(start, end - start), origin,
                                  rules.clip_initial_met && sequence[start] == 'M', rules, spans);
        start = end + 1;
    }
    return ambiguous;
}

} // namespace peptail
