#include "core/pipeline/search_job.h"
#include "tests/core/inspected_run.h"

using namespace peptail;
using namespace peptail::test;

class ResultInspectorTest : public QObject, private InspectedRun {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_small_run(); }

    void a_typed_hit_gets_the_e_value_of_the_search() {
        ResultInspector inspector(file_);
        for (const Method& method : {Method{"rank", "saddlepoint"}, {"xcorr", "evd"}, {"pp", "analytic"}}) {
            const auto found = inspector.evaluate(2, method).hits.at(0);
            const auto typed = inspector.evaluate(2, method, {found.peptide, found.charge});
            COMPARE_NEAR(typed.score, found.score, 1e-3);
            COMPARE_NEAR(std::log(typed.e_value), std::log(found.e_value), 0.01);
        }
    }

    void a_typed_hit_gets_the_isotope_error_of_the_search() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        spectra[2].precursor_mz += isotope_spacing / 2;
        search_to_file({{folder_.write("heavy.mgf", to_mgf(spectra))},
                        {folder_ / "proteins.fasta"},
                        {{"preset", {"ion-trap"}}, {"precursor-tol", {"20ppm"}}, {"isotope-errors", {"0,1"}}}},
                       folder_ / "heavy.peptail");
        ResultInspector inspector(std::make_shared<const ResultsFile>(folder_ / "heavy.peptail"));
        const auto found = inspector.file().hits(2).at(0);
        const auto typed = inspector.evaluate(2, inspector.own_method(), {found.peptide, found.charge});
        QVERIFY(found.isotope_error == 1 && typed.isotope_error == 1);
        COMPARE_NEAR(typed.mass_error_ppm, found.mass_error_ppm, 0.1);
        const auto longer = inspector.evaluate(2, inspector.own_method(), {{'G' + found.peptide.sequence}, 2});
        QVERIFY(longer.isotope_error == 0 && longer.mass_error_ppm < -1e4);
    }

    void keeps_to_the_memory_limit_with_the_same_numbers() {
        const auto& whole = file_->result();
        const auto limit =
            static_cast<double>(PeptideSpace(whole.database, whole.settings.index, {}).count({})) * 30e-9;
        search_to_file({{folder_ / "spectra.mgf"},
                        {folder_ / "proteins.fasta"},
                        {{"preset", {"ion-trap"}}, {"memory", {std::to_string(limit)}}}},
                       folder_ / "sliced.peptail");
        ResultInspector sliced(std::make_shared<const ResultsFile>(folder_ / "sliced.peptail"));
        ResultInspector plain(file_);
        for (const std::size_t spectrum : {0, 7}) {
            const auto hits = sliced.evaluate(spectrum, plain.own_method()).hits;
            QVERIFY(!hits.empty() && hits == plain.evaluate(spectrum, plain.own_method()).hits);
            QCOMPARE(sliced.explain(spectrum, plain.own_method(), hits, 0)->distribution.histogram.counts,
                     plain.explain(spectrum, plain.own_method(), hits, 0)->distribution.histogram.counts);
        }
    }
};

PEPTAIL_SUITE(ResultInspectorTest)
#include "result_inspector_test.moc"
