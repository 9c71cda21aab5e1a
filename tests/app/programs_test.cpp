#include "tests/support.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace peptail::test;

class ProgramsTest : public QObject {
    Q_OBJECT

    struct Outcome {
        int status;
        std::string out;
        std::string error;
    };

    Folder folder_;

    Outcome run(const char* program, const QString& arguments) const {
        QProcess process;
        auto environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(name);
        }
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory((folder_ / "").c_str());
        process.start((program_folder() / program).c_str(), QProcess::splitCommand(arguments));
        process.waitForFinished(120'000);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(), process.readAllStandardError().toStdString()};
    }

private Q_SLOTS:
    void initTestCase() { write_small_run(folder_, 10); }

    void the_example_is_small_and_gives_100_psms() {
        QCOMPARE(run("peptail-cli", "example --out example").status, 0);
        const auto summary = QJsonDocument::fromJson(read_text(folder_ / "example/summary.json").c_str()).object();
        QVERIFY(summary["psms_at_1_percent_fdr"].toInt() >= 100);
        int seen = summary["spectra_searched"].toInt();
        for (const auto count : summary["skipped"].toObject()) {
            seen += count.toInt();
        }
        QCOMPARE(seen, 1405);
        QCOMPARE(summary["spectra_read"].toInt(), 1405);
        VERIFY_HOLDS(read_text(folder_ / "example/proteins.tsv"), "ALBU_BOVIN");
        std::uintmax_t bytes = 0;
        for (const auto& file : std::filesystem::directory_iterator(source_folder() / "resources/example")) {
            bytes += file.file_size();
        }
        QVERIFY(bytes <= 6'000'000);
    }

    void flags_override_the_file_which_overrides_the_preset() {
        folder_.write("my.toml", "preset = 'ion-trap'\nprecursor-tol = '1Da'\ntop = 4\n");
        const auto outcome =
            run("peptail-cli", "search --config my.toml --top 2 --variable-mod M+16 --variable-mod W+16 "
                               "--isotope-errors -1,0 --no-rescore --out out --fasta proteins.fasta spectra.mgf");
        QCOMPARE(outcome.error, "");
        const auto settings = read_text(folder_ / "out/settings.toml");
        for (const char* line :
             {"fragment-tol = \"0.5Da\"", "precursor-tol = \"1Da\"", "top = 2", R"(variable-mod = ["M+16", "W+16"])"}) {
            VERIFY_HOLDS(settings, line);
        }
        const auto table = read_text(folder_ / "out/psms.tsv");
        QVERIFY(table.starts_with(
            "file\tspectrum_index\tspectrum_id\tcharge\trank\tpeptide\tsequence\tproteins\tdecoy\tscore\te_value\tq_"
            "value\tcoeluted\t"));
        QCOMPARE(std::ranges::count(table, '\n'), 21);
        QCOMPARE(run("peptail-cli", "search --config out/settings.toml --fasta proteins.fasta --out again spectra.mgf")
                     .status,
                 0);
        QVERIFY(read_text(folder_ / "again/psms.tsv") == table);
    }

    void failures_give_their_status_and_one_line() {
        const QString search = "search --fasta proteins.fasta --out bad ";
        for (const auto& [arguments, status, cause] :
             std::vector<std::tuple<QString, int, std::string>>{{"", 2, "subcommand"},
                                                                {"serach", 2, "serach"},
                                                                {"search spectra.mgf --out bad", 2, "--fasta"},
                                                                {search + "spectra.mgf --colour red", 2, "--colour"},
                                                                {search + "spectra.mgf --precursor-tol 20", 2, "20ppm"},
                                                                {search + "absent.mgf", 1, "absent.mgf"}}) {
            const auto outcome = run("peptail-cli", arguments);
            QCOMPARE(outcome.status, status);
            QCOMPARE(std::ranges::count(outcome.error, '\n'), 1);
            VERIFY_HOLDS(outcome.error, cause);
        }
        QVERIFY(!std::filesystem::exists(folder_ / "bad"));
    }

    void the_columns_page_is_current() {
        QVERIFY(run("peptail-cli", "columns").out == read_text(source_folder() / "docs/columns.md"));
    }

    void the_glossary_page_is_current() {
        QVERIFY(run("peptail-cli", "glossary").out == read_text(source_folder() / "docs/glossary.md"));
    }

    void the_settings_page_is_current() {
        QVERIFY(run("peptail-cli", "settings").out == read_text(source_folder() / "docs/settings.md"));
    }

    void the_window_saves_figures_without_a_display() {
        const auto outcome = run("peptail", "--example --figures figures");
        QCOMPARE(outcome.status, 0);
        VERIFY_HOLDS(outcome.out, "PSMs at 1% FDR");
        for (const std::string name : {"spectrum", "histogram", "goodness"}) {
            const auto png = read_text(folder_ / ("figures/" + name + ".png"));
            QVERIFY(png.starts_with("\x89PNG") && png.size() > 30'000);
        }
        QCOMPARE(run("peptail", "spectra.mgf proteins.fasta --figures own").status, 0);
        QCOMPARE(run("peptail", "absent.peptail --figures none").status, 1);
        QCOMPARE(run("peptail", "--figures none").status, 2);
    }
};

PEPTAIL_SUITE(ProgramsTest)
#include "programs_test.moc"
