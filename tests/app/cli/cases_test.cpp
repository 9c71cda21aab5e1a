#include "core/io/results/results_file.h"
#include "tests/samples.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

/// Small inputs that once gave a plausible wrong answer, through the command line.
class CasesTest : public QObject {
    Q_OBJECT

    std::optional<Folder> folder_;
    SearchResult result_;

    void search(const std::string& name, const QString& arguments) {
        std::filesystem::copy(source_folder() / "tests/cases" / name, folder_.emplace() / "");
        const auto outcome = run_in(*folder_, "peptail-cli search --out out " + arguments);
        QVERIFY2(outcome.status == 0, outcome.error.c_str());
        result_ = ResultsFile(*folder_ / "out/results.peptail").result();
    }

    void search_high_res(const std::string& name, const QString& arguments = {}, const QString& spectra = "a.mgf") {
        search(name, "--fasta db.fasta --preset high-res " + arguments + ' ' + spectra);
    }

    const Hit& best(std::size_t spectrum) const { return result_.spectra.at(spectrum).best(); }
    std::string output(const std::string& name) const { return read_text(*folder_ / "out" / name); }

private Q_SLOTS:
    void one_decoy_does_not_let_noise_pass() {
        const QString arguments = "--fasta main.fasta --fasta contam.fasta --preset ion-trap noise.mgf";
        search("few-decoys", arguments);
        QCOMPARE(result_.accepted(0.05), 0U);
        QCOMPARE(result_.database->proteins().back().file, 1U);
        search("few-decoys", "--decoys none " + arguments);
        QCOMPARE(result_.accepted(0.05), 0U);
        VERIFY_HOLDS(output("summary.json"), "without a decoy");
    }

    void a_decoy_mark_may_stand_inside_the_accession() {
        search_high_res("decoy-tag-inside");
        QVERIFY(best(0).decoy);
        QCOMPARE(result_.accessions(best(0)), "sp|DECOY_P0|X");
        search_high_res("decoy-tag-inside", "--decoy-tag none");
        QVERIFY(!best(0).decoy && result_.database->decoy_count() == 0);
    }

    void enzymes_add_up() {
        for (const char* flags : {"--enzyme trypsin --enzyme glu-c", "--enzyme Trypsin,glu-c"}) {
            search_high_res("enzyme-twice", flags);
            QCOMPARE(best(0).peptide.sequence, "QIPVAMTLE");
            QCOMPARE(best(1).peptide.sequence, "TFSLNNLGR");
            QCOMPARE(result_.settings.index.digestion.enzyme.name(), "trypsin,glu-c");
        }
    }

    void a_no_break_space_ends_the_accession() {
        search_high_res("fasta-nbsp");
        QCOMPARE(result_.accessions(best(0)), "sp|P00001|X_ECOLI");
    }

    void the_reviewed_protein_leads() {
        search_high_res("leading-protein", "--decoys none");
        VERIFY_HOLDS(output("proteins.tsv"), "\nsp|P00001|ABC_HUMAN\t");
    }

    void each_analyser_has_its_own_tolerance() {
        for (const char* preset : {"auto", "high-res"}) {
            search("mixed-resolution", QString("--fasta db.fasta --preset %1 a.mzML").arg(preset));
            QCOMPARE(best(6).peptide.sequence, "LTPPQISTLMR");
            for (const auto& one : result_.spectra) {
                QVERIFY(one.best().e_value < 1e-6);
                QCOMPARE(is_low_resolution(result_.instrument_of(one).fragment_tolerance), one.index >= 6);
            }
            const auto first = output("psms.tsv");
            QCOMPARE(run_in(*folder_, "peptail-cli search --config out/settings.toml --fasta db.fasta --out out a.mzML")
                         .status,
                     0);
            QVERIFY(output("psms.tsv") == first);
        }
        search("mixed-resolution", "--fasta db.fasta --preset high-res --fragment-tol 20ppm a.mzML");
        QCOMPARE(result_.instruments.size(), 1U);
        VERIFY_HOLDS(output("summary.json"), "ion-trap-tol");
    }

