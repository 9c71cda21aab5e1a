#include "core/chemistry/masses.h"
#include "core/io/export/selection.h"
#include "core/io/results/results_file.h"
#include "tests/core/io/export/awkward_exports.h"
#include "tests/outputs.h"
#include "tests/workbook.h"

using namespace peptail;
using namespace peptail::test;

class ExportTest : public QObject, private AwkwardExports {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_and_export(); }

    void mzidentml_names_modifications_and_groups_proteins() {
        const auto text = read_text(folder_ / "out/results.mzid");
        for (const char* part :
             {"\"UNIMOD:4\" name=\"Carbamidomethyl\"", "\"UNIMOD:28\" name=\"Gln-&gt;pyro-Glu\"",
              "unknown modification", "start=\"2\" end=\"15\" pre=\"M\" post=\"Q\" isDecoy=\"false\"",
              "<userParam name=\"Peptail\"/>", "\"MS:1001530\" name=\"mzML unique identifier\"",
              "\"MS:1002495\" name=\"no special processing\"", "Mascot MGF", "a%20b%26"}) {
            VERIFY_HOLDS(text, part);
        }
        const auto path = folder_.write("old.peptail", read_text(source_folder() / "tests/fixtures/version-1.peptail"));
        QCOMPARE(run_in(folder_, "peptail-cli export old.peptail --format mzid,proteins --out old").status, 0);
        const auto elements = elements_of(folder_ / "old/results.mzid");
        QCOMPARE(column(elements, "ProteinAmbiguityGroup", "id").size(), table("old/proteins.tsv", "accession").size());
        const ResultsFile file(path);
        const auto passed = std::ranges::count_if(elements, [](auto one) { // Not counting further spellings
            return one[""] == "SpectrumIdentificationItem" && one["passThreshold"] == "true" &&
                   std::ranges::count(one["id"], '_') == 2;
        });
        QCOMPARE(passed, static_cast<int>(file.result().accepted(0.01) + file.result().coeluted(0.01)));
    }

    void a_coeluted_hit_has_its_own_mass_beside_the_selected_ion_and_no_mass_error() {
        const ResultsFile file(
            folder_.write("two.peptail", read_text(source_folder() / "tests/fixtures/version-1.peptail")));
        QCOMPARE(run_in(folder_, "peptail-cli export two.peptail --format psms,mztab --out two").status, 0);
        for (auto row : table("two/psms.tsv", "file")) {
            QCOMPARE(row["cells"], "0");
            QCOMPARE(row["mass_error_ppm"].empty(), row["coeluted"] == "true");
            QCOMPARE(row["isotope_error"].empty(), row["coeluted"] == "true");
        }
        std::size_t coeluted = 0;
        for (auto row : table("two/results.mztab", "PSH")) {
            if (row["opt_global_coeluted"] == "1") {
                const auto& spectra = file.result().spectra;
                const auto one = std::ranges::find(spectra, row["opt_global_spectrum_title"],
                                                   [](const auto& its) { return its.spectrum.id; });
                QVERIFY(one != spectra.end() && !one->coeluted_hits().empty());
                COMPARE_NEAR(std::stod(row["exp_mass_to_charge"]), one->spectrum.precursor_mz, 1e-6);
                COMPARE_NEAR(neutral_mass_of(std::stod(row["calc_mass_to_charge"]), std::stoi(row["charge"])),
                             neutral_mass(one->coeluted_hits()[0].peptide), 1e-5);
                ++coeluted;
            }
        }
        QVERIFY(coeluted >= 22);
    }

    void the_export_verb_takes_a_file_or_a_folder_and_spares_inputs() {
        QCOMPARE(run_in(folder_, "peptail-cli export out --format pin,mztab --out again").status, 0);
        QCOMPARE(run_in(folder_, "peptail-cli export out/results.peptail --out again/named.PIN").status, 0);
        QVERIFY(read_text(folder_ / "again/named.PIN") == read_text(folder_ / "out/results.pin"));
        QVERIFY(read_text(folder_ / "again/results.mztab") == read_text(folder_ / "out/results.mztab"));
        for (const auto& [arguments, status, cause] :
             {std::tuple("out", 2, "--format"), std::tuple("out --format pdf", 2, "pepxml"),
              std::tuple("out --format pin,mzid --out a.pin", 2, "several"),
              std::tuple("absent --format pin", 1, "absent"),
              std::tuple("out --format pin --out out/results.peptail", 1, "overwritten"),
              std::tuple("out --format pin --out run.mzML.gz", 1, "overwritten")}) {
            const auto outcome = run_in(folder_, QString("peptail-cli export ") + arguments);
            QCOMPARE(outcome.status, status);
            VERIFY_HOLDS(outcome.error, cause);
        }
    }

    void an_fdr_cuts_every_format_alike() {
        const auto path = folder_.write("cut.peptail", read_text(source_folder() / "tests/fixtures/version-1.peptail"));
        const auto accepted = select_accepted(ResultsFile(path).result(), {}, 0.05);
        ResultsFile(path).store({{accepted.hits.front(), {Verdict::rejected}}});
        const auto all = "psms,peptides,proteins,pepxml,mzid,mztab,ions,raid,xlsx,html,methods";
        QCOMPARE(run_in(folder_, QString("peptail-cli export cut.peptail --fdr 5% --out cut --format ") + all).status,
                 0);
        const auto psms = table("cut/psms.tsv", "file");
        QCOMPARE(psms.size(), accepted.hits.size() - 1);
        QVERIFY(std::ranges::all_of(psms, [](const Row& row) { return row.at("decoy") == "false"; }));
        QCOMPARE(sheet_of(folder_ / "cut/results.xlsx", 4).size(), psms.size() + 1);
        QCOMPARE(sheet_of(folder_ / "cut/results.xlsx", 2).size(), table("cut/proteins.tsv", "accession").size() + 1);
        QCOMPARE(column(elements_of(folder_ / "cut/results.pep.xml"), "search_hit", "peptide").size(), psms.size());
        VERIFY_HOLDS(read_text(folder_ / "cut/methods.txt"), "Manual inspection removed 1 PSM");
        for (const auto& [arguments, cause] : {std::pair("--fdr 1 --format psms", "between 0 and 1"),
                                               std::pair("--fdr 0.01 --format pin", "needs the decoys")}) {
            VERIFY_HOLDS(run_in(folder_, QString("peptail-cli export cut.peptail --out cut ") + arguments).error,
                         cause);
        }
    }

    void a_search_with_no_hit_exports_all_but_mzidentml() {
        auto request = write_awkward_search(folder_);
        request.settings["min-peaks"] = {"1000"};
        QVERIFY(search_to_folder(request, folder_ / "none").spectra.empty());
        QCOMPARE(column(elements_of(folder_ / "none/results.pep.xml"), "msms_run_summary", "base_name").size(), 2U);
        VERIFY_HOLDS(run_in(folder_, "peptail-cli export none --format mzid").error, "no spectrum has a hit");
        QVERIFY(!std::filesystem::exists(folder_ / "none/results.mzid"));
    }
};

PEPTAIL_SUITE(ExportTest)
#include "export_test.moc"
