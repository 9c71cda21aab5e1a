#include "core/scoring/site_evidence.h"

#include "core/scoring/score_kernels.h"
#include "core/support/sorting.h"

#include <algorithm>

namespace peptail {
namespace {

/// The total of all the block's peptides, or 0 if they differ.
std::int32_t common_total(const LadderBlock& block) {
    const std::int32_t total = std::ranges::max(block.totals);
    int others = 0;
    for (const auto one : block.totals) {
        others += one != total && one != 0 ? 1 : 0;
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

// Plain loads, which beat vector gathers on many processors.
void SiteEvidence::score(const LadderBlock& block, BlockScores& scores) const {
    if (const auto total = prefix_.is_whole() ? common_total(block) : 0; total != 0) {
        sum_sites(block, fold_dense(total), scores);
        return;
    }
    for (int lane = 0; lane < block_lanes; ++lane) {
        const std::int32_t total = block.totals[lane];
        const std::int32_t* site = block.prefixes.data();
        float sum = 0;
        for (int row = 1; row < block.lengths[lane]; ++row, site += block_lanes) {
            sum += prefix_[site[lane]] + suffix_[total - site[lane]] + per_site_;
        }
        scores[lane] = sum;
    }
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
    thread_local std::vector<std::int32_t> own_edges;
    auto& edges = own_edges;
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
