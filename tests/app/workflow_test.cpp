#include "core/io/export/exports.h"
#include "core/pipeline/search_job.h"
#include "tests/support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

/// Runs the workflow with the real Snakemake.
class WorkflowTest : public QObject {
    Q_OBJECT

    Folder folder_;

    /// The program writes down each call, and fails while a file "fail-N" names a shard of it.
    void write_inputs(int retries) const {
        QJsonArray exports;
        for (const auto& format : export_formats()) {
            exports.append(format.name.c_str());
        }
        write_small_run(folder_, 120);
        const auto spectra = read_spectra(folder_ / "spectra.mgf");
        folder_.write("first run.mgf", to_mgf({spectra.begin(), spectra.begin() + 70}));
        folder_.write("second.mgf", to_mgf({spectra.begin() + 70, spectra.end()}));
        folder_.write("my.toml", "top = 3\n");
        const auto program = folder_.write("flaky", "#!/bin/sh\necho \"$*\" >>calls\n"
                                                    "case \"$*\" in *2/2*second*) rm fail-once && exit 1 ;; esac\n"
                                                    "exec '" +
                                                        (program_folder() / "peptail-cli").string() + "' \"$@\"\n");
        fs::permissions(program, fs::perms::owner_all);
        const QJsonObject config{{"spectra", QJsonArray{"first run.mgf", "second.mgf"}},
                                 {"fasta", QJsonArray{"proteins.fasta"}},
                                 {"settings", "my.toml"},
                                 {"export", exports},
                                 {"out", "my results"},
                                 {"shards", 2},
                                 {"retries", retries},
                                 {"program", program.c_str()}};
        folder_.write("config.json", QJsonDocument(config).toJson().toStdString());
        folder_.write("fail-once", "");
    }

    bool snakemake(const QStringList& targets = {}) const {
        folder_.write("calls", "");
        QProcess process;
        process.setWorkingDirectory((folder_ / "").c_str());
        process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        process.start("snakemake",
                      targets + QStringList{"--snakefile", (source_folder() / "packaging/workflow/Snakefile").c_str(),
                                            "--configfile", "config.json", "--cores", "2", "--scheduler", "greedy",
                                            "--keep-going", "--quiet"});
        return process.waitForFinished(300'000) && process.exitCode() == 0;
    }

    std::ptrdiff_t calls() const { return std::ranges::count(read_text(folder_ / "calls"), '\n'); }

private Q_SLOTS:
    void keeps_finished_jobs_retries_a_failed_one_and_equals_a_single_search() {
        write_inputs(0);
        QVERIFY(!snakemake());
        QCOMPARE(calls(), 5); // The settings and four shards
        QVERIFY(!fs::exists(folder_ / "my results/results.peptail"));

        folder_.write("fail-once", "");
        auto config = read_text(folder_ / "config.json");
        folder_.write("config.json", config.replace(config.find("\"retries\": 0"), 12, "\"retries\": 1"));
        QVERIFY(snakemake());
        QCOMPARE(calls(), 3); // The failed shard twice, and the merge

        const auto single = search_to_folder({{folder_ / "first run.mgf", folder_ / "second.mgf"},
                                              {folder_ / "proteins.fasta"},
                                              {{"top", {"3"}}},
                                              {"raid", "psms"}},
                                             folder_ / "single");
        QCOMPARE(single.accepted(0.01), 120U);
        QVERIFY(ResultsFile(folder_ / "my results/results.peptail").result().spectra == single.spectra);
        for (const std::string name : {"psms.tsv", "peptides.tsv", "proteins.tsv", "raid-report.tsv"}) {
            QCOMPARE(read_text(folder_ / "my results" / name), read_text(folder_ / "single" / name));
        }
    }

    void makes_a_missing_export_again() {
        QStringList targets;
        for (const auto& format : export_formats()) {
            QVERIFY(fs::remove(folder_ / "my results" / format.file_name));
            targets.append(("my results/" + format.file_name).c_str());
        }
        QVERIFY(snakemake(targets));
        QCOMPARE(calls(), 1);
        QVERIFY(fs::exists(folder_ / "my results/results.mzid"));
    }

    void the_slurm_profiles_differ_only_in_how_they_name_slurm() {
        const auto after = [](const char* name, const std::string& line) {
            const auto text = read_text(source_folder() / "packaging/workflow/slurm" / name);
            return text.substr(text.find(line)).substr(line.size());
        };
        QCOMPARE(after("config.v8+.yaml", "\nexecutor: slurm\n"), after("config.yaml", "\nslurm: true\n"));
    }
};

PEPTAIL_SUITE(WorkflowTest)
#include "workflow_test.moc"
