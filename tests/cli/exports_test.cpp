#include "core/chemistry/masses.h"
#include "core/io/export/cleavage_rules.h"
#include "core/io/export/exports.h"
#include "core/io/export/placement.h"
#include "core/io/export/sources.h"
#include "core/io/export/xml_writer.h"
#include "core/support/text.h"
#include "tests/cli/outputs.h"

#include <QRegularExpression>

#include <set>

using namespace peptail;
using namespace peptail::test;

class ExportsTest : public QObject {
    Q_OBJECT

    Folder folder_;
    SearchResult result_;

    std::vector<Row> table(const std::string& name, const std::string& header) const {
        return rows_of(folder_ / name, header);
    }

    static std::string described(const std::string& spectrum, int rank, int charge, const Peptide& peptide) {
        return fmt::format("{} #{} {}+ {} {:.3f}", spectrum, rank, charge, peptide.sequence,
                           fmt::join(residue_masses(peptide), " "));
    }

    /// Every hit of an mzIdentML file, with the mass of each of its residues.
    static std::vector<std::string> hits_in(const Path& path) {
        std::map<std::string, Peptide> peptides;
        std::vector<std::string> hits;
        std::string parent;
        for (auto& one : elements_of(path)) {
            if (one[""] == "Peptide" || one[""] == "SpectrumIdentificationResult") {
                parent = one[one[""] == "Peptide" ? "id" : "spectrumID"];
            } else if (one[""] == "PeptideSequence") {
                peptides[parent].sequence = one["text"];
            } else if (one[""] == "Modification") {
                peptides[parent].modifications.push_back(
                    {std::stoi(one["location"]) - 1, std::stod(one["monoisotopicMassDelta"])});
            } else if (one[""] == "SpectrumIdentificationItem") {
                hits.push_back(described(parent, std::stoi(one["rank"]), std::stoi(one["chargeState"]),
                                         peptides[one["peptide_ref"]]));
            }
        }
        return hits;
    }

    template <class Name>
    std::vector<std::string> hits_searched(Name name_of) const {
        std::vector<std::string> hits;
        for (const auto& one : result_.spectra) {
            for (int rank = 0; const auto& hit : one.matches.hits) {
                ++rank;
                for (const auto& spelling : spellings_of(result_, hit)) {
                    hits.push_back(described(name_of(one), rank, hit.charge, spelling.peptide));
                }
            }
        }
        return hits;
    }

private Q_SLOTS:
    void initTestCase() {
        result_ = search_to_folder(write_awkward_search(folder_), folder_ / "out");
        QCOMPARE(result_.spectra.size(), 12U);
        QCOMPARE(to_proforma(result_.spectra[3].best().peptide), "VLC[+57.021464][+3.25]HEFGDAYK");
        QCOMPARE(to_proforma(result_.spectra[5].best().peptide), "GHDYLEFPNWTV-[Amidated]");
    }

    void idconvert_reads_the_same_hits_from_mzidentml() {
        const auto outcome = run_in(folder_, "idconvert out/results.mzid -o from-mzid -e .mzid");
        QVERIFY2(outcome.status == 0, outcome.error.c_str());
        const auto back = std::filesystem::directory_iterator(folder_ / "from-mzid")->path();
        QCOMPARE(hits_in(back), hits_searched([](const auto& one) {
                     return one.run == 0 ? fmt::format("index={}", one.index) : one.spectrum.id;
                 }));

        // It writes the names of its own copy of the vocabularies.
        const auto terms_in = [](const Path& path) {
            std::map<std::string, std::string> names;
            for (auto& one : elements_of(path)) {
                names[one["accession"]] = one[""] == "cvParam" ? one["name"] : "";
            }
            return names;
        };
        auto theirs = terms_in(back);
        for (const auto& [accession, name] : terms_in(folder_ / "out/results.mzid")) {
            QCOMPARE(accession + theirs[accession], accession + name);
        }
    }

