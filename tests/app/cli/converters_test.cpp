#include "core/io/spectra/converters.h"
#include "tests/outputs.h"

#include <csignal>

using namespace peptail;
using namespace peptail::test;

class ConvertersTest : public QObject {
    Q_OBJECT

    Folder folder_;

    Outcome search(const QString& arguments, const Conditions& conditions = {}) const {
        return run_in(folder_,
                      "env TMPDIR=" + QString((folder_ / "temporary").c_str()) + ' ' +
                          (program_folder() / "peptail-cli").c_str() +
                          " search --preset ion-trap --fasta proteins.fasta " + arguments,
                      conditions);
    }
    /// It stands in for ThermoRawFileParser.
    void write_parser(const std::string& script) const {
        std::filesystem::permissions(folder_.write("ThermoRawFileParser.sh", "#!/bin/sh\n" + script),
                                     std::filesystem::perms::owner_all);
    }

private Q_SLOTS:
    void initTestCase() {
        for (const auto* name : {"ecoli.mzML", "proteins.fasta"}) {
            std::filesystem::copy(source_folder() / "resources/example" / name, folder_ / name);
        }
        folder_.write("-a $(b).raw", std::string("\1\xA1\0F", 4));
        std::filesystem::create_directory(folder_ / "temporary");
    }
    void cleanup() { QVERIFY(std::filesystem::is_empty(folder_ / "temporary")); }

    void a_cms2_file_gives_the_hits_of_its_mzml_whatever_its_name() {
        QCOMPARE(run_in(folder_, "msconvert ecoli.mzML --cms2 -o in").status, 0);
        std::filesystem::rename(folder_ / "in/ecoli.cms2", folder_ / "in/é [1]*;$x.cms2");
        folder_.write("in/é 1other;$x.cms2", "not this one");
        QCOMPARE(search("--out plain ecoli.mzML").status, 0);
        QCOMPARE(search("--out converted \"in/é [1]*;$x.cms2\"").error, "");
        const auto best_hits = [this](const char* out) {
            std::vector<std::string> hits;
            for (const auto& row : rows_of(folder_ / out / "psms.tsv", "file")) {
                hits.push_back(row.at("rank") == "1" ? row.at("peptide") + ' ' + row.at("e_value") : "");
            }
            std::erase(hits, "");
            return hits;
        };
        QVERIFY(best_hits("plain").size() > 30);
        QCOMPARE(best_hits("converted"), best_hits("plain"));
        QCOMPARE(rows_of(folder_ / "converted/psms.tsv", "file").at(0).at("file"), "é [1]*;$x.cms2");
        QCOMPARE(std::distance(std::filesystem::directory_iterator(folder_ / "in"), {}), 2);
    }

    void a_raw_file_reaches_its_parser_as_one_argument() {
        write_parser("test -f \"${1#-i=}\" && test \"$3\" = -f=1 && cp ecoli.mzML \"${2#-o=}/x.mzML\"");
        QCOMPARE(search("--converter ./ThermoRawFileParser.sh --out raw -- \"-a $(b).raw\"").error, "");
        QCOMPARE(rows_of(folder_ / "raw/psms.tsv", "file").at(0).at("file"), "\"'-a $(b).raw\"");
    }

    void its_error_is_passed_on_and_it_can_be_stopped() {
        const QString arguments = "--converter . --out failed -- \"-a $(b).raw\"";
        write_parser("echo 10%; echo The file is locked >&2; exit 3");
        VERIFY_HOLDS(
            search(arguments).error,
            "-a $(b).raw: ThermoRawFileParser.sh could not convert it, and ended with status 3: The file is locked");
        write_parser("echo '<mzML><run>' >\"${2#-o=}/x.mzML\"");
        VERIFY_HOLDS(search(arguments).error, "-a $(b).raw: as converted to mzML, ");
        write_parser("sleep 400");
        VERIFY_HOLDS(search(arguments, {.signal = SIGINT, .delay_ms = 500}).error, "stopped");
    }

    void without_one_the_message_says_which_to_get() {
        const auto path = qgetenv("PATH");
        qputenv("PATH", (folder_ / "temporary").c_str());
        const auto error = error_of([&] { find_converter(folder_ / "-a $(b).raw"); });
        qputenv("PATH", path);
        VERIFY_HOLDS(error, "install ThermoRawFileParser");
        VERIFY_HOLDS(error_of([&] { find_converter(folder_ / "a.wiff", "/bin/sh"); }), "/bin/sh is not");
    }
};

PEPTAIL_SUITE(ConvertersTest)
#include "converters_test.moc"
