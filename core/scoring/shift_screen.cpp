#include "core/scoring/shift_screen.h"

#include "core/support/errors.h"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <atomic>
#include <mutex>

namespace peptail {
namespace {

/// The best candidates so far. What it ends with does not depend on the order in which they come.
class Leaders {
public:
    std::uint8_t least() const { return least_.load(std::memory_order_relaxed); }

    void add(std::span<const std::pair<std::uint8_t, Candidate>> found, std::size_t count) {
        const std::scoped_lock lock(mutex_);
        listed_.insert(listed_.end(), found.begin(), found.end());
        if (listed_.size() > kept_ + count) {
            thin(count);
        }
    }

    std::vector<Candidate> take(std::size_t count) {
        thin(count);
        std::vector<Candidate> candidates(listed_.size());
        std::ranges::transform(listed_, candidates.begin(), [](auto entry) { return entry.second; });
        std::ranges::sort(candidates);
        return candidates;
    }

private:
    /// Where nothing matches, millions tie. They are all dropped, which favours neither targets nor decoys.
    void thin(std::size_t count) {
        const std::size_t most = 8 * count;
        const auto prescore_at = [this](std::size_t rank) {
            std::ranges::nth_element(listed_, listed_.begin() + static_cast<std::ptrdiff_t>(rank), std::greater());
            return static_cast<int>(listed_[rank].first);
        };
        int lowest = least();
        if (listed_.size() >= count) {
            lowest = std::max(lowest, prescore_at(count - 1));
        }
        if (listed_.size() > most) {
            lowest = std::max(lowest, std::min(prescore_at(most) + 1, 255));
        }
        std::erase_if(listed_, [lowest](auto entry) { return entry.first < lowest; });
        least_.store(static_cast<std::uint8_t>(lowest), std::memory_order_relaxed);
        kept_ = listed_.size();
    }

    std::mutex mutex_;
    std::atomic<std::uint8_t> least_ = 1;
    std::vector<std::pair<std::uint8_t, Candidate>> listed_;
    std::size_t kept_ = 0;
};

class ScreenedBlock {
public:
    explicit ScreenedBlock(MassGrid grid)
        : prefix_indexer_(grid, true, IonIndexer::most_residues),
          suffix_indexer_(grid, false, IonIndexer::most_residues) {}

    void fill(const PeptideIndex& index, Candidate first) {
        first_ = first;
        index.for_each({first, std::min(first + screened_block_size, index.size())},
                       [&](Candidate candidate, auto residues) {
                           prefix_indexer_.add(candidate - first, residues);
                           suffix_indexer_.add(candidate - first, residues);
                       });
        prefix_indexer_.finish(prefixes_);
        suffix_indexer_.finish(suffixes_);
    }

    /// The spectrum's candidates here whose prescore is at least `least`. It lasts until the next call.
    std::span<const std::pair<std::uint8_t, Candidate>> probe(const ShiftProbes& probes, std::uint8_t least) {
        constexpr Candidate group = 64;
        sums_.fill(0);
        add_probes(prefixes_, probes.prefixes, sums_.data());
        add_probes(suffixes_, probes.suffixes, sums_.data());
        found_.clear();
        for (Candidate start = 0; start < screened_block_size; start += group) {
            std::uint8_t best = 0;
            for (const auto sum : std::span(sums_).subspan(start, group)) {
                best = std::max(best, sum);
            }
            for (Candidate offset = start; best >= least && offset < start + group; ++offset) {
                if (sums_[offset] >= least && first_ + offset >= probes.range.first &&
                    first_ + offset < probes.range.last) {
                    found_.emplace_back(sums_[offset], first_ + offset);
                }
            }
        }
        return found_;
    }

private:
    IonIndexer prefix_indexer_;
    IonIndexer suffix_indexer_;
    ScreenedIons prefixes_;
    ScreenedIons suffixes_;
    Candidate first_ = 0;
    std::array<std::uint8_t, screened_block_size> sums_{};
    std::vector<std::pair<std::uint8_t, Candidate>> found_;
};

/// On the nominal grid most cells have some evidence, and each is that of dozens of a block's ions.
std::vector<EvidenceWindow> strongest_cells(const SiteEvidence& evidence, std::int32_t total) {
    constexpr std::size_t count = 150;
    const auto fold = evidence.fold_dense(total);
    std::vector<EvidenceWindow> cells;
    for (std::int32_t cell = 1; cell < total; ++cell) {
        cells.push_back({true, cell, cell, fold[cell]});
    }
    std::ranges::stable_sort(cells, std::greater(), &EvidenceWindow::value);
    const float floor = cells.size() > count ? cells[count].value : 0;
    cells.resize(std::min(cells.size(), count));
    for (auto& cell : cells) {
        cell.value -= std::min(floor, 0.0F);
    }
    return cells;
}

} // namespace

ShiftProbes::ShiftProbes(const SiteEvidence& evidence, const MassGrid& grid, std::int32_t total,
                         CandidateRange candidates)
    : range(candidates) {
    std::vector<EvidenceWindow> folded;
    if (grid == MassGrid::nominal()) {
        folded = strongest_cells(evidence, total);
    } else {
        evidence.fold_sparse(total, folded);
    }
    for (const auto& window : folded) {
        IonIndexer::add_probe(grid, window.first, window.last, window.value, prefixes);
        IonIndexer::add_probe(grid, total - window.last, total - window.first, window.value, suffixes);
    }
}

void screen_shifts(const PeptideIndex& index, const MassGrid& grid, std::span<ShiftProbes* const> all,
                   std::size_t count, const std::stop_token& stop) {
    std::vector<Leaders> leaders(all.size());
    tbb::enumerable_thread_specific<ScreenedBlock> blocks(grid);
    const Candidate block_count = (index.size() + screened_block_size - 1) / screened_block_size;
    tbb::parallel_for(Candidate{0}, block_count, [&](Candidate number) {
        throw_if_stopped(stop);
        const Candidate first = number * screened_block_size;
        auto& block = blocks.local();
        for (bool is_filled = false; const auto& probes : all) {
            if (probes->range.last <= first || probes->range.first >= first + screened_block_size) {
                continue;
            }
            if (!std::exchange(is_filled, true)) {
                block.fill(index, first);
            }
            auto& own = leaders[&probes - all.data()];
            if (const auto found = block.probe(*probes, own.least()); !found.empty()) {
                own.add(found, count);
            }
        }
    });
    for (std::size_t i = 0; i < all.size(); ++i) {
        all[i]->shortlist = leaders[i].take(count);
    }
}

} // namespace peptail
