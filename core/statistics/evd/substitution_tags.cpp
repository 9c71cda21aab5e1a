#include "core/statistics/evd/substitution_tags.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace peptail {

SubstitutionTags::SubstitutionTags(std::vector<FixedMass> residues)
    : residues_(std::move(residues)), bin_starts_((mass_limit >> bin_shift) + 2) {
    std::ranges::sort(residues_);
    residues_.erase(std::unique(residues_.begin(), residues_.end()), residues_.end());
    residues_.resize(std::min<std::size_t>(residues_.size(), 19)); // 14 ones and 18 zeros fill Tag::counts.
    auto count = [this](const Tag& tag) { ++bin_starts_[tag.mass >> bin_shift]; };
    enumerate({}, 0, 0, count);
    std::partial_sum(bin_starts_.begin(), bin_starts_.end(), bin_starts_.begin());
    tags_.resize(bin_starts_.back());
    auto store = [this](const Tag& tag) {
        const auto position = --bin_starts_[tag.mass >> bin_shift];
        tags_[position] = tag;
    };
    enumerate({}, 0, 0, store);
}

template <class Visit>
void SubstitutionTags::enumerate(Tag tag, int length, std::size_t least_residue, Visit& visit) const {
    for (auto i = least_residue; length < longest && i < residues_.size() && tag.mass + residues_[i] < mass_limit;
         ++i) {
        const Tag longer{tag.mass + residues_[i], tag.counts | (1U << (i + length))};
        visit(longer);
        enumerate(longer, length + 1, i, visit);
    }
}

const SubstitutionTags::Tag& SubstitutionTags::draw_near(FixedMass mass, std::uint32_t neighbours,
                                                         Random& random) const {
    const auto bin = static_cast<std::size_t>(mass >> bin_shift);
    const std::uint32_t last = std::min(bin_starts_[bin + 1] + neighbours, bin_starts_.back());
    const std::uint32_t first = bin_starts_[bin] - std::min(bin_starts_[bin], neighbours);
    return tags_[first + random.below(last - first)];
}

FixedMass* SubstitutionTags::spell(const Tag& tag, FixedMass* out) const {
    int length = 0;
    for (auto bits = tag.counts; bits != 0; bits &= bits - 1) {
        out[length] = residues_[std::countr_zero(bits) - length];
        ++length;
    }
    return out + length;
}

} // namespace peptail
