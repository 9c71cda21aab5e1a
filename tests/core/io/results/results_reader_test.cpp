#include "core/io/results/results_file.h"
#include "core/io/results/results_reader.h"
#include "core/io/results/tables.h"
#include "core/support/text.h"
#include "tests/support.h"

#include <SQLiteCpp/Database.h>

using namespace peptail;
using namespace peptail::test;

class ResultsReaderTest : public QObject {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void a_version_1_results_file_opens_whole() {
        const auto fixtures = source_folder() / "tests/fixtures";
        const ResultsFile file(folder_.write("old.peptail", read_text(fixtures / "version-1.peptail")));
        const auto& result = file.result();
        const auto then = read_text(fixtures / "version-1-psms.tsv"); // The first columns, as version 1 wrote them
        const auto now = psm_header() + psm_rows(result, 0, result.spectra.size());
        QVERIFY(std::ranges::equal(split(now, "\n"), split(then, "\n"),
                                   [](auto row, auto start) { return row.starts_with(start); }));
        QCOMPARE(result.coeluted(0.05), 22U);
        QCOMPARE(result.skipped, (Tally{{"no peaks", 1}}));
        QCOMPARE(result.warnings, (Tally{{"files with decimal commas", 1}}));
        QCOMPARE(result.settings.top, 2);
        QCOMPARE(result.database->proteins().at(59).description, "random protein 59");
        QCOMPARE(file.spectrum(109).retention_seconds, 332.5);
        QVERIFY(file.spectrum(109).peaks.size() > 20 && file.reviews().empty());
    }

    void a_damaged_results_file_is_refused_by_name_or_opens() {
        const auto whole = read_text(source_folder() / "tests/fixtures/version-1.peptail");
        const auto refusal = [&](const std::string& bytes) {
            return error_of([&] { ResultsFile(folder_.write("bad.peptail", bytes)).spectrum(0); });
        };
        for (std::size_t size = 0; size < whole.size(); size += 32'768) {
            VERIFY_HOLDS(refusal(whole.substr(0, size)), "bad.peptail: ");
            const auto wiped = refusal(std::string(whole).replace(size, 64, 64, '\xFF'));
            QVERIFY2(wiped == "no error" || wiped.find("bad.peptail") != std::string::npos, wiped.c_str());
        }
        VERIFY_HOLDS(refusal(std::string(whole).replace(63, 1, 1, 99)),
                     "a newer Peptail wrote it, in format version 99");
    }

    void an_outline_read_in_parts_equals_the_leading_hits() {
        const auto path =
            folder_.write("parts.peptail", read_text(source_folder() / "tests/fixtures/version-1.peptail"));
        auto expected = ResultsFile(path).result();
        for (auto& spectrum : expected.spectra) {
            spectrum.keep_ranks(1);
        }
        const Connector connect = [&] { return std::make_unique<SQLite::Database>(path, SQLite::OPEN_READWRITE); };
        const auto outline_in_parts = [&](std::int64_t rows) {
            auto outline = expected;
            std::ranges::fill(outline.spectra, SearchedSpectrum());
            const auto first_rows = read_outline(*connect(), connect, outline, rows);
            return std::pair(outline.spectra, first_rows);
        };
        QVERIFY(outline_in_parts(7).first == expected.spectra);
        QVERIFY(outline_in_parts(7).second == outline_in_parts(1'000'000).second);
        connect()->exec("UPDATE hits SET spectrum = 100 WHERE rowid = 1");
        VERIFY_HOLDS(error_of([&] { outline_in_parts(7); }), "out of order");
    }
};

PEPTAIL_SUITE(ResultsReaderTest)
#include "results_reader_test.moc"
