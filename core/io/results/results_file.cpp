#include "core/io/results/results_file.h"

#include "core/io/files/encodings.h"
#include "core/io/files/file_kind.h"
#include "core/io/files/text_source.h"
#include "core/io/results/origin_table.h"
#include "core/io/results/quantity_tables.h"
#include "core/io/results/results_reader.h"
#include "core/io/results/review_table.h"
#include "core/io/results/sql_rows.h"
#include "core/io/results/survey_table.h"
#include "core/support/errors.h"
#include "core/support/huge_pages.h"
#include "core/support/messages.h"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/format.h>

#include <stdexcept>
#include <utility>

namespace peptail {
namespace {

/// For writing if the file allows it: only then can SQLite undo a review that a crash cut short.
std::unique_ptr<SQLite::Database> connect(const std::filesystem::path& path) {
    constexpr int patience = 3000; // ms
    return std::make_unique<SQLite::Database>(path, SQLite::OPEN_READWRITE | SQLite::OPEN_NOMUTEX, patience);
}

template <class Work>
void reading(const std::filesystem::path& path, Work work) {
    try {
        work();
    } catch (const SQLite::Exception& error) {
        throw FileError(path, Message::tr("the results file is damaged: {}", error.what()));
    } catch (const std::invalid_argument& error) {
        throw FileError(path, Message::tr("the results file is damaged: {}", error.what()));
    }
}

} // namespace

ResultsFile::ResultsFile(std::filesystem::path path, Reading depth) : ResultsFile(std::move(path), depth, nullptr) {}

ResultsFile::ResultsFile(std::filesystem::path path, Reading depth, std::shared_ptr<const ProteinDatabase> proteins)
    : path_(std::move(path)), depth_(depth) {
    const bool is_sqlite = kind_of_text(TextSource(path_).peek(), path_) == FileKind::results;
    reading(path_, [&] {
        database_ = is_sqlite ? connect(path_) : nullptr;
        if (!is_sqlite || database_->execAndGet("PRAGMA application_id").getInt() != results_application_id) {
            throw FileError(path_, Message::tr("it is not a Peptail results file"));
        }
        if (const int version = database_->execAndGet("PRAGMA user_version").getInt();
            version > results_format_version) {
            throw FileError(path_,
                            Message::tr("a newer Peptail wrote it, in format version {}; this one reads up to {}",
                                        version, results_format_version));
        }
        const SQLite::Transaction one_lock(*database_);
        read_search(*database_, path_, outline_);
        outline_.database = proteins ? std::move(proteins) : read_proteins(*database_);
        const auto count = static_cast<std::size_t>(database_->execAndGet("SELECT count(*) FROM spectra").getInt64());
        outline_.spectra.reserve(count);
        prefer_huge_pages(outline_.spectra.data(), count * sizeof(SearchedSpectrum));
        outline_.spectra.resize(count);
        if (depth == Reading::whole) {
            read_spectra(*database_, outline_);
            first_hit_rows_ = read_hits(*database_, outline_, "1");
        } else {
            first_hit_rows_ = read_outline(*database_, [this] { return connect(path_); }, outline_);
        }
        read_runs(*database_, outline_);
        read_quantification(*database_, outline_);
        reviews_ = read_reviews(*database_, outline_.spectra.size(),
                                [this](std::size_t spectrum) { return reviewed_hits(spectrum); });
    });
}

ResultsFile::~ResultsFile() = default;

const SearchResult& ResultsFile::result() const {
    if (depth_ == Reading::whole) {
        return outline_;
    }
    const std::scoped_lock once(whole_mutex_);
    if (!whole_) {
        auto whole = outline_;
        for (auto& spectrum : whole.spectra) {
            spectrum.matches.hits.clear();
        }
        const std::scoped_lock lock(mutex_);
        reading(path_, [&] { read_hits(*database_, whole, "1"); });
        whole_ = std::move(whole);
    }
    return *whole_;
}

std::vector<Hit> ResultsFile::read_hits_of(std::size_t index) const {
    const auto condition = fmt::format(
        "spectrum = {} AND rowid >= {}{}", index, first_hit_rows_.at(index),
        index + 1 < first_hit_rows_.size() ? fmt::format(" AND rowid < {}", first_hit_rows_[index + 1]) : "");
    std::vector<Hit> hits;
    for_each_hit(*database_, outline_, condition,
                 [&](std::int64_t, std::size_t, Hit hit) { hits.push_back(std::move(hit)); });
    if (hits.empty()) {
        throw std::invalid_argument(Message::tr("its hits are out of order"));
    }
    return hits;
}

std::vector<Hit> ResultsFile::hits(std::size_t index) const {
    std::vector<Hit> hits;
    const std::scoped_lock lock(mutex_);
    reading(path_, [&] { hits = read_hits_of(index); });
    return hits;
}

void ResultsFile::for_each_spectrum(const std::function<void(SearchedSpectrum)>& take) const {
    std::size_t index = 0;
    std::vector<Hit> hits;
    const auto pass_on = [&] {
        auto spectrum = outline_.spectra[index++];
        spectrum.matches.hits = std::exchange(hits, {});
        take(std::move(spectrum));
    };
    const std::scoped_lock lock(mutex_);
    reading(path_, [&] {
        for_each_hit(*database_, outline_, "1", [&](std::int64_t, std::size_t spectrum, Hit hit) {
            if (spectrum == index + 1 && !hits.empty()) {
                pass_on();
            }
            if (spectrum != index) {
                throw std::invalid_argument(Message::tr("its hits are out of order"));
            }
            hits.push_back(std::move(hit));
        });
    });
    if (!hits.empty()) {
        pass_on();
    }
}

// A review is worth keeping, by its rank alone, even where the hits cannot be read.
std::vector<Hit> ResultsFile::reviewed_hits(std::size_t index) const {
    try {
        return read_hits_of(index);
    } catch (const std::logic_error&) {
        return {};
    }
}

Reviews ResultsFile::reviews() const {
    const std::scoped_lock lock(mutex_);
    return reviews_;
}

void ResultsFile::store(const Reviews& changed) {
    const std::scoped_lock lock(mutex_);
    for (const auto& [hit, review] : changed) {
        unwritten_[hit] = reviews_[hit] = review;
        if (review == Review()) {
            reviews_.erase(hit);
        }
    }
    try {
        if (has_lost_its_name(database_->getHandle())) {
            throw SQLite::Exception(Message::tr("it has been moved, removed or replaced"));
        }
        write_reviews(*database_, unwritten_, [this](std::size_t spectrum) { return reviewed_hits(spectrum); });
    } catch (const SQLite::Exception& error) {
        throw FileError(path_named(database_->getFilename()),
                        Message::tr("verdicts and notes cannot be written to it: {}", error.what()));
    }
    unwritten_.clear();
}

Spectrum ResultsFile::spectrum(std::size_t index) const {
    Spectrum spectrum = outline_.spectra.at(index).spectrum;
    const std::scoped_lock lock(mutex_);
    reading(path_, [&] {
        spectrum.peaks = read_stored_peaks(*database_, index);
        spectrum.survey = SurveyTable::read(*database_, index);
        spectrum.ms3_reporters = read_ms3_reporters(*database_, index);
    });
    return spectrum;
}

std::vector<SurveyTile> ResultsFile::tiles(std::uint32_t run, double from_seconds, double to_seconds) const {
    std::vector<SurveyTile> tiles;
    const std::scoped_lock lock(mutex_);
    reading(path_, [&] { tiles = read_survey_tiles(*database_, run, from_seconds, to_seconds); });
    return tiles;
}

void ResultsFile::save_as(const std::filesystem::path& target) const {
    const PendingFile file(target);
    if (const auto kind = kind_of_file(target); kind != FileKind::unknown && kind != FileKind::results) {
        throw FileError(target, Message::tr("it holds spectra or proteins, and would be overwritten"));
    }
    writing(target, [&] {
        SQLite::Database copy(file.path(), SQLite::OPEN_READWRITE);
        copy.exec("PRAGMA journal_mode = OFF");
        const std::scoped_lock lock(mutex_);
        SQLite::Backup(copy, *database_).executeStep();
        write_reviews(copy, unwritten_, [this](std::size_t spectrum) { return reviewed_hits(spectrum); });
    });
    file.commit();
}

void ResultsFile::move_to(const std::filesystem::path& target) {
    save_as(target);
    const std::scoped_lock lock(mutex_);
    reading(target, [&] { database_ = connect(target); });
}

} // namespace peptail
