#include "core/scoring/site_evidence.h"

#include "core/scoring/kernels/score_kernels.h"
#include "core/support/sorting.h"

#include <hwy/base.h>

#include <algorithm>

namespace peptail {
namespace {

/// The total of all the block's peptides, or 0 if they differ or the first lane is unused.
std::int32_t common_total(const LadderBlock& block) {
    const std::int32_t total = block.totals[0];
    std::int32_t others = 0;
    for (const auto lane_total : block.totals) {
        others |= (lane_total ^ total) & -static_cast<int>(lane_total != 0);
    }
    return others == 0 ? total : 0;
}

} // namespace

void SiteEvidence::reset(std::int32_t heaviest_cells, float per_site) {
    prefix_.reset(heaviest_cells + 2);
    suffix_.reset(heaviest_cells + 2);
    windows_.clear();
    per_site_ = per_site;
    for (auto& fold : folds_) {
        fold.clear();
    }
}

void SiteEvidence::add_all(std::span<const EvidenceWindow> windows) {
    if (prefix_.is_whole()) {
        for (const auto& window : windows) {
            add(window);
        }
        return;
    }
    for (const auto& window : windows) {
        (window.on_prefix ? prefix_ : suffix_).queue(window.first, window.last, window.value);
    }
    prefix_.add_queued();
    suffix_.add_queued();
    windows_.insert(windows_.end(), windows.begin(), windows.end());
}

// Most sites fall on empty pages, so the others are listed first, without a branch.
void SiteEvidence::score_sparse(const LadderBlock& block, BlockScores& scores) const {
    std::array<std::uint32_t, longest_peptide * block_lanes> listed;
    const std::int32_t* const prefixes = block.prefixes.data();
    const auto size = static_cast<std::uint32_t>(block.prefixes.size());
    std::size_t count = 0;
    for (std::uint32_t row = 0; row < size; row += block_lanes) {
        HWY_UNROLL(16)
        for (std::uint32_t lane = 0; lane < block_lanes; ++lane) {
            const std::int32_t prefix = prefixes[row + lane];
            listed[count] = row + lane;
            count += (prefix_.page_of(prefix) | suffix_.page_of(block.totals[lane] - prefix)) != 0 ? 1 : 0;
        }
    }
    scores.fill(0);
    for (const auto site : std::span(listed).first(count)) {
        const std::int32_t prefix = prefixes[site];
        const std::int32_t suffix = (block.totals[site % block_lanes] - prefix) & -static_cast<int>(prefix != 0);
        scores[site % block_lanes] += prefix_[prefix] + suffix_[suffix];
    }
}

// Plain loads, which beat vector gathers on many processors.
void SiteEvidence::score(const LadderBlock& block, BlockScores& scores) const {
    if (const auto total = prefix_.is_whole() ? common_total(block) : 0; total != 0) {
        sum_sites(block, fold_dense(total), scores);
        return;
    }
    if (per_site_ == 0 && block.rows() < longest_peptide && std::ranges::max(block.totals) < prefix_.size()) {
        score_sparse(block, scores);
        return;
    }
    // Row by row, so that no branch depends on a peptide's length. Padding reads the cell 0, which is empty. The terms
    // are added in the order of fold_dense(), so that a score does not depend on the block that its peptide is in.
    BlockScores sums{};
    for (auto row = block.prefixes.begin(); row != block.prefixes.end(); row += block_lanes) {
        for (int lane = 0; lane < block_lanes; ++lane) {
            const int is_site = row[lane] != 0 ? 1 : 0;
            const std::int32_t suffix = (block.totals[lane] - row[lane]) & -is_site;
            sums[lane] += prefix_[row[lane]] + suffix_[suffix] + per_site_ * static_cast<float>(is_site);
        }
    }
    scores = sums;
}

std::span<const float> SiteEvidence::fold_dense(std::int32_t total) const {
    auto& fold = folds_[total % folds_.size()];
    if (std::ssize(fold) != total) {
        const auto prefix = prefix_.whole();
        const auto suffix = suffix_.whole();
        const auto size = static_cast<std::int32_t>(prefix.size());
        fold.assign(total, 0);
        std::copy_n(prefix.begin(), std::min(size, total), fold.begin());
        for (std::int32_t mass = std::max(0, total - size + 1); mass < total; ++mass) {
            fold[mass] += suffix[total - mass];
        }
        std::ranges::transform(fold, fold.begin(), [constant = per_site_](float value) { return value + constant; });
        fold[0] = 0;
    }
    return fold;
}

void SiteEvidence::fold_sparse(std::int32_t total, std::vector<EvidenceWindow>& folded) const {
    thread_local std::vector<std::int32_t> thread_edges;
    auto& edges = thread_edges;
    edges.resize(2 * windows_.size());
    for (std::size_t i = 0; const auto& window : windows_) {
        edges[i++] = std::clamp(window.on_prefix ? window.first : total - window.last, 1, total);
        edges[i++] = std::clamp(window.on_prefix ? window.last : total - window.first, 0, total - 1) + 1;
    }
    sort_keys(edges);
    folded.resize(edges.size());
    std::size_t count = 0;
    for (std::size_t i = 1; i < edges.size(); ++i) {
        const std::int32_t first = edges[i - 1];
        const float value = prefix_[first] + suffix_[total - first];
        folded[count] = {true, first, edges[i] - 1, value};
        count += static_cast<int>(first < edges[i]) & static_cast<int>(value != 0);
    }
    folded.resize(count);
}

} // namespace peptail
