#pragma once

#include "core/results/reviews.h"

#include <functional>

namespace SQLite {
class Database;
}

namespace peptail {

/// Gives all the hits of the spectrum at an index.
using HitsOf = std::function<std::vector<Hit>(std::size_t spectrum)>;

// Both throw SQLite::Exception, and reading throws std::invalid_argument for damage.

/// All or none, each with the peptide and charge that it is about. An empty review removes the hit's row.
void write_reviews(SQLite::Database& database, const Reviews& reviews, const HitsOf& hits_of);
/// Finds each one's hit by its peptide and charge, or in a file that has neither, by its rank.
Reviews read_reviews(SQLite::Database& database, std::size_t spectra, const HitsOf& hits_of);

} // namespace peptail