    void the_activation_may_be_given_where_the_file_does_not_say() {
        search_high_res("etd-in-mgf", "--activation cid");
        QVERIFY(best(0).e_value < 1e-7 && best(1).e_value < 1e-7);
        folder_->write("a.mgf", replaced(read_text(*folder_ / "a.mgf"), "INSTRUMENT=", "#"));
        const SearchRequest request{{*folder_ / "a.mgf"}, {*folder_ / "db.fasta"}, {{"preset", {"high-res"}}}};
        QVERIFY(search_to_file(request, *folder_ / "b.peptail").spectra[0].best().e_value > 1e-3);
        auto told = request;
        told.settings["activation"] = {"etd"};
        QVERIFY(search_to_file(told, *folder_ / "b.peptail").spectra[0].best().e_value < 1e-7);
    }

    void every_listed_precursor_is_tried() {
        search_high_res("mgf-fields");
        QCOMPARE(result_.spectra.at(0).spectrum.ion_mobility, 0.8529);
        QCOMPARE(best(2).peptide.sequence, "ENIVYQCWER");
        search_high_res("mgf-fields", "--precursor-tol 3Da --isotope-errors 0");
        const auto& hits = result_.spectra.at(2).matches.hits;
        QCOMPARE(std::ranges::count(hits, hits[0].peptide, &Hit::peptide), 1);
        search_high_res("ms2-s-z-disagree", "", "a.ms2");
        QCOMPARE(result_.spectra.back().best().peptide.sequence, "ENIVYQCWER");
        COMPARE_NEAR(result_.spectra.back().best().mass_error_ppm, 0, 1);
    }

    void labelled_peptides_get_their_true_chemistry() {
        const QString tmt = "--fixed-mod nterm+TMT6plex --fixed-mod K+TMT6plex ";
        search_high_res("negative-offset-on-label", tmt + "--variable-mod K-187.152367");
        COMPARE_NEAR(neutral_mass(best(0).peptide), 1683.9238, 1e-4);
        search_high_res("tmt-nterm-acetyl", tmt + "--variable-mod protein-nterm+Acetyl");
        QCOMPARE(to_proforma(best(0).peptide), "[Acetyl]-ASDLLEFTR");
        QCOMPARE(result_.spectra.size(), 1U);
        search_high_res("silac-plus-gg", "--variable-mod Label:13C(6)15N(2) --variable-mod K+GG");
        QCOMPARE(to_proforma(best(0).peptide), "AGK[GG][Label:13C(6)15N(2)]DEFNYLK[Label:13C(6)15N(2)]");
    }

    void a_search_of_nothing_says_so() {
        search_high_res("nothing-searched-exit-0", "", "a.mzML");
        VERIFY_HOLDS(output("summary.json"),
                     "nothing was searched: every spectrum was skipped, most often for no precursor");
    }

    void a_cell_too_long_for_excel_stays_whole_with_a_warning() {
        search_high_res("excel-cell-limit");
        QVERIFY(result_.accessions(best(0)).size() > 32'767);
        VERIFY_HOLDS(output("psms.tsv"), result_.accessions(best(0)));
        VERIFY_HOLDS(output("summary.json"), "Excel");
    }

    void no_apostrophe_or_hash_stands_outside_quotes() {
        search_high_res("r-read-table", "--decoys none");
        int marks = 0;
        bool quoted = false;
        for (const char c : output("proteins.tsv") + output("psms.tsv")) {
            quoted = quoted != (c == '"');
            marks += c == '\'' || c == '#' ? 1 : 0;
            QVERIFY(quoted || (c != '\'' && c != '#'));
        }
        QVERIFY(marks > 0);
    }
};

PEPTAIL_SUITE(CasesTest)
#include "cases_test.moc"
