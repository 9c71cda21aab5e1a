#include "core/io/export/exports.h"
#include "tests/outputs.h"

#include <SQLiteCpp/Database.h>

#include <set>

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

/// What becomes of the files that earlier work left where a search reads or writes.
class LeftoversTest : public QObject {
    Q_OBJECT

    using Names = std::set<std::string>;

    std::optional<Folder> folder_;

    Outcome search(const QString& arguments) const {
        return run_in(*folder_, "peptail-cli search --threads 1 --fasta db.fasta --preset high-res " + arguments);
    }

    Names names() const {
        Names all;
        for (const auto& entry : fs::directory_iterator(*folder_ / "out")) {
            all.insert(entry.path().filename().string());
        }
        return all;
    }

    /// The journal of a change to the database that was cut short.
    static std::string hot_journal(const Path& database) {
        SQLite::Database open(database, SQLite::OPEN_READWRITE);
        open.exec("PRAGMA synchronous = OFF; BEGIN; DELETE FROM hits; DELETE FROM spectra");
        return read_text(database.string() + "-journal");
    }

private Q_SLOTS:
    void init() {
        copy_case("stale-exports", folder_.emplace());
        QString exports;
        for (const auto& format : export_formats()) {
            exports += QString(" --export ") + format.name.c_str();
        }
        QCOMPARE(search("--out out a.mgf" + exports).status, 0);
    }

    void a_search_removes_what_it_does_not_write_again() {
        QCOMPARE(search("--out out --no-rescore --export pin b.mgf").status, 0);
        QCOMPARE(names(), (Names{"peptides.tsv", "proteins.tsv", "psms.tsv", "results.peptail", "results.pin",
                                 "settings.toml", "sites.tsv", "spectral-counts.tsv", "summary.json"}));
        VERIFY_HOLDS(read_text(*folder_ / "out/results.pin"), "b.mgf");
    }

    void a_shard_stands_alone() {
        QCOMPARE(search("--out out --shard 1/1 b.mgf").status, 0);
        QCOMPARE(names(), Names{"results.peptail"});
    }

    void a_merge_removes_earlier_exports() {
        QCOMPARE(search("--out part --shard 1/1 b.mgf").status, 0);
        QCOMPARE(run_in(*folder_, "peptail-cli merge --out out part").status, 0);
        QVERIFY(names().contains("psms.tsv") && !names().contains("results.mzid"));
    }

    void inputs_and_the_users_files_stay() {
        fs::copy(*folder_ / "out/results.mzid", *folder_ / "out/kept.mzid");
        folder_->write("out/results.pin", "SpecId\tLabel\tScanNr\tXcorr\tPeptide\tProteins\n");
        QCOMPARE(
            search("--out out --shard 1/1 --config out/settings.toml --model ./out/fragment-model.tsv b.mgf").status,
            0);
        QCOMPARE(names(),
                 (Names{"fragment-model.tsv", "kept.mzid", "results.peptail", "results.pin", "settings.toml"}));

        folder_->write("out/settings.toml", "version = 1\ntop = 3\n");
        QCOMPARE(search("--out out --shard 1/1 b.mgf").status, 0);
        QVERIFY(names().contains("settings.toml"));
    }

    void a_failed_search_or_settling_removes_nothing() {
        const auto before = names();
        QCOMPARE(search("--out out --model absent.tsv b.mgf").status, 1);
        QCOMPARE(search("--out out --settings-only b.mgf").status, 0);
        QCOMPARE(names(), before);
    }

    void an_earlier_journal_is_not_played_into_new_results() {
        const auto target = *folder_ / "out/results.peptail";
        const auto journal = hot_journal(target);
        QVERIFY(!journal.empty());
        folder_->write("out/results.peptail-journal", journal);
        folder_->write("out/results.peptail-wal", "left");
        folder_->write("out/results.peptail-shm", "left");
        QCOMPARE(search("--out out --shard 1/1 b.mgf").status, 0);
        QCOMPARE(names(), Names{"results.peptail"});

        const ResultsFile file(target);
        folder_->write("copy.peptail-journal", journal);
        file.save_as(*folder_ / "copy.peptail");
        QVERIFY(ResultsFile(*folder_ / "copy.peptail").result().spectra == file.result().spectra);
    }

    void a_settings_file_is_called_newer_only_if_it_is() {
        copy_case("version-as-text", folder_.emplace());
        QCOMPARE(search("--out out --config s.toml a.mgf").status, 0);
        for (const auto& [version, cause] :
             {std::pair("2", "a newer one"), std::pair("'2'", "a newer one"), std::pair("'one'", "whole number"),
              std::pair("0", "whole number"), std::pair("0.5", "whole number"), std::pair("[1]", "whole number")}) {
            folder_->write("s.toml", fmt::format("version = {}\n", version));
            VERIFY_HOLDS(search("--out out --config s.toml a.mgf").error, cause);
        }
    }
};

PEPTAIL_SUITE(LeftoversTest)
#include "leftovers_test.moc"
