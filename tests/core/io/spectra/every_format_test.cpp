#include "core/support/text.h"
#include "tests/core/input_searches.h"
#include "tests/samples.h"

#include <QStringEncoder>

#include <locale>

using namespace peptail;
using namespace peptail::test;

/// Whatever form an input takes, it gives the same spectra, and so the same hits.
class EveryFormatTest : public QObject, private InputSearches {
    Q_OBJECT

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

    void a_format_with_an_end_is_refused_wherever_it_is_cut() {
        Random random(3);
        const auto spectra = random_spectra(random, 1);
        for (const auto& text : {to_mgf(spectra), to_mzml(spectra), to_mzxml(spectra), gzipped(to_pkl(spectra))}) {
            for (std::size_t size = 0; size + 1 < text.size(); size += 7) {
                const auto cut = folder_.write("cut", text.substr(0, size));
                VERIFY_HOLDS(error_of([&] { read_spectra(cut); }), cut.string());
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
};

PEPTAIL_SUITE(EveryFormatTest)
#include "every_format_test.moc"
