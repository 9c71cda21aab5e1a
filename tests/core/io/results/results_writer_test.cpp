#include "core/inspection/result_inspector.h"
#include "core/pipeline/search_job.h"
#include "tests/core/small_searches.h"
#include "tests/support.h"

#include <SQLiteCpp/Database.h>

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

class ResultsWriterTest : public QObject, private SmallSearches {
    Q_OBJECT

private Q_SLOTS:
    void results_reopen_without_their_inputs() {
        const Folder gone;
        write_small_run(gone, 20);
        const auto searched = search_to_file(
            {{gone / "spectra.mgf"}, {gone / "proteins.fasta"}, {{"preset", {"raid-2007"}}}}, gone / "first.peptail");
        const auto spectra = read_spectra(gone / "spectra.mgf");
        ResultsFile(gone / "first.peptail").save_as(folder_ / "copy.peptail");
        fs::remove_all(gone / "");

        const auto file = std::make_shared<const ResultsFile>(folder_ / "copy.peptail");
        const auto& opened = file->result();
        QVERIFY(opened.spectra == searched.spectra && opened.runs == searched.runs && opened.notes == searched.notes);
        QCOMPARE(to_values(opened.settings), to_values(searched.settings));
        QVERIFY(file->spectrum(3) == spectra[3]);
        const ChargedPeptide best{opened.spectra[3].best().peptide, 2};
        QVERIFY(annotate(*file, 3, {&best, 1}).peptides[0].peaks >= 16);
        ResultInspector inspector(file);
        QCOMPARE(inspector.evaluate(3, {"rscore", "clt"}).hits.at(0).e_value, opened.spectra[3].best().e_value);
        for (const auto& method : all_methods()) {
            const auto hits = inspector.evaluate(3, method).hits;
            QCOMPARE(hits.at(0).peptide.sequence, spectra[3].id);
            const auto explanation = inspector.explain(3, method, hits, 0).value();
            QVERIFY(explanation.distribution.histogram.total >= 1000 && !explanation.distribution.ln_model.empty());
            QCOMPARE(explanation.positions.size(), hits.size());
        }
    }

    void refuses_damaged_and_newer_results() {
        const auto path = folder_ / "bad.peptail";
        const auto refusal_after = [&](const char* sql) {
            search_to_file(request(), path);
            SQLite::Database(path.string(), SQLite::OPEN_READWRITE).exec(sql);
            return error_of([&] { const ResultsFile file(path); });
        };
        VERIFY_HOLDS(refusal_after("PRAGMA user_version = 99"), "bad.peptail: a newer Peptail");
        VERIFY_HOLDS(refusal_after("UPDATE hits SET proteins = '99999'"), "damaged");
        fs::resize_file(path, fs::file_size(path) / 2);
        VERIFY_HOLDS(error_of([&] { const ResultsFile file(path); }), "damaged");
        VERIFY_HOLDS(error_of([&] { const ResultsFile file(folder_ / "spectra.mgf"); }), "not a Peptail results file");
    }
};

PEPTAIL_SUITE(ResultsWriterTest)
#include "results_writer_test.moc"
