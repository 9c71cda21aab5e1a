#include "core/io/results/survey_table.h"

#include "core/io/results/sql_rows.h"
#include "core/spectra/precursor.h"
#include "core/support/messages.h"

#include <SQLiteCpp/SQLiteCpp.h>

#include <algorithm>
#include <cmath>
#include <cstring>

namespace peptail {
namespace {

/// Each precursor's charge, intensity, window share and envelope fit come before its trace.
constexpr std::size_t values_before_trace = 4;

template <class Number>
void bind_array(SQLite::Statement& statement, int column, const std::vector<Number>& numbers) {
    statement.bindNoCopy(column, numbers.data(), static_cast<int>(numbers.size() * sizeof(Number)));
}

[[noreturn]] void refuse_survey() {
    throw std::invalid_argument(Message::tr("a spectrum's MS1 window cannot be read"));
}

template <class Number>
std::vector<Number> read_array(const SQLite::Column& column) {
    std::vector<Number> numbers(column.getBytes() / sizeof(Number));
    if (!numbers.empty()) {
        std::memcpy(numbers.data(), column.getBlob(), numbers.size() * sizeof(Number));
    }
    if (!std::ranges::all_of(numbers, [](Number number) { return std::isfinite(number); })) {
        refuse_survey();
    }
    return numbers;
}

} // namespace

SurveyTable::SurveyTable(SQLite::Database& database) {
    database.exec("CREATE TABLE survey (spectrum INTEGER PRIMARY KEY, seconds BLOB, mz BLOB, intensity BLOB, "
                  "precursor_mz BLOB, precursor_values BLOB)");
    insert_ = std::make_unique<SQLite::Statement>(database, "INSERT INTO survey VALUES (?, ?, ?, ?, ?, ?)");
}

SurveyTable::~SurveyTable() = default;

void SurveyTable::add(std::size_t spectrum, const SurveyWindow& window) {
    std::vector<double> mz;
    std::vector<float> intensities;
    for (const auto& peak : window.peaks) {
        mz.push_back(peak.mz);
        intensities.push_back(peak.intensity);
    }
    std::vector<double> precursor_mz;
    std::vector<float> values;
    for (const auto& precursor : window.precursors) {
        precursor_mz.push_back(precursor.mz);
        values.insert(values.end(), {static_cast<float>(precursor.charge), precursor.intensity, precursor.window_share,
                                     precursor.envelope_fit});
        values.insert(values.end(), precursor.trace.begin(), precursor.trace.end());
    }
    insert_->bind(1, static_cast<std::int64_t>(spectrum));
    bind_array(*insert_, 2, window.seconds);
    bind_array(*insert_, 3, mz);
    bind_array(*insert_, 4, intensities);
    bind_array(*insert_, 5, precursor_mz);
    bind_array(*insert_, 6, values);
    insert_->exec();
    insert_->reset();
}

SurveyWindow SurveyTable::read(SQLite::Database& database, std::size_t spectrum) {
    SurveyWindow window;
    if (!has_table(database, "survey")) {
        return window;
    }
    SQLite::Statement query(
        database, "SELECT seconds, mz, intensity, precursor_mz, precursor_values FROM survey WHERE spectrum = ?");
    query.bind(1, static_cast<std::int64_t>(spectrum));
    if (!query.executeStep()) {
        return window;
    }
    window.seconds = read_array<float>(query.getColumn(0));
    const auto mz = read_array<double>(query.getColumn(1));
    const auto intensities = read_array<float>(query.getColumn(2));
    const auto precursor_mz = read_array<double>(query.getColumn(3));
    const auto values = read_array<float>(query.getColumn(4));
    const std::size_t stride = values_before_trace + window.seconds.size();
    if (mz.size() != intensities.size() || values.size() != precursor_mz.size() * stride) {
        refuse_survey();
    }
    for (std::size_t i = 0; i < mz.size(); ++i) {
        window.peaks.push_back({mz[i], intensities[i]});
    }
    for (std::size_t i = 0; i < precursor_mz.size(); ++i) {
        const auto own = std::span(values).subspan(i * stride, stride);
        if (own[0] < 1 || own[0] > highest_charge) {
            refuse_survey();
        }
        window.precursors.push_back({precursor_mz[i],
                                     static_cast<int>(own[0]),
                                     own[1],
                                     own[2],
                                     own[3],
                                     {own.begin() + values_before_trace, own.end()}});
    }
    return window;
}

} // namespace peptail
