#include "core/io/export/exports.h"
#include "core/io/export/local_fdr.h"
#include "tests/outputs.h"

#include <QRegularExpression>

#include <set>

using namespace peptail;
using namespace peptail::test;

/// What OpenMS, psm_utils, PRIDE and Percolator rely on in the exports.
class OtherReadersTest : public QObject {
    Q_OBJECT

    using Texts = std::vector<std::string>;

    Folder folder_;

    static std::ptrdiff_t count_terms(const std::vector<Row>& elements, const std::string& accession) {
        return std::ranges::count(column(elements, "cvParam", "accession"), accession);
    }

private Q_SLOTS:
    /// Without charges, so that a spectrum has hits at several. Ten spectra are of peptides that no protein has.
    void initTestCase() {
        write_small_run(folder_, 120);
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        Random random(5);
        for (int i = 0; i < 10; ++i) {
            spectra.push_back(synthetic_spectrum({random_sequence(random, 11) + 'K', {}}, random));
            spectra.back().id = fmt::format("foreign {}", i);
        }
        auto mgf = QString::fromStdString(to_mgf(spectra));
        mgf.replace("CHARGE=2+", "CHARGE=2+ and 3+").replace("BEGIN IONS\n", "BEGIN IONS\nRTINSECONDS=61.5\n");
        folder_.write("my run.mgf", mgf.toStdString());
        const auto outcome =
            run_in(folder_, "peptail-cli search --preset high-res --precursor-tol 3Da --no-rescore "
                            "--fasta proteins.fasta --export mzid,pepxml,pin,ions --out out \"my run.mgf\"");
        QVERIFY2(outcome.status == 0, outcome.error.c_str());
    }

    void openms_keeps_the_hits_within_one_percent_fdr() {
        qputenv("OPENMS_DISABLE_UPDATE_CHECK", "ON");
        qputenv("OPENMS_HOME_PATH", (folder_ / "").c_str());
        for (const char* command : {"IDFileConverter -in out/results.mzid -out all.idXML",
                                    "IDFilter -in all.idXML -score:pep 0.01 -out kept.idXML"}) {
            const auto outcome = run_in(folder_, command);
            QVERIFY2(outcome.status == 0, (command + (": " + outcome.error)).c_str());
        }
        std::multiset<std::string> confident;
        for (auto row : rows_of(folder_ / "out/psms.tsv", "file")) {
            if (!row["q_value"].empty() && std::stod(row["q_value"]) <= 0.01) {
                confident.insert(row["sequence"]);
            }
        }
        QVERIFY(confident.size() >= 110);
        QVERIFY(column(elements_of(folder_ / "all.idXML"), "PeptideHit", "sequence").size() > 2 * confident.size());
        const auto kept = elements_of(folder_ / "kept.idXML");
        std::multiset<std::string> sequences;
        for (const auto& sequence : column(kept, "PeptideHit", "sequence")) {
            sequences.insert(
                QString::fromStdString(sequence).remove(QRegularExpression(R"(\(.*?\)|\.)")).toStdString());
        }
        QCOMPARE(sequences, confident);
        QCOMPARE(column(kept, "PeptideIdentification", "score_type").at(0), "q-value");
        QCOMPARE(column(kept, "PeptideIdentification", "higher_score_better").at(0), "false");
    }

    void every_item_has_a_q_value_and_a_local_fdr() {
        const auto elements = elements_of(folder_ / "out/results.mzid");
        const auto items = std::ssize(column(elements, "SpectrumIdentificationItem", "id"));
        QVERIFY(items > 260);
        QCOMPARE(count_terms(elements, "MS:1002354"), items);
        QCOMPARE(count_terms(elements, "MS:1002351"), items);
        QCOMPARE(count_terms(elements, "MS:1001143"), 0);
    }

    void without_rescoring_the_local_fdr_is_the_slope_of_the_false_hits() {
        SearchResult result;
        for (const auto& [q_value, targets] : {std::pair(0.01, 100), std::pair(0.02, 1), std::pair(0.03, 99)}) {
            const SearchedSpectrum one{.matches = {.hits = {Hit{.q_value = q_value}}}};
            result.spectra.insert(result.spectra.end(), targets, one);
        }
        const LocalFdr local_fdr(result);
        COMPARE_NEAR(local_fdr.of({.q_value = 0.01}), 0.01, 1e-9);
        COMPARE_NEAR(local_fdr.of({.q_value = 0.02}), 0.05, 1e-9); // 5 more false hits in the second 100
        COMPARE_NEAR(local_fdr.of({.q_value = 0.03}), 0.05, 1e-9);
        QCOMPARE(local_fdr.of({.decoy = true, .q_value = 0.5}), 1.0);
        QCOMPARE(local_fdr.of({}), 1.0);
        QCOMPARE(local_fdr.of({.q_value = 0.01, .discriminant = 0.0}), 0.5);
    }

    void pepxml_counts_the_matched_and_the_predicted_ions() {
        const auto elements = elements_of(folder_ / "out/results.pep.xml");
        const auto matched = column(elements, "search_hit", "num_matched_ions");
        const auto predicted = column(elements, "search_hit", "tot_num_ions");
        QVERIFY(std::ranges::equal(
            matched, predicted, [](const auto& some, const auto& all) { return std::stoi(some) <= std::stoi(all); }));
        const auto listed = column(rows_of(folder_ / "out/matched-ions.tsv", "file"), "my run.mgf", "spectrum_index");
        QCOMPARE(std::stoi(matched.at(0)), std::ranges::count(listed, "0"));
        const auto bonds = column(elements, "search_hit", "peptide").at(0).size() - 1;
        QCOMPARE(std::stoul(predicted.at(0)), 4 * bonds); // b and y, at two charges
    }

