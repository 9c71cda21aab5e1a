#pragma once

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

struct HitId {
    std::size_t spectrum = 0; ///< A place in SearchResult::spectra
    int rank = 1;

    auto operator<=>(const HitId&) const = default;
};

using Reviews = std::map<HitId, Review>;

/// An empty one if the hit has none.
inline const Review& review_of(const Reviews& reviews, HitId hit) {
    static const Review none;
    const auto found = reviews.find(hit);
    return found == reviews.end() ? none : found->second;
}

} // namespace peptail
