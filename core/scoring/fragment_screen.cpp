#include "core/scoring/fragment_screen.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

constexpr int candidate_bits = ScreenedIons::candidate_bits;
constexpr Candidate block_size = 1U << candidate_bits;
constexpr std::int32_t cell_count = 1 << (32 - candidate_bits); // 2,015 Da
constexpr std::size_t bin_count = cell_count >> ScreenedIons::bin_shift;

/// The shortlist is of those as good as the best of the 40th best group.
constexpr std::size_t group_size = 64;
constexpr std::size_t listed_groups = 40;

} // namespace

void FragmentScreen::fill(Block& block, Candidate number) {
    const Candidate first = number * block_size;
    const MassGrid grid = MassGrid::fine();
    unsorted_.resize(std::size_t{block_size} * longest_suffix);
    std::uint32_t* end = unsorted_.data();
    index_.for_each({first, std::min(first + block_size, index_.size())}, [&](Candidate candidate, auto residues) {
        const int count = std::min(longest_suffix, static_cast<int>(residues.size()) - 1);
        std::int32_t cells = 0;
        for (int length = 1; length <= count; ++length) {
            cells += grid.cells(residues[residues.size() - length]);
            *end = (static_cast<std::uint32_t>(cells) << candidate_bits) + (candidate - first);
            end += static_cast<int>(length >= shortest_suffix) & static_cast<int>(cells < cell_count);
        }
    });

    const std::span ions(unsorted_.data(), end);
    block.starts.assign(bin_count + 1, 0);
    for (const auto ion : ions) {
        ++block.starts[Block::bin_of(ion)];
    }
    std::partial_sum(block.starts.begin(), block.starts.end(), block.starts.begin());
    block.ions.resize(ions.size() + Block::padding);
    std::fill_n(block.ions.rbegin(), Block::padding, 0);
    for (const auto ion : ions) {
        block.ions[--block.starts[Block::bin_of(ion)]] = ion;
    }
}

const FragmentScreen::Block& FragmentScreen::block(Candidate number, Candidate first_wanted, Candidate last_wanted) {
    if (const auto known = blocks_.find(number); known != blocks_.end()) {
        return known->second;
    }
    Block spare;
    std::erase_if(blocks_, [&](auto& entry) {
        const bool stale = entry.first + 1 < first_wanted || entry.first > 2 * last_wanted - first_wanted + 1;
        if (stale) {
            spare = std::move(entry.second);
        }
        return stale;
    });
    fill(spare, number);
    return blocks_[number] = std::move(spare);
}

std::span<const std::uint8_t> FragmentScreen::prescores(CandidateRange range, const SiteEvidence& evidence) {
    std::vector<Probe> probes;
    probes.reserve(evidence.windows().size());
    for (const auto& window : evidence.windows()) {
        if (!window.on_prefix && window.value > 0 && window.first > 0 && window.first <= window.last &&
            window.last < cell_count) {
            probes.push_back({static_cast<std::uint32_t>(window.first) << candidate_bits,
                              (static_cast<std::uint32_t>(window.last) << candidate_bits) + block_size - 1,
                              static_cast<std::uint32_t>(std::lround(window.value / step))});
        }
    }
    const Candidate first = range.first / block_size;
    const Candidate last = (range.last - 1) / block_size;
    prescores_.assign(std::size_t{last - first + 1} * block_size, 0);
    for (Candidate number = first; number <= last; ++number) {
        add_probes(block(number, first, last), probes, &prescores_[std::size_t{number - first} * block_size]);
    }
    return std::span(prescores_).subspan(range.first % block_size, range.last - range.first);
}

std::vector<Candidate> FragmentScreen::shortlist(CandidateRange range, const SiteEvidence& evidence) {
    const auto all = prescores(range, evidence);
    const auto group = [&](std::size_t number) {
        return all.subspan(number * group_size, std::min(group_size, all.size() - number * group_size));
    };
    std::vector<std::uint8_t> bests((all.size() + group_size - 1) / group_size);
    for (std::size_t number = 0; number < bests.size(); ++number) {
        std::uint8_t best = 0;
        for (const auto prescore : group(number)) {
            best = std::max(best, prescore);
        }
        bests[number] = best;
    }
    auto ranked = bests;
    const auto cut = ranked.begin() + std::min(ranked.size(), listed_groups) - 1;
    std::ranges::nth_element(ranked, cut, std::greater());
    const std::uint8_t least = ranked.size() < listed_groups ? 1 : std::max<std::uint8_t>(*cut, 1);

    std::vector<Candidate> listed;
    for (std::size_t number = 0; number < bests.size(); ++number) {
        if (bests[number] < least) {
            continue;
        }
        for (const auto& prescore : group(number)) {
            if (prescore >= least) {
                listed.push_back(range.first + static_cast<Candidate>(&prescore - all.data()));
            }
        }
    }
    return listed;
}

} // namespace peptail
