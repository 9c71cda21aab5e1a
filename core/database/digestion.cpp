#include "core/database/digestion.h"

#include "core/chemistry/masses.h"

#include <algorithm>

namespace peptail {
namespace {

/// The positions before which the enzyme cuts, and then the chain's end.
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
    const auto start_after = [&](int start) {
        const bool at_clipped_met = start == 0 && clip_met;
        return any_start || at_clipped_met ? start + 1 : *next_cut;
    };
    for (int start = 0; start < size; start = start_after(start)) {
        PeptideSpan span = origin;
        span.offset += start;
        span.starts_protein = start == 0 || (start == 1 && clip_met);
        span.canonical_start = span.starts_protein || *next_cut == start;
        next_cut += *next_cut == start ? 1 : 0;
        if (unknown < start) {
            const auto has_no_mass = [](char letter) { return residue_mass(letter) == 0; };
            unknown = static_cast<int>(std::find_if(chain.begin() + start, chain.end(), has_no_mass) - chain.begin());
        }
        const bool any_end = unspecific || (rules.specificity == Specificity::semi && span.canonical_start);
        int end = start + rules.min_length;
        const int last_end = start + rules.max_length;
        for (auto cut = next_cut; cut != cuts.end() && end <= last_end; ++cut) {
            if (!any_end) {
                end = std::max(end, *cut);
            }
            for (; end <= std::min(*cut, last_end); ++end) {
                span.length = static_cast<std::uint8_t>(end - start);
                span.canonical_end = end == *cut;
                span.ends_protein = end == size;
                if (end <= unknown) {
                    spans.push_back(span);
                } else {
                    ++ambiguous;
                }
            }
            ++span.missed_cleavages;
            if (span.missed_cleavages > rules.missed_cleavages && !unspecific) {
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
