#include "core/io/engines/calibration_file.h"
#include "core/pipeline/engine_calibration.h"
#include "tests/core/io/engines/engine_seeds.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class CalibrationFileTest : public QObject, private EngineSeeds {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void a_version_1_calibration_is_read_applied_and_written_again() {
        const auto calibration = read_calibration(seed("calibration/version-1.json"));
        QVERIFY(read_calibration(folder_.write("again.json", calibration_json(calibration))) == calibration);
        const auto report =
            apply_calibration({.path = seed("sqt/two.sqt"), .residues = 1e9}, calibration, folder_ / "out.tsv");
        QVERIFY(report.warnings.empty());
        const auto hits = read_engine_results(folder_ / "out.tsv").reported.hits;
        COMPARE_NEAR(hits.at(0).score, std::exp(-4), 1e-7);
        COMPARE_NEAR(hits.at(1).score, std::exp(1.5), 1e-5);
        QVERIFY(hits[1].decoy);
        COMPARE_NEAR(calibration.e_value(5, 1e9 / std::exp(4)), std::exp(-12), 1e-12);
    }

    void a_calibration_that_does_not_suit_is_noticed() {
        const auto& sequest = published_calibrations().front().calibration;
        const auto warnings =
            apply_calibration({.path = seed("sqt/two.sqt"), .residues = 1e4}, sequest, folder_ / "out.tsv").warnings;
        VERIFY_HOLDS(warnings.at(0), "made for SEQUEST");
        VERIFY_HOLDS(warnings.at(1), "searched 1e+04 residues");
        const std::vector<EngineFile> filtered = {{seed("tandem/two.xml")}};
        VERIFY_HOLDS(verify_engine(filtered, {}, 1).warnings.at(0), "only 2 of the 40 spectra");
        VERIFY_HOLDS(error_of([&] { verify_engine(filtered, sequest, 1); }), "no score \"xcorr\"");
    }

    void a_damaged_or_newer_calibration_is_refused() {
        const auto text = read_text(seed("calibration/version-1.json"));
        const auto error = [&](const std::string& content) {
            return error_of([&] { read_calibration(folder_.write("bad.json", content)); });
        };
        VERIFY_HOLDS(error(replaced(text, "\"version\": 1", "\"version\": 2")), "newer Peptail");
        VERIFY_HOLDS(error(replaced(text, "-6.0", "6.0")), "must rise");
        VERIFY_HOLDS(error(replaced(text, "-0.25", "\"x\"")), "\"alpha\"");
        VERIFY_HOLDS(error(text.substr(0, 100)), "cut short");
        VERIFY_HOLDS(error("[]"), "not a calibration");
    }
};

PEPTAIL_SUITE(CalibrationFileTest)
#include "calibration_file_test.moc"
