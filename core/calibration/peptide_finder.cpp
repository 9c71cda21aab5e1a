#include "core/calibration/peptide_finder.h"

#include <algorithm>
#include <numeric>

namespace peptail {
namespace {

constexpr std::size_t sorted_length = 8;

} // namespace

PeptideFinder::PeptideFinder(std::string residues) : residues_(std::move(residues)), suffixes_(residues_.size()) {
    std::ranges::replace(residues_, 'I', 'L');
    std::iota(suffixes_.begin(), suffixes_.end(), 0);
    std::ranges::sort(suffixes_, {},
                      [this](std::uint32_t at) { return std::string_view(residues_).substr(at, sorted_length); });
}

bool PeptideFinder::holds(std::string peptide) const {
    std::ranges::replace(peptide, 'I', 'L');
    const std::string_view all = residues_;
    const auto start = std::string_view(peptide).substr(0, sorted_length);
    const auto indices =
        std::ranges::equal_range(suffixes_, start, {}, [&](std::uint32_t at) { return all.substr(at, start.size()); });
    return !peptide.empty() &&
           std::ranges::any_of(indices, [&](std::uint32_t at) { return all.substr(at).starts_with(peptide); });
}

} // namespace peptail
