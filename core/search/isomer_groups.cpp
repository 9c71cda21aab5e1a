#include "core/search/isomer_groups.h"

#include <algorithm>
#include <queue>
#include <utility>

namespace peptail {
namespace {

/// Thousands tie where nothing matches. Their order is that of their masses and hashes, which favours neither side.
constexpr int most_ties = 500;

/// The lowest score among the best `count`.
float entry_score(std::span<const ScoredCandidate> scored, std::size_t count) {
    std::priority_queue<float, std::vector<float>, std::greater<>> best;
    for (const auto& one : scored.first(std::min(count, scored.size()))) {
        best.push(one.score);
    }
    float entry = best.empty() ? 0 : best.top();
    for (const auto& one : scored.subspan(best.size())) {
        if (one.score > entry) {
            best.pop();
            best.push(one.score);
            entry = best.top();
        }
    }
    return entry;
}

/// The group of `own`, which is an element of `scored`. Of equal scores, the first is the best. It marks the members in
/// `is_grouped`.
IsomerGroup group_of(const PeptideIndex& index, std::span<const ScoredCandidate> scored, const ScoredCandidate& own,
                     std::vector<bool>& is_grouped) {
    if (!index.is_modified(own.candidate)) {
        return {own};
    }
    const double mass = index.neutral_mass(own.candidate);
    const auto is_isobaric = [&](const ScoredCandidate& other) {
        return std::abs(index.neutral_mass(other.candidate) - mass) <= (isomer_reach + 0.5) * fixed_mass_unit;
    };
    const auto* first = &own;
    while (first != scored.data() && is_isobaric(first[-1])) {
        --first;
    }
    const auto sequence = index.sequence_hash(own.candidate);
    const auto& span = index.span(own.candidate);
    std::vector<ScoredCandidate> members;
    for (const auto* other = first; other != scored.data() + scored.size() && is_isobaric(*other); ++other) {
        const auto& its = index.span(other->candidate);
        // Isomers nearly always stand for the same place in the database, which spares reading their residues.
        const bool may_be_isomer = its.offset == span.offset || its.starts_protein || its.ends_protein ||
                                   span.starts_protein || span.ends_protein;
        if (may_be_isomer && its.length == span.length && !is_grouped[other - scored.data()] &&
            index.sequence_hash(other->candidate) == sequence) {
            is_grouped[other - scored.data()] = true;
            members.push_back(*other);
        }
    }
    std::ranges::stable_sort(members, std::greater(), &ScoredCandidate::score);
    return {members.front(), {members.begin() + 1, members.end()}};
}

} // namespace

std::vector<IsomerGroup> best_isomer_groups(const PeptideIndex& index, std::span<const ScoredCandidate> scored,
                                            std::size_t count) {
    std::vector<IsomerGroup> groups;
    for (std::size_t looked_at = count;; looked_at *= 3) {
        const float entry = entry_score(scored, looked_at);
        groups.clear();
        std::vector<bool> is_grouped(scored.size());
        for (int ties_left = most_ties; const auto& one : scored) {
            const bool enters = one.score > entry || (one.score == entry && ties_left-- > 0);
            if (enters && !is_grouped[&one - scored.data()]) {
                groups.push_back(group_of(index, scored, one, is_grouped));
            }
        }
        if (groups.size() >= count || looked_at >= scored.size()) {
            break;
        }
    }
    std::ranges::sort(groups, {},
                      [](const IsomerGroup& group) { return std::pair(-group.best.score, group.best.candidate); });
    if (groups.size() > count) {
        const float lowest = groups[count - 1].best.score;
        std::erase_if(groups, [lowest](const IsomerGroup& group) { return group.best.score < lowest; });
    }
    return groups;
}

} // namespace peptail
