#pragma once

#include <cstddef>
#include <cstdint>
#include <map>

namespace SQLite {
class Database;
}

// The old names of what has been renamed. Each header includes this one once it is installed, so it must include none
// of them. An old member's name is declared in its class, and defined in names.cpp.
namespace peptail {

enum class Confidence : std::uint8_t;
class PeptideIndex;
struct HitId;
struct Provenance;
struct Query;
struct Review;
struct SearchSettings;
struct Spectrum;

using Standing [[deprecated("use Confidence")]] = Confidence;
using Origin [[deprecated("use Provenance")]] = Provenance;

[[deprecated("use coeluted_query()")]] Query further_query(const PeptideIndex& index, const Spectrum& spectrum,
                                                           int charge);
[[deprecated("use coeluted_reach()")]] double further_reach(const SearchSettings& settings, const Spectrum& spectrum,
                                                            int charge);

[[deprecated("use ResultsFile::store()")]] void write_reviews(SQLite::Database& database,
                                                              const std::map<HitId, Review>& reviews);
[[deprecated("use ResultsFile::reviews()")]] std::map<HitId, Review> read_reviews(SQLite::Database& database,
                                                                                  std::size_t spectra);

} // namespace peptail
