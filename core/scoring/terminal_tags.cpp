#include "core/scoring/terminal_tags.h"

#include <algorithm>
#include <functional>

namespace peptail {
namespace {

constexpr double heaviest_tag = 1500; // Da. Heavier ones, which only large modifications make, score nothing.

template <class Values>
Values plus(Values a, const Values& b) {
    std::ranges::transform(a, b, a.begin(), std::plus());
    return a;
}

float greatest(const std::array<float, 8>& v) { // As a tree, so that the comparisons need not wait for each other
    return std::max(std::max(std::max(v[0], v[4]), std::max(v[1], v[5])),
                    std::max(std::max(v[2], v[6]), std::max(v[3], v[7])));
}

/// Cuts `scores` down to the best `count`, and returns the last of them.
float keep_best(std::vector<float>& scores, std::size_t count) {
    std::nth_element(scores.begin(), scores.begin() + static_cast<std::ptrdiff_t>(count) - 1, scores.end(),
                     std::greater());
    scores.resize(count);
    return scores.back();
}

} // namespace

TerminalTags::TerminalTags(std::vector<FixedMass> residues, Tolerance fragment_tolerance, RscoreOptions options)
    : residues_(std::move(residues)), bin_shift_(is_low_resolution(fragment_tolerance) ? 11 : 8), // 20 or 2.6 mDa
      rscore_(fragment_tolerance, options) {}

void TerminalTags::prepare(std::span<const Peak> peaks, const Precursor& precursor) {
    rscore_.prepare(peaks, precursor);
    residue_sum_ = (precursor.neutral_mass() - water_mass) / fixed_mass_unit;
    for (const bool n_terminal : {true, false}) {
        End& end = ends_[n_terminal ? 0 : 1];
        end.indices.assign(to_fixed_mass(heaviest_tag) >> bin_shift_, 0);
        end.sites.clear();
        end.threshold = find_threshold(n_terminal);
    }
}

TerminalTags::ByParent TerminalTags::evaluate_site(bool n_terminal, double mass) const {
    // The precursor's mass is tried as it is and up to 3 Da either way. The eighth lane only fills the vector.
    ByParent terms{};
    for (int parent = 0; parent < 7; ++parent) {
        const double rest = residue_sum_ + (parent - 3) / fixed_mass_unit - mass;
        terms[parent] = n_terminal ? rscore_.site_term(mass, rest) : rscore_.site_term(rest, mass);
    }
    terms[7] = terms[6];
    return terms;
}

// The 160,000 tags have only a few thousand distinct masses, so each is evaluated once.
inline const TerminalTags::ByParent& TerminalTags::site(bool n_terminal, FixedMass mass) {
    static constexpr ByParent nothing{};
    End& end = ends_[n_terminal ? 0 : 1];
    const auto bin = static_cast<std::size_t>(mass >> bin_shift_);
    if (bin >= end.indices.size()) {
        return nothing;
    }
    if (end.indices[bin] == 0) [[unlikely]] {
        end.sites.push_back(evaluate_site(n_terminal, std::ldexp(static_cast<double>(bin) + 0.5, bin_shift_)));
        end.indices[bin] = static_cast<std::uint32_t>(end.sites.size());
    }
    return end.sites[end.indices[bin] - 1];
}

float TerminalTags::find_threshold(bool n_terminal) {
    std::vector<float> best(kept_tags, 0);
    float entry = 0;
    for (const FixedMass a : residues_) {
        const ByParent first_site = site(n_terminal, a);
        for (const FixedMass b : residues_) {
            const ByParent two_sites = plus(first_site, site(n_terminal, a + b));
            for (const FixedMass c : residues_) {
                const ByParent three_sites = plus(two_sites, site(n_terminal, a + b + c));
                for (const FixedMass d : residues_) {
                    if (const float score = greatest(plus(three_sites, site(n_terminal, a + b + c + d)));
                        score > entry) {
                        best.push_back(score);
                    }
                }
            }
            if (best.size() > 2 * kept_tags) {
                entry = keep_best(best, kept_tags);
            }
        }
    }
    return keep_best(best, kept_tags);
}

float TerminalTags::score(bool n_terminal, std::span<const FixedMass> masses) {
    ByParent sum{};
    for (const FixedMass mass : masses) {
        sum = plus(sum, site(n_terminal, mass));
    }
    return greatest(sum);
}

void TerminalTags::passes(const LadderBlock& block, BlockScores& verdicts) {
    for (int lane = 0; lane < block_lanes; ++lane) {
        const auto sites = static_cast<std::size_t>(std::max(0, block.lengths[lane] - 1));
        const auto count = std::min(tag_length, sites);
        std::array<FixedMass, tag_length> prefixes{};
        std::array<FixedMass, tag_length> suffixes{};
        for (std::size_t i = 0; i < count; ++i) {
            prefixes[i] = block.prefixes[i * block_lanes + lane];
            suffixes[i] = block.totals[lane] - block.prefixes[(sites - 1 - i) * block_lanes + lane];
        }
        const auto is_kept = [&](bool n_terminal, const auto& masses) {
            const float tag_score = score(n_terminal, std::span(masses).first(count));
            return tag_score > 0 && tag_score >= threshold(n_terminal);
        };
        verdicts[lane] = is_kept(true, prefixes) || is_kept(false, suffixes) ? 1 : 0;
    }
}

} // namespace peptail
