#include "tests/support.h"

#include <QProcess>

using namespace peptail;
using namespace peptail::test;

class DiagnoseTest : public QObject {
    Q_OBJECT

    Folder folder_;
    std::vector<std::string> peptides_ = write_small_run(folder_, 30);

    std::string output_of(const QString& arguments) const {
        QProcess process;
        process.setWorkingDirectory((folder_ / "").c_str());
        process.start((program_folder() / "peptail-cli").c_str(), arguments.split(' '));
        process.waitForFinished(120'000);
        return process.exitCode() == 0 ? process.readAllStandardOutput().toStdString() : "it failed";
    }

private Q_SLOTS:
    void a_failed_search_says_why_and_so_does_its_file() {
        for (const char* arguments :
             {"search spectra.mgf --fasta proteins.fasta --enzyme asp-n --out a", "diagnose a"}) {
            const auto output = output_of(arguments);
            VERIFY_HOLDS(output, "othing was identified");
            VERIFY_HOLDS(output, "The likely cause is the enzyme.");
        }
    }

    void a_small_sample_is_accepted_and_says_how() {
        const auto output = output_of("search spectra.mgf --fasta proteins.fasta --out b");
        VERIFY_HOLDS(output, "The search worked: it identified 30 of 30");
        VERIFY_HOLDS(output, "By Sorić's estimate, 30 are at 1%");
        VERIFY_HOLDS(read_text(folder_ / "b/summary.json"), R"("accepted_by": "soric")");
    }
};

PEPTAIL_SUITE(DiagnoseTest)
#include "diagnose_test.moc"
