#include "core/proteins/peptide_rows.h"

#include "core/support/random.h"
#include "core/support/sorting.h"
#include "core/support/threads.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t grouped_together = 8192;

/// Each search can give a false hit: that of a spectrum, and that of the peaks which an accepted peptide leaves.
std::size_t searches_in(const SearchResult& result) {
    const auto coeluted = result.coeluted(coelution_fdr);
    return result.spectra.size() + (coeluted > 0 ? result.accepted(coelution_fdr) + coeluted : 0);
}

/// The same for all isomers of a sequence. A measured shift counts to the nearest nominal mass.
std::uint64_t isomer_hash(const Hit& hit) {
    double added = 0;
    for (const auto& modification : hit.peptide.modifications) {
        added += modification.mass;
    }
    const auto rounded = std::llround(hit.shifted ? added / nominal_spacing : added * 1000);
    std::uint64_t hash = mix_bits(2 * static_cast<std::uint64_t>(rounded) + (hit.shifted ? 1 : 0));
    for (const char letter : hit.peptide.sequence) {
        hash = mix_bits(hash + static_cast<std::uint64_t>(letter == 'I' ? 'L' : letter));
    }
    return hash;
}

/// What grouping needs of a hit. A large study's hits are too far apart in memory to be visited more than once.
struct Member {
    const Hit* hit = nullptr; ///< Null if it is left out
    std::uint32_t spectrum = 0;
    int rank = 0;
    double standing = 0;
    double e_value = 0;
};

/// A peptide's members, as a range of their order.
struct MemberRange {
    double standing = 0;
    std::uint32_t earliest = 0;
    std::uint32_t first = 0;
    std::uint32_t end = 0;
};

/// The peptides, from the best on.
std::vector<MemberRange> member_ranges(std::span<const Member> members, std::span<const std::uint64_t> hashes,
                                       std::span<const std::uint32_t> order) {
    std::vector<MemberRange> ranges;
    for (std::uint32_t place = 0; place < order.size(); ++place) {
        const auto& member = members[order[place]];
        if (place == 0 || hashes[order[place]] != hashes[order[place - 1]]) {
            ranges.push_back({member.standing, order[place], place});
        }
        ranges.back().standing = std::min(ranges.back().standing, member.standing);
        ranges.back().end = place + 1;
    }
    std::ranges::sort(ranges, {}, [](const MemberRange& one) { return std::tuple(one.standing, one.earliest); });
    return ranges;
}

/// Returns the row's lowest E-value.
double fill_row(std::span<const Member> members, std::span<const std::uint32_t> own, PeptideRow& row) {
    row.hits.reserve(own.size());
    row.ids.reserve(own.size());
    const Member* best = &members[own.front()];
    double lowest = best->e_value;
    for (const auto index : own) {
        const Member& member = members[index];
        best = member.standing < best->standing ? &member : best;
        lowest = std::min(lowest, member.e_value);
        row.hits.push_back(member.hit);
        row.ids.push_back({member.spectrum, member.rank});
    }
    row.best = best->hit;
    row.best_id = {best->spectrum, best->rank};
    return lowest;
}

} // namespace

double PeptideRow::best_e_value() const {
    return std::ranges::min(hits, {}, &Hit::e_value)->e_value;
}

std::vector<const Hit*> leading_hits(const SearchResult& result) {
    std::vector<const Hit*> hits;
    for (const auto& spectrum : result.spectra) {
        for (const auto& hit : spectrum.leading_hits()) {
            hits.push_back(&hit);
        }
    }
    return hits;
}

std::vector<PeptideRow> peptide_rows(const SearchResult& result) {
    return peptide_rows(result, {});
}

std::vector<PeptideRow> peptide_rows(const SearchResult& result, const Reviews& reviews) {
    std::vector<const Hit*> hits;
    std::vector<Member> members;
    members.reserve(result.spectra.size());
    for (std::uint32_t spectrum = 0; spectrum < result.spectra.size(); ++spectrum) {
        for (int rank = 0; const Hit& hit : result.spectra[spectrum].leading_hits()) {
            hits.push_back(&hit);
            members.push_back({&hit, spectrum, ++rank});
        }
    }
    const Ranking ranking(std::exchange(hits, {}));
    std::vector<std::uint64_t> hashes(members.size());
    in_parallel_parts(members.size(), grouped_together, [&](std::size_t first, std::size_t end) {
        for (auto i = first; i < end; ++i) {
            const Hit& hit = *members[i].hit;
            const auto verdict = review_of(reviews, {members[i].spectrum, members[i].rank}).verdict;
            members[i].hit = hit.q_value && (hit.decoy || verdict != Verdict::rejected) ? &hit : nullptr;
            members[i].standing = ranking(hit);
            members[i].e_value = hit.e_value;
            hashes[i] = isomer_hash(hit);
        }
    });
    auto order = ascending_order(hashes);
    std::erase_if(order, [&](std::uint32_t index) { return members[index].hit == nullptr; });
    const auto ranges = member_ranges(members, hashes, order);

    std::vector<PeptideRow> rows(ranges.size());
    std::vector<const Hit*> best(rows.size());
    std::vector<Competitor> by_lowest_e_value(rows.size());
    in_parallel_parts(rows.size(), grouped_together, [&](std::size_t first, std::size_t end) {
        for (auto i = first; i < end; ++i) {
            const auto own = std::span(order).subspan(ranges[i].first, ranges[i].end - ranges[i].first);
            const double lowest = fill_row(members, own, rows[i]);
            best[i] = rows[i].best;
            by_lowest_e_value[i] = {lowest, best[i]->decoy};
        }
    });
    const auto q_values = result.q_values(best, ranking);
    const auto soric = soric_q_values_by_class(best, by_lowest_e_value, searches_in(result), result.target_share());
    const bool has_soric = result.trusts_e_values();
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].q_value = q_values[i];
        rows[i].soric_q_value = has_soric ? std::optional(soric[i]) : std::nullopt;
    }
    return rows;
}

std::vector<std::optional<double>> soric_q_values_in(const SearchResult& result,
                                                     std::span<const Competitor> competitors) {
    if (!result.trusts_e_values()) {
        return std::vector<std::optional<double>>(competitors.size());
    }
    const auto q_values = soric_q_values(competitors, searches_in(result), result.target_share());
    return {q_values.begin(), q_values.end()};
}

} // namespace peptail