    void idconvert_reads_the_same_hits_from_pepxml() {
        const auto outcome = run_in(folder_, "idconvert out/results.pep.xml -o from-pepxml -e .mzid");
        QVERIFY2(outcome.status == 0, outcome.error.c_str());
        const auto without_titles = [](std::vector<std::string> hits) { // It does not decode every character.
            std::ranges::for_each(
                hits, [](std::string& hit) { hit.erase(0, hit.starts_with("controller") ? 0 : hit.rfind('#')); });
            return hits;
        };
        QCOMPARE(without_titles(hits_in(std::filesystem::directory_iterator(folder_ / "from-pepxml")->path())),
                 without_titles(hits_searched([](const auto& one) { return one.spectrum.id; })));
    }

    void pepxml_keeps_titles_scans_and_flanks() {
        const auto elements = elements_of(folder_ / "out/results.pep.xml");
        QCOMPARE(column(elements, "spectrum_query", "spectrumNativeID").at(0), result_.spectra[0].spectrum.id);
        QCOMPARE(fmt::to_string(fmt::join(column(elements, "spectrum_query", "start_scan"), " ")),
                 "1 77 77 4 5 6 1 2 3 4 5 6");
        const auto names = column(elements, "spectrum_query", "spectrum");
        QCOMPARE(std::set(names.begin(), names.end()).size(), 12U);
        QCOMPARE(names.back(), "run.00006.00006.2");
        QCOMPARE(column(elements, "search_hit", "peptide_prev_aa").at(0), "M");
        const auto ends = column(elements, "search_hit", "num_tol_term"); // Of decoys too
        QCOMPARE(std::set(ends.begin(), ends.end()), std::set<std::string>{"2"});
        QCOMPARE(column(elements, "search_database", "local_path").at(0), "my <db>.fasta");
    }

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

    void mztab_has_a_row_for_each_protein_of_a_best_hit() {
        auto rows = table("out/results.mztab", "PSH");
        QCOMPARE(rows.size(), 14U);
        QCOMPARE(column(rows, "PSM", "cells"), std::vector<std::string>(14, "0"));
        QCOMPARE(rows[0]["opt_global_spectrum_title"], "'=1+1 & \"a\" <b> café");
        QCOMPARE(rows[0]["modifications"] + ' ' + rows[3]["modifications"], "0-UNIMOD:1 3-UNIMOD:4,3-CHEMMOD:+3.25");
        QCOMPARE(rows[5]["PSM_ID"] + rows[5]["accession"] + rows[5]["unique"] + rows[5]["start"], "5'@twin04");
        QCOMPARE(rows[6]["modifications"] + rows[6]["post"] + rows[6]["spectra_ref"], "13-UNIMOD:2-ms_run[1]:index=5");
        VERIFY_HOLDS(read_text(folder_ / "out/results.mztab"), "variable_mod[3]-site\tN-term Q\n");
    }

    void pin_has_every_hit_with_numbers_for_features() {
        const auto rows = table("out/results.pin", "SpecId");
        QCOMPARE(rows.size(), table("out/psms.tsv", "file").size());
        std::set<std::string> ids;
        std::set<std::string> scans;
        std::set<std::string> labels;
        for (auto row : rows) {
            ids.insert(row["SpecId"]);
            scans.insert(row["ScanNr"]);
            labels.insert(row["Label"]);
            QCOMPARE(row["Proteins"].starts_with("DECOY_"), row["Label"] == "-1");
            QCOMPARE(std::ranges::count_if(row, [](const auto& cell) { return !parse_number<double>(cell.second); }),
                     5);
        }
        QVERIFY(ids.size() == rows.size() && scans.size() == 12 && labels.size() == 2);
        QCOMPARE(rows[0].at("Peptide"), "M.n[+42.0106]SDAAVDTSSEITTK.Q");
    }

