#include "core/scoring/site_evidence.h"

#include "core/scoring/score_kernels.h"

#include <algorithm>

namespace peptail {
namespace {

float value_at(const EvidenceTable& table, std::int32_t cell) {
    const auto cells = table.cells();
    return cells[std::min<std::size_t>(cell, cells.size() - 1)];
}

} // namespace

void SiteEvidence::reset(std::int32_t heaviest_cells, float per_site) {
    prefix_.reset(heaviest_cells + 2);
    suffix_.reset(heaviest_cells + 2);
    windows_.clear();
    per_site_ = per_site;
}

void SiteEvidence::add(const EvidenceWindow& window) {
    (window.on_prefix ? prefix_ : suffix_).update(window.first, window.last, [&](std::int32_t, float& value) {
        value += window.value;
    });
    windows_.push_back(window);
}

void SiteEvidence::score(const LadderBlock& block, BlockScores& scores) const {
    sum_sites(block, prefix_.cells(), suffix_.cells(), per_site_, scores);
}

void SiteEvidence::coarse_suffixes(int shift, EvidenceTable& table) const {
    table.reset(static_cast<std::int32_t>(suffix_.cells().size() >> shift) + 2);
    for (const auto& window : windows_) {
        if (!window.on_prefix) {
            table.update(window.first >> shift, window.last >> shift,
                         [&](std::int32_t, float& value) { value = std::max(value, window.value); });
        }
    }
}

void SiteEvidence::fold_dense(std::int32_t total, std::vector<double>& evidence) const {
    evidence.resize(total);
    for (std::int32_t mass = 0; mass < total; ++mass) {
        evidence[mass] = value_at(prefix_, mass) + value_at(suffix_, total - mass) + per_site_;
    }
}

void SiteEvidence::fold_sparse(std::int32_t total, std::vector<EvidenceWindow>& folded) const {
    thread_local std::vector<std::int32_t> edges;
    edges.clear();
    for (const auto& window : windows_) {
        edges.push_back(std::clamp(window.on_prefix ? window.first : total - window.last, 1, total));
        edges.push_back(std::clamp(window.on_prefix ? window.last : total - window.first, 0, total - 1) + 1);
    }
    std::ranges::sort(edges);
    folded.clear();
    for (std::size_t i = 1; i < edges.size(); ++i) {
        const std::int32_t first = edges[i - 1];
        const float value = value_at(prefix_, first) + value_at(suffix_, total - first);
        if (first < edges[i] && value != 0) {
            folded.push_back({true, first, edges[i] - 1, value});
        }
    }
}

} // namespace peptail
