#pragma once

#include "core/results/result.h"

#include <cstdint>
#include <map>
#include <string>

namespace peptail {

/// These numbers are stored in results files: add to them, never change them.
enum class Verdict : std::uint8_t { none = 0, accepted = 1, rejected = 2 };

/// What the user says of a hit. It changes no score and no q-value.
struct Review {
    Verdict verdict = Verdict::none;
    std::string note;

    bool operator==(const Review&) const = default;
};

/// Where a hit stands in one result. It means nothing in another, where the hits may be ranked anew.
struct HitId {
    std::size_t spectrum = 0; ///< An index into SearchResult::spectra
    int rank = 1;

    auto operator<=>(const HitId&) const = default;
};

/// What a review is about: this peptide, at this charge, for this spectrum. It holds however the hits are ranked.
struct PsmKey {
    std::uint32_t run = 0;
    std::uint32_t spectrum_index = 0; ///< Within the run
    std::string peptide;              ///< In ProForma
    int charge = 0;

    auto operator<=>(const PsmKey&) const = default;
};

PsmKey key_of(const SearchedSpectrum& spectrum, const Hit& hit);
/// Among one spectrum's `hits`, from 1.
std::optional<int> rank_of(const PsmKey& key, std::span<const Hit> hits);
/// Empty if the result no longer has the hit. Its spectra must be in the order of their runs and indices.
std::optional<HitId> find_hit(const SearchResult& result, const PsmKey& key);

using Reviews = std::map<HitId, Review>;

/// An empty one if the hit has none.
inline const Review& review_of(const Reviews& reviews, HitId hit) {
    static const Review none;
    const auto found = reviews.find(hit);
    return found == reviews.end() ? none : found->second;
}

} // namespace peptail
