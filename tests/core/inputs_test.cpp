#include "core/chemistry/fragments.h"
#include "core/io/files/peak_text.h"
#include "core/io/results/results_file.h"
#include "core/io/results/tables.h"
#include "core/io/spectra/dia_detector.h"
#include "core/pipeline/batch_reader.h"
#include "core/support/text.h"
#include "tests/samples.h"

#include <QStringEncoder>

#include <locale>

using namespace peptail;
using namespace peptail::test;

using Spectra = std::vector<Spectrum>;

/// Whatever form an input takes, it gives the same spectra, and so the same hits.
class InputsTest : public QObject {
    Q_OBJECT

    Folder folder_;
    const std::vector<std::string> peptides_ = {"AGDEFHLLMNPQR", "STVWYAGDEFHK", "NQSTVEDGAWYLPK", "YYEDHGANSTLVR"};

    /// In each format, as the name's extension and the text.
    static std::vector<std::pair<std::string, std::string>> in_every_format(const Spectra& spectra, XmlStyle style) {
        return {{"mgf", to_mgf(spectra)}, {"ms2", to_ms2(spectra)},          {"dta", to_dta(spectra)},
                {"pkl", to_pkl(spectra)}, {"mzML", to_mzml(spectra, style)}, {"mzXML", to_mzxml(spectra, style)}};
    }