    void matched_ions_are_those_that_the_spectrum_was_made_of() {
        std::set<std::string> ions;
        for (auto row : table("out/matched-ions.tsv", "file")) {
            if (row["file"] == "run.mzML.gz" && row["spectrum_index"] == "4" &&
                std::abs(std::stod(row["error_ppm"])) <= 2) {
                ions.insert(row["ion"]);
                COMPARE_NEAR(std::stod(row["calculated_mz"]),
                             row["ion"] == "y1" ? 175.11895 : std::stod(row["observed_mz"]), 0.004);
            }
        }
        QVERIFY(ions.size() >= 24 && ions.contains("y1") && ions.contains("b12"));
    }

    void no_output_has_a_formula_nan_or_infinity() {
        for (const auto& entry : std::filesystem::directory_iterator(folder_ / "out")) {
            const auto text =
                entry.path().extension() == ".peptail" ? "" : QString::fromStdString(read_text(entry.path()));
            QVERIFY2(!text.contains(QRegularExpression("(?im)\\b(nan|inf)\\b|(^|\t)\"?(=|@|-5 )")),
                     entry.path().c_str());
        }
        VERIFY_HOLDS(read_text(folder_ / "out/psms.tsv"), "\t\"'=1+1 & \"\"a\"\"\t<b> café\"\t");
    }

    void any_text_comes_back_from_xml() {
        Random random(1);
        std::vector<std::string> texts(300);
        const PendingFile file(folder_ / "texts.xml");
        TextOutput out(file);
        XmlWriter xml(out);
        xml.element("all", {},
                    [&] {
                        for (auto& text : texts) {
                            for (auto left = random.below(8); left > 0; --left) {
                                text += std::array{"a",  " ",  "&",  "<", ">", "\"",  "'",
                                                   "\t", "\r", "\n", "é", "𝛼", "]]>", "&amp;"}[random.below(14)];
                            }
                            xml.element("one", {{"value", text}});
                        }
                        xml.element("one", {{"value", "\x01\xE9\uFFFF"}});
                    });
        out.close();
        texts.emplace_back("\uFFFDé\uFFFD");
        QCOMPARE(column(elements_of(file.path()), "one", "value"), texts);
    }

    void an_enzymes_pattern_cuts_where_it_does() {
        auto names = enzyme_names();
        names.insert(names.end(), {"[KR]|{P},[X]|[D]", "[FW]|[AG],[K]|{D}"});
        for (const auto& name : names) {
            const Enzyme enzyme(name);
            const QRegularExpression pattern(cleavage_pattern(enzyme).c_str());
            for (const char before : std::string_view("ACDEFGHIKLMNPQRSTVWY")) {
                for (const char after : std::string_view("ACDEFGHIKLMNPQRSTVWY")) {
                    QCOMPARE(pattern.match(QString(before) + after, 1).capturedStart() == 1,
                             enzyme.cuts(before, after));
                }
            }
        }
    }

    void scan_numbers_come_from_ids_and_titles() {
        for (const auto& [id, scan] :
             {std::pair("function=2 process=0 scan=31", 31U), std::pair("1a.270.2.1997.1998.2.dta", 1997U),
              std::pair("run.12.12.", 12U), std::pair("run.12.12.3 File:\"a.raw\"", 12U),
              std::pair("3: Scan 55 (rt=1.5)", 55U), std::pair("Cmpd 7, 500.25", 9U)}) {
            QCOMPARE(scan_number({.index = 8, .spectrum = {.id = id}}), scan);
            QCOMPARE(scan_number({.spectrum = {.id = id, .scan = 90}}), 90U);
        }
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

    void a_search_with_no_hit_exports_all_but_mzidentml() {
        auto request = write_awkward_search(folder_);
        request.settings["min-peaks"] = {"1000"};
        QVERIFY(search_to_folder(request, folder_ / "none").spectra.empty());
        QCOMPARE(column(elements_of(folder_ / "none/results.pep.xml"), "msms_run_summary", "base_name").size(), 2U);
        VERIFY_HOLDS(run_in(folder_, "peptail-cli export none --format mzid").error, "no spectrum has a hit");
        QVERIFY(!std::filesystem::exists(folder_ / "none/results.mzid"));
    }
};

PEPTAIL_SUITE(ExportsTest)
#include "exports_test.moc"
