#pragma once

#include "core/scoring/site_evidence.h"
#include "core/statistics/saddlepoint/random_chains.h"
#include "core/support/random.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace peptail::test {

/// The far tail of a score over random peptides on the fine grid, by importance sampling: the plain reference for
/// the saddlepoint null, with which it shares only the model and the evidence.
///
/// Peptides are drawn in proportion to P(peptide) × exp(θ × score) for several θ, from an exact pass over every cell.
/// Each is then scored at its own mass, and weighted by the balance heuristic (Veach and Guibas, 1995).
class ImportanceSampler {
public:
    /// For the peptides of `lightest` to `heaviest` cells, drawing `draws` for each θ and each fold.
    ImportanceSampler(const SiteEvidence& evidence, const ChainModel& model, std::int32_t lightest,
                      std::int32_t heaviest, int draws)
        : evidence_(evidence), model_(model), folded_(heaviest + 1), forward_(heaviest + 1) {
        pass_forward(0);
        whole_ = chance_of_ends(lightest, heaviest);
        for (std::int32_t first = lightest; first <= heaviest; first += totals_per_fold) {
            sample(first, std::min(heaviest, first + totals_per_fold - 1), draws);
        }
    }

    /// ln P(S ≥ score), allowing for the rounding of a sum of floats.
    double ln_tail(double score) const {
        double sum = 0;
        for (const auto& draw : draws_) {
            sum += draw.score >= score - 1e-3 ? draw.weight : 0;
        }
        return std::log(sum / whole_);
    }

private:
    static constexpr std::int32_t totals_per_fold = 3;
    static constexpr std::array thetas = {0.25, 0.5, 0.8, 1.3};

    struct Draw {
        double score = 0;
        double tilted_score = 0; ///< By the fold that it was drawn from
        double weight = 0;
    };

    void sample(std::int32_t lightest, std::int32_t heaviest, int draws) {
        std::vector<EvidenceWindow> windows;
        evidence_.fold_sparse((lightest + heaviest) / 2, windows);
        std::ranges::fill(folded_, 0.0F);
        for (const auto& window : windows) {
            std::fill(&folded_[window.first], &folded_[window.last + 1], window.value);
        }
        const std::size_t first = draws_.size();
        std::array<double, thetas.size()> z{};
        for (std::size_t k = 0; k < thetas.size(); ++k) {
            pass_forward(thetas[k]);
            z[k] = chance_of_ends(lightest, heaviest);
            for (int i = 0; z[k] > 0 && i < draws; ++i) {
                draws_.push_back(draw_back(lightest, heaviest, z[k]));
            }
        }
        for (auto& draw : std::span(draws_).subspan(first)) {
            double density = 0;
            for (std::size_t k = 0; k < thetas.size(); ++k) {
                density += draws * std::exp(thetas[k] * draw.tilted_score) / z[k];
            }
            draw.weight = 1 / density;
        }
    }

    /// Z_m = exp(θ f(m)) Σ p_a Z_(m − m_a), in tiles that are shorter than any residue.
    void pass_forward(double theta) {
        constexpr std::int32_t tile = 1024;
        const auto size = static_cast<std::int32_t>(forward_.size());
        std::ranges::fill(forward_, 0.0);
        for (const auto& step : model_.first) {
            forward_[std::min(step.cells, size - 1)] = step.probability;
        }
        for (std::int32_t first = 0; first < size; first += tile) {
            const std::int32_t end = std::min(size, first + tile);
            for (const auto [cells, probability] : model_.inner) {
                for (std::int32_t m = std::max(first, cells); m < end; ++m) {
                    forward_[m] += probability * forward_[m - cells];
                }
            }
            for (std::int32_t m = first; m < end; ++m) {
                if (folded_[m] != 0) {
                    forward_[m] *= std::exp(theta * folded_[m]);
                }
            }
        }
    }

    double chance_by(std::int32_t mass, const ChainStep& step) const {
        return mass > step.cells ? step.probability * forward_[mass - step.cells] : 0;
    }

    double chance_by(std::int32_t mass, const std::vector<ChainStep>& steps) const {
        double sum = 0;
        for (const auto& step : steps) {
            sum += chance_by(mass, step);
        }
        return sum;
    }

    double chance_of_ends(std::int32_t lightest, std::int32_t heaviest) const {
        double sum = 0;
        for (std::int32_t total = lightest; total <= heaviest; ++total) {
            sum += chance_by(total, model_.last);
        }
        return sum;
    }

    /// The site before `mass`, or 0 if the steps do not use up the chance that is `left`.
    std::int32_t step_back(std::int32_t mass, const std::vector<ChainStep>& steps, double& left) const {
        for (const auto& step : steps) {
            left -= chance_by(mass, step);
            if (left < 0) {
                return mass - step.cells;
            }
        }
        return 0;
    }

    Draw draw_back(std::int32_t lightest, std::int32_t heaviest, double z) {
        double left = random_.uniform() * z;
        std::int32_t total = lightest;
        std::int32_t site = step_back(total, model_.last, left);
        while (site == 0 && total < heaviest) {
            site = step_back(++total, model_.last, left);
        }
        Draw draw;
        block_.clear();
        block_.totals[0] = total;
        while (site > 0) {
            draw.tilted_score += folded_[site];
            block_.prefixes.push_back(site);
            block_.prefixes.resize(block_.prefixes.size() + block_lanes - 1);
            const auto opening = std::ranges::find(model_.first, site, &ChainStep::cells);
            const double as_first = opening == model_.first.end() ? 0 : opening->probability;
            left = random_.uniform() * (chance_by(site, model_.inner) + as_first);
            site = step_back(site, model_.inner, left);
        }
        BlockScores scores{};
        evidence_.score(block_, scores);
        draw.score = scores[0];
        return draw;
    }

    const SiteEvidence& evidence_;
    const ChainModel& model_;
    Random random_{1};
    std::vector<float> folded_;
    std::vector<double> forward_;
    LadderBlock block_;
    std::vector<Draw> draws_;
    double whole_ = 0;
};

} // namespace peptail::test
