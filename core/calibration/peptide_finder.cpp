#include "core/calibration/peptide_finder.h"

#include "core/chemistry/peptide.h"

#include <algorithm>
#include <numeric>

namespace peptail {
namespace {

constexpr std::size_t sorted_length = 8;

} // namespace

PeptideFinder::PeptideFinder(std::string residues)
    : residues_(with_leucine(std::move(residues))), suffixes_(residues_.size()) {
    std::iota(suffixes_.begin(), suffixes_.end(), 0);
    std::ranges::sort(suffixes_, {}, [this](std::uint32_t offset) {
        return std::string_view(residues_).substr(offset, sorted_length);
    });
}

bool PeptideFinder::holds(std::string peptide) const {
    peptide = with_leucine(std::move(peptide));
    const std::string_view all = residues_;
    const auto start = std::string_view(peptide).substr(0, sorted_length);
    const auto offsets = std::ranges::equal_range(
        suffixes_, start, {}, [&](std::uint32_t offset) { return all.substr(offset, start.size()); });
    return !peptide.empty() &&
           std::ranges::any_of(offsets, [&](std::uint32_t offset) { return all.substr(offset).starts_with(peptide); });
}

} // namespace peptail
