#include "core/scoring/fragment_screen.h"

#include <algorithm>
#include <array>

namespace peptail {
namespace {

constexpr Candidate block_size = screened_block_size;

/// The shortlist is of those as good as the best of the 40th best group.
constexpr std::size_t group_size = 64;
constexpr std::size_t listed_groups = 40;

} // namespace

void FragmentScreen::fill(Block& block, Candidate number) {
    const Candidate first = number * block_size;
    index_.for_each({first, std::min(first + block_size, index_.size())},
                    [&](Candidate candidate, auto residues) { suffixes_.add(candidate - first, residues); });
    suffixes_.finish(block);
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
        if (!window.on_prefix) {
            IonIndexer::add_probe(MassGrid::fine(), window.first, window.last, window.value, probes);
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
    std::array<std::size_t, 256> groups_with{};
    for (const auto best : bests) {
        ++groups_with[best];
    }
    std::size_t least = groups_with.size() - 1;
    for (std::size_t as_good = groups_with[least]; least > 1 && as_good < listed_groups;) {
        as_good += groups_with[--least];
    }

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