    /// Every format holds these numbers exactly.
    static Spectra random_spectra(Random& random, int count) {
        Spectra spectra(count);
        for (auto& one : spectra) {
            one.precursor_mz = 400 + random.below(64'000) / 64.0;
            one.charges.assign(random.below(5) == 0 ? 0 : 1, 1 + static_cast<int>(random.below(12)));
            double mz = 100;
            for (auto left = 1 + random.below(80); left > 0; --left) {
                mz += (1 + random.below(2000)) / 64.0;
                one.peaks.push_back({mz, static_cast<float>(random.below(random.below(2) == 0 ? 5 : 100'000))});
            }
        }
        return spectra;
    }

    static std::string disguised(std::string text, Random& random) {
        text = replaced(text, "\n", std::array{"\n", "\r\n", "\r", "\n\n", " \r\r\n"}[random.below(5)]);
        text = random.below(2) == 0 ? "\n" + text : std::string(trim(text));
        const auto encoding =
            std::array{QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}[random.below(3)];
        const auto mark = random.below(2) == 0 ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default;
        text = QByteArray(QStringEncoder(encoding, mark)(QString::fromStdString(text))).toStdString();
        return random.below(2) == 0 ? gzipped(text) : text;
    }

    Spectra clean_spectra() const {
        Random random(5);
        Spectra spectra(peptides_.size());
        std::ranges::transform(peptides_, spectra.begin(),
                               [&](const auto& one) { return synthetic_spectrum({one}, random); });
        return spectra;
    }

    SearchResult search(const std::string& text, SettingValues settings = {},
                        const std::string& more_fasta = "") const {
        std::string fasta = ">P\n";
        for (const auto& peptide : peptides_) {
            fasta += peptide;
        }
        settings.insert({{"preset", {"high-res"}}, {"rescore", {"false"}}});
        return search_to_folder(
            {{folder_.write("données 谱/a b.txt", text)}, {folder_.write("db", fasta + '\n' + more_fasta)}, settings},
            folder_ / "out");
    }

    static std::vector<std::string> best_of(const SearchResult& result) {
        std::vector<std::string> best(result.spectra.size());
        std::ranges::transform(result.spectra, best.begin(),
                               [](const auto& one) { return to_proforma(one.best().peptide); });
        return best;
    }

    static Path case_file(const char* name) { return source_folder() / "tests/cases" / name; }

    SearchResult search_files(const std::vector<Path>& spectra, const Path& fasta) const {
        return search_to_folder({spectra, {fasta}, {{"preset", {"high-res"}}}, {"pepxml", "mzid", "mztab", "pin"}},
                                folder_ / "case");
    }

private Q_SLOTS:
    void random_spectra_come_back_from_every_format_in_any_disguise() {
        Random random(1);
        for (int round = 0; round < 24; ++round) {
            const auto spectra = random_spectra(random, round == 0 ? 700 : 6); // The first spans several reads.
            for (const auto& [format, text] :
                 in_every_format(spectra, {round % 2 == 0, round % 4 >= 2, round % 8 >= 4})) {
                const auto name = std::array{"run.MGF", "run.mzML", "run.dta", "run"}[round == 0 ? 3 : random.below(4)];
                const auto read = read_spectra(folder_.write(name, disguised(text, random)));
                const auto same = [](const Spectrum& a, const Spectrum& b) {
                    return std::abs(a.precursor_mz - b.precursor_mz) < 1e-9 && a.charges == b.charges &&
                           a.peaks == b.peaks;
                };
                QVERIFY2(std::ranges::equal(read, spectra, same),
                         (format + " in round " + std::to_string(round)).c_str());
            }
        }
    }

    void the_quick_reading_of_a_peak_equals_the_plain_one() {
        Random random(2);
        for (int i = 0; i < 20'000; ++i) {
            std::string number;
            for (auto left = 1 + random.below(19); left > 0; --left) {
                number += static_cast<char>('0' + random.below(10));
            }
            number.insert(1 + random.below(number.size()), ".");
            Peak peak;
            QCOMPARE(read_plain_peak(number + "\t5\r\nx", peak), number.size() + 4);
            QVERIFY2(peak.mz == parse_number<double>(number), number.c_str());
        }
    }

    void a_format_with_an_end_is_refused_wherever_it_is_cut() {
        Random random(3);
        const auto spectra = random_spectra(random, 1);
        for (const auto& text : {to_mgf(spectra), to_mzml(spectra), to_mzxml(spectra), gzipped(to_pkl(spectra))}) {
            for (std::size_t size = 0; size + 1 < text.size(); size += 7) {
                VERIFY_HOLDS(error_of([&] { read_spectra(folder_.write("cut", text.substr(0, size))); }), "/cut");
            }
        }
    }

    void a_cut_inside_a_line_is_refused_or_warned_of() {
        Random random(4);
        auto spectra = random_spectra(random, 2);
        for (auto& one : spectra) {
            one.peaks.resize(std::min<std::size_t>(3, one.peaks.size()));
        }
        for (const auto& text : {to_ms2(spectra), to_dta(spectra), to_pkl(spectra), to_mgf(spectra)}) {
            for (std::size_t size = 1; size < text.size(); ++size) {
                const auto cut = text.substr(0, size);
                Tally warnings;
                const auto error = error_of([&] { warnings = warnings_of(folder_.write("cut", cut)); });
                QVERIFY2(cut.ends_with('\n') || cut.ends_with("END IONS") || error != "no error" || !warnings.empty(),
                         cut.c_str());
            }
            QVERIFY(warnings_of(folder_.write("whole", text)).empty());
        }
    }

    void every_format_gives_the_same_hits_in_a_locale_with_decimal_commas() {
        struct Commas : std::numpunct<char> {
            char do_decimal_point() const override { return ','; }
        };
        const auto texts = in_every_format(clean_spectra(), {});
        const auto clean = search(texts[0].second);
        const auto table = read_text(folder_ / "out/peptides.tsv");
        QCOMPARE(best_of(clean), peptides_);
        const auto before = std::locale::global({std::locale(), new Commas});
        const auto restore = qScopeGuard([&] { std::locale::global(before); });
        for (const auto& [format, text] : texts) {
            QCOMPARE(best_of(search(text)), peptides_);
            QCOMPARE(read_text(folder_ / "out/peptides.tsv"), table);
            QVERIFY(read_text(folder_ / "out/psms.tsv").find(',') == std::string::npos);
        }
    }

    void untidy_peak_lists_give_the_same_hits() {
        const auto clean = to_mgf(clean_spectra());
        search(clean);
        const auto table = read_text(folder_ / "out/psms.tsv");
        for (const auto& [from, to] : {std::pair("END IONS", "321.5 0\nEND IONS"),
                                       std::pair("CHARGE", "SCANS=7\nRTINSECONDS=soon\nCHARGE"), std::pair(".", ",")}) {
            const auto result = search(replaced(clean, from, to));
            QCOMPARE(read_text(folder_ / "out/psms.tsv"), table);
            QCOMPARE(result.warnings.count("files with decimal commas"), *to == ',' ? 1U : 0U);
        }
    }

    void each_charge_is_searched_and_the_spectrum_counts_once() {
        const auto spectra = clean_spectra();
        auto twice = spectra;
        std::ranges::for_each(twice, [](Spectrum& one) { one.charges = {1, 2}; });
        for (const auto& text :
             {replaced(to_mgf(spectra), "2+", "1+ and 2+"), replaced(to_mgf(spectra), "2+", ""), to_ms2(twice)}) {
            const auto result = search(text);
            QCOMPARE(best_of(result), peptides_);
            QCOMPARE(result.spectra_read(), 4U);
        }
        QCOMPARE(search(replaced(to_mgf(spectra), "2+", "0"), {{"charges", {"3-4"}}}).spectra.size(), 0U);
    }

    void what_cannot_be_searched_is_counted_in_the_summary() {
        auto spectra = clean_spectra();
        spectra[0].negative = true;
        spectra[1].peaks.clear();
        spectra[2].precursor_mz = 0;
        const auto result = search(to_mzml(spectra), {}, ">empty\n>X\nAAAAXAAAAK\n");
        QCOMPARE(best_of(result), std::vector{peptides_[3]});
        QCOMPARE(result.skipped.size(), 3U);
        for (const char* reason :
             {"negative", "\"no peaks\": 1", "\"no precursor\": 1", "with no sequence\": 1", "B, X or Z\": 1"}) {
            VERIFY_HOLDS(read_text(folder_ / "out/summary.json"), reason);
        }
        QCOMPARE(search(replaced(to_mgf(clean_spectra()), "2+", "2-")).skipped.begin()->second, 4U);
    }

    void ion_types_follow_each_spectrum() {
        auto spectra = clean_spectra();
        for (const auto& [place, activation] :
             {std::pair(1, Activation::electron), std::pair(2, Activation::electron_and_collision)}) {
            spectra[place].activation = activation;
            spectra[place].peaks.clear();
            for (const auto& ion : fragments({peptides_[place]}, main_series(Activation::electron), 1)) {
                spectra[place].peaks.push_back({ion.mz, 100});
            }
        }
        const auto mixed = search(to_mzml(spectra));
        QCOMPARE(best_of(mixed), peptides_);
        QVERIFY(std::ranges::all_of(mixed.spectra, [](const auto& one) { return one.best().e_value < 1e-4; }));
        spectra[1].activation = Activation::collision;
        QVERIFY(search(to_mzml(spectra)).spectra.at(1).best().e_value > 1e-2);
    }

    void an_mgf_of_etd_spectra_is_searched_with_their_ions() {
        const auto result = search_files({case_file("etd-in-mgf/a.mgf")}, case_file("etd-in-mgf/db.fasta"));
        QCOMPARE(result.spectra.size(), 2U);
        QCOMPARE(result.spectra[0].best().peptide.sequence, "ENIVYQCWER");
        QCOMPARE(result.spectra[1].best().peptide.sequence, "QIPVAMTLEK");
        QVERIFY(std::ranges::all_of(result.spectra, [](const auto& one) { return one.best().e_value < 1e-7; }));
    }

    void a_blank_run_among_good_ones_gets_a_warning() {
        const auto good = case_file("blank-run-stops-batch/a.mgf");
        const auto fasta = case_file("blank-run-stops-batch/db.fasta");
        for (const auto& blank :
             {case_file("blank-run-stops-batch/blank.mzML"), folder_.write("blank.mgf", "COM=blank\n"),
              folder_.write("blank.ms2", "H\tExtractor\ttest\n")}) {
            for (const auto& files : {std::vector{good, blank}, std::vector{blank, good}}) {
                const auto result = search_files(files, fasta);
                QCOMPARE(result.spectra.size(), 2U);
                QCOMPARE(result.warnings.count(blank.filename().string() + " holds no MS2 spectrum"), 1U);
            }
            VERIFY_HOLDS(error_of([&] { search_files({blank}, fasta); }), "it holds no MS2 spectrum");
            QCOMPARE(BatchReader({blank}, true).next({}).closed_runs.at(0).size(), 1U);
        }
        VERIFY_HOLDS(error_of([&] { search_files({folder_ / "blank.mgf", folder_ / "blank.ms2"}, fasta); }),
                     "nor does any other file");
        VERIFY_HOLDS(error_of([&] { search_files({good, folder_.write("bad.mgf", "")}, fasta); }), "it is empty");
        for (const char* cut : {"COM=bla", "H\tExtra", "<mzML><run>"}) {
            VERIFY_HOLDS(error_of([&] { search_files({good, folder_.write("bad.mgf", cut)}, fasta); }), "bad.mgf");
        }
    }

    void data_independent_windows_get_a_warning() {
        const auto warnings = warnings_of(case_file("dia-unnoticed/a.mzML"));
        QCOMPARE(warnings.size(), 1U);
        VERIFY_HOLDS(warnings.begin()->first,
                     "a.mzML whose isolation windows look like data-independent acquisition (DIA)");
        QCOMPARE(warnings.begin()->second, 6U);

        const auto count = [](double width, const std::function<double(int)>& centre_of) {
            DiaDetector detector;
            for (int scan = 0; scan < 100; ++scan) {
                const double centre = centre_of(scan);
                detector.take({.precursor_mz = centre,
                               .charges = {2},
                               .isolation_low_mz = centre - width / 2,
                               .isolation_high_mz = centre + width / 2});
            }
            return detector.count();
        };
        const auto cycle = [](int scan) { return 400 + 2.001 * (scan % 20); };
        const auto targets = [](int scan) { return 400 + 3.0 * (scan % 10) * (scan % 10); };
        QCOMPARE(count(2, cycle), 100U);
        QCOMPARE(count(0, cycle), 100U);
        QCOMPARE(count(2, targets) + count(0, targets), 0U);
        QCOMPARE(count(8, [](int scan) { return 400 + 1.3 * scan; }), 0U);
    }

    void profiles_are_centroided_unless_declared_as_centroids() {
        auto spectra = clean_spectra();
        const auto count = spectra[0].peaks.size();
        for (auto& one : spectra) {
            for (const auto peak : std::exchange(one.peaks, {})) {
                for (int step = -6; step <= 6; ++step) {
                    one.peaks.push_back(
                        {peak.mz + 0.003 * step, peak.intensity * std::exp(-0.3F * static_cast<float>(step * step))});
                }
            }
        }
        const auto searched_peaks = [&](const std::string& text) {
            const auto result = search(text);
            return best_of(result) == peptides_
                       ? result.settings.searched_peaks(ResultsFile(folder_ / "out/results.peptail").spectrum(0)).size()
                       : 0;
        };
        COMPARE_NEAR(1.0 * searched_peaks(to_mgf(spectra)), count, 3);
        QCOMPARE(searched_peaks(to_mzml(spectra)), 13 * count);
        spectra[0].mode = PeakMode::profile;
        COMPARE_NEAR(1.0 * searched_peaks(to_mzml(spectra)), count, 3);
    }

    void rare_residues_stacked_modifications_and_losses_are_searched() {
        Random random(6);
        const std::vector<std::string> wanted = {"AUDEOFJGHK", "GC[+57][+14]DEFAWK", "[-60]-WEDNAYHLSK"};
        Spectra spectra(wanted.size());
        std::ranges::transform(wanted, spectra.begin(),
                               [&](const auto& one) { return synthetic_spectrum(parse_proforma(one), random); });
        const auto result = search(to_mgf(spectra), {{"fixed-mod", {"C+57"}}, {"variable-mod", {"C+14", "nterm:W-60"}}},
                                   ">Q\nAUDEOFJGHKGCDEFAWKWEDNAYHLSK\n");
        QCOMPARE(best_of(result), wanted);
        COMPARE_NEAR(residue_mass('U'), 150.953636, 1e-5); // C₃H₅NOSe
        COMPARE_NEAR(residue_mass('O'), 237.147727, 1e-5); // C₁₂H₁₉N₃O₂
        QCOMPARE(residue_mass('J'), residue_mass('L'));
        for (const auto& ion :
             fragments(parse_proforma("[-56]-G[-56]AWK"), main_series(Activation::electron_and_collision), 2)) {
            QVERIFY(ion.mz > 0);
        }
    }

    void a_version_1_results_file_opens_whole() {
        const auto fixtures = source_folder() / "tests/fixtures";
        const ResultsFile file(folder_.write("old.peptail", read_text(fixtures / "version-1.peptail")));
        const auto& result = file.result();
        const auto then = read_text(fixtures / "version-1-psms.tsv"); // The first columns, as version 1 wrote them
        const auto now = psm_header() + psm_rows(result, 0, result.spectra.size());
        QVERIFY(std::ranges::equal(split(now, "\n"), split(then, "\n"),
                                   [](auto row, auto start) { return row.starts_with(start); }));
        QCOMPARE(result.coeluted(0.05), 22U);
        QCOMPARE(result.skipped, (Tally{{"no peaks", 1}}));
        QCOMPARE(result.warnings, (Tally{{"files with decimal commas", 1}}));
        QCOMPARE(result.settings.top, 2);
        QCOMPARE(result.database->proteins().at(59).description, "random protein 59");
        QCOMPARE(file.spectrum(109).retention_seconds, 332.5);
        QVERIFY(file.spectrum(109).peaks.size() > 20 && file.reviews().empty());
    }

    void a_damaged_results_file_is_refused_by_name_or_opens() {
        const auto whole = read_text(source_folder() / "tests/fixtures/version-1.peptail");
        const auto refusal = [&](const std::string& bytes) {
            return error_of([&] { ResultsFile(folder_.write("bad.peptail", bytes)).spectrum(0); });
        };
        for (std::size_t size = 0; size < whole.size(); size += 32'768) {
            VERIFY_HOLDS(refusal(whole.substr(0, size)), "bad.peptail: ");
            const auto wiped = refusal(std::string(whole).replace(size, 64, 64, '\xFF'));
            QVERIFY2(wiped == "no error" || wiped.find("bad.peptail") != std::string::npos, wiped.c_str());
        }
        VERIFY_HOLDS(refusal(std::string(whole).replace(63, 1, 1, 99)),
                     "a newer Peptail wrote it, in format version 99");
    }
};

PEPTAIL_SUITE(InputsTest)
#include "inputs_test.moc"