    void all_hits_of_a_spectrum_compete_in_the_pin() {
        QVERIFY(read_text(folder_ / "out/results.pin")
                    .starts_with("SpecId\tLabel\tScanNr\tExpMass\tCalcMass\tFileName\tretentiontime\tneg"));
        std::map<std::string, std::set<std::string>> masses;
        std::map<std::string, std::set<std::string>> charges;
        for (auto row : rows_of(folder_ / "out/results.pin", "SpecId")) {
            masses[row["ScanNr"]].insert(row["ExpMass"]);
            charges[row["ScanNr"]].insert(row["Charge2"]);
            QCOMPARE(row["FileName"] + ' ' + row["retentiontime"], "my run.mgf 61.500");
        }
        QVERIFY(std::ranges::any_of(charges, [](const auto& scan) { return scan.second.size() > 1; }));
        QVERIFY(std::ranges::all_of(masses, [](const auto& scan) { return scan.second.size() == 1; }));
    }

    void each_protein_has_its_own_i_and_l() {
        const Folder folder;
        copy_case("il-true-sequence", folder);
        QCOMPARE(run_in(folder, "peptail-cli search --out out --fasta db.fasta --preset high-res --top 1 "
                                "--export mztab,mzid,pepxml,pin,raid a.mgf")
                     .status,
                 0);
        const Texts spellings{"AGDLLEFTR", "AGDILEFTR"};
        const Texts proteins{"tL", "tI"};

        const auto mztab = rows_of(folder / "out/results.mztab", "PSH");
        QCOMPARE(column(mztab, "PSM", "sequence"), spellings);
        QCOMPARE(column(mztab, "PSM", "accession"), proteins);
        QCOMPARE(column(mztab, "PSM", "PSM_ID"), (Texts{"1", "1"}));

        const auto pepxml = elements_of(folder / "out/results.pep.xml");
        QCOMPARE(column(pepxml, "search_hit", "peptide"), spellings);
        QCOMPARE(column(pepxml, "search_hit", "protein"), proteins);
        QCOMPARE(column(pepxml, "search_hit", "hit_rank"), (Texts{"1", "1"}));

        const auto mzid = elements_of(folder / "out/results.mzid");
        QCOMPARE(column(mzid, "PeptideSequence", "text"), spellings);
        QCOMPARE(column(mzid, "DBSequence", "accession"), proteins);
        QCOMPARE(column(mzid, "PeptideEvidence", "dBSequence_ref"), column(mzid, "DBSequence", "id"));
        QCOMPARE(column(mzid, "PeptideEvidence", "peptide_ref"), column(mzid, "Peptide", "id"));
        QCOMPARE(column(mzid, "SpectrumIdentificationItem", "peptide_ref"), column(mzid, "Peptide", "id"));
        QCOMPARE(column(mzid, "PeptideEvidenceRef", "peptideEvidence_ref"), column(mzid, "PeptideEvidence", "id"));
        QCOMPARE(column(mzid, "SpectrumIdentificationItem", "rank"), (Texts{"1", "1"}));

        VERIFY_HOLDS(read_text(folder / "out/results.pin"), "\tK.AGDLLEFTR.G\ttL\ttI\n");
        QCOMPARE(column(rows_of(folder / "out/raid-report.tsv", "FILE"), "a.mgf", "PEPTIDE"),
                 (Texts{"KAGDILEFTR", "KAGDLLEFTR"}));
    }

    void each_fasta_file_has_its_own_entry_if_the_results_tell_them_apart() {
        const Folder folder;
        copy_case("il-true-sequence", folder);
        folder.write("one.fasta", ">tL\nMKAGDLLEFTRGGK\n");
        folder.write("two.fasta", ">tI\nMKAGDILEFTRSSK\n>other\nMKWWHHYYK\n");
        QCOMPARE(run_in(folder, "peptail-cli search --out out --fasta one.fasta --fasta two.fasta --preset high-res "
                                "--top 1 a.mgf")
                     .status,
                 0);
        const ResultsFile file(folder / "out/results.peptail");
        const auto export_with_second_file_as = [&](std::uint32_t number) {
            for (const auto& protein : file.result().database->proteins()) {
                const_cast<Protein&>(protein).file = protein.accession == "tL" ? 0 : number;
            }
            export_result(file, find_export_format("mzid"), folder / "results.mzid");
            export_result(file, find_export_format("mztab"), folder / "results.mztab");
            return elements_of(folder / "results.mzid");
        };
        const auto mzid = export_with_second_file_as(1);
        const Texts names{"one.fasta", "two.fasta"};
        QCOMPARE(column(mzid, "SearchDatabase", "location"), names);
        QCOMPARE(column(mzid, "SearchDatabase", "numDatabaseSequences"), (Texts{"1", "2"}));
        QCOMPARE(column(mzid, "SearchDatabaseRef", "searchDatabase_ref"), column(mzid, "SearchDatabase", "id"));
        QCOMPARE(column(mzid, "DBSequence", "searchDatabase_ref"), column(mzid, "SearchDatabase", "id"));
        QCOMPARE(column(rows_of(folder / "results.mztab", "PSH"), "PSM", "database"), names);

        QCOMPARE(column(export_with_second_file_as(0), "SearchDatabase", "name"), Texts{"one.fasta;two.fasta"});
    }
};

PEPTAIL_SUITE(OtherReadersTest)
#include "other_readers_test.moc"
