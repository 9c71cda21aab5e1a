#pragma once

#include "core/spectra/survey_window.h"

#include <cstddef>
#include <memory>

namespace SQLite {
class Database;
class Statement;
} // namespace SQLite

namespace peptail {

/// The table `survey` of a results file. Its functions throw SQLite::Exception, and for damage std::invalid_argument.
class SurveyTable {
public:
    /// Makes the table.
    explicit SurveyTable(SQLite::Database& database);
    ~SurveyTable();
    void add(std::size_t spectrum, const SurveyWindow& window);

    /// Empty if the spectrum has none, or the file no such table.
    static SurveyWindow read(SQLite::Database& database, std::size_t spectrum);

private:
    std::unique_ptr<SQLite::Statement> insert_;
};

} // namespace peptail
