#include "core/database/digestion.h"

#include "core/chemistry/masses.h"

#include <algorithm>

namespace peptail {
namespace {

std::size_t digest_chain(std::string_view chain, PeptideSpan origin, bool clip_met, const DigestionRules& rules,
                         std::vector<PeptideSpan>& spans) {
    const auto size = static_cast<int>(chain.size());
    std::vector<char> cut_before(size + 1, 1);
    for (int i = 1; i < size; ++i) {
        cut_before[i] = rules.enzyme.cuts(chain[i - 1], chain[i]) ? 1 : 0;
    }
    const bool unspecific = rules.specificity == Specificity::none;
    std::size_t ambiguous = 0;
    for (int start = 0; start < size; ++start) {
        PeptideSpan span = origin;
        span.offset += start;
        span.starts_protein = start == 0 || (start == 1 && clip_met);
        span.canonical_start = span.starts_protein || cut_before[start] != 0;
        if (!span.canonical_start && rules.specificity == Specificity::full) {
            continue;
        }
        const bool any_end = unspecific || (rules.specificity == Specificity::semi && span.canonical_start);
        bool known = true;
        for (int end = start + 1; end <= std::min(size, start + rules.max_length); ++end) {
            known = known && residue_mass(chain[end - 1]) > 0;
            span.canonical_end = cut_before[end] != 0;
            if ((span.canonical_end || any_end) && end - start >= rules.min_length) {
                span.length = static_cast<std::uint8_t>(end - start);
                span.ends_protein = end == size;
                if (known) {
                    spans.push_back(span);
                } else {
                    ++ambiguous;
                }
            }
            if (span.canonical_end && ++span.missed_cleavages > rules.missed_cleavages && !unspecific) {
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
