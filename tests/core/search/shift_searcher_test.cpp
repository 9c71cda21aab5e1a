#include "core/inspection/result_inspector.h"
#include "core/search/shift_searcher.h"
#include "tests/core/modified_searches.h"

using namespace peptail;
using namespace peptail::test;

class ShiftSearcherTest : public QObject, private ModifiedSearches {
    Q_OBJECT

    static SettingValues open_with(const QString& preset) {
        return {{"mass-shift", {"-150,500"}}, {"preset", {preset.toStdString()}}, {"precursor-tol", {"10ppm"}}};
    }

    static void both_resolutions() {
        QTest::addColumn<QString>("preset");
        QTest::newRow("high resolution") << "high-res";
        QTest::newRow("ion trap") << "ion-trap";
    }

private Q_SLOTS:
    void finds_and_places_a_shift_and_leaves_the_rest_unshifted_data() { both_resolutions(); }
    void finds_and_places_a_shift_and_leaves_the_rest_unshifted() {
        QFETCH(const QString, preset);
        int count = 0;
        const auto spectra = changed_spectra(40, [&](Peptide& peptide) {
            if (count++ % 2 == 0) {
                peptide.modifications = {{4, 33.3 + count}};
            }
        });
        const auto result = search(spectra, open_with(preset));
        int placed = 0;
        for (std::size_t i = 0; i < spectra.size(); ++i) {
            const Hit& hit = result.spectra.at(i).best();
            QCOMPARE(hit.peptide.sequence, peptides_[i]);
            QCOMPARE(hit.shifted, i % 2 == 0);
            COMPARE_NEAR(hit.mass_shift.value(), hit.shifted ? 34.3 + static_cast<double>(i) : 0, 0.001);
            QVERIFY(!hit.shifted || hit.accepted(0.01));
            placed += probability_at(hit, 4) >= 0.75 && hit.shifted ? 1 : 0;
        }
        QVERIFY2(placed >= 18, std::to_string(placed).c_str());

        const auto file = std::make_shared<const ResultsFile>(folder_ / "made.peptail");
        QVERIFY(file->result().spectra == result.spectra);
        const Hit& first = result.spectra[0].best();
        QVERIFY(
            ResultInspector(file).explain(0, {"rank", "saddlepoint"}, {&first, 1}, 0)->distribution.histogram.total >
            100);
    }

    void e_values_count_the_shifts_and_sites_data() { both_resolutions(); }
    void e_values_count_the_shifts_and_sites() {
        QFETCH(const QString, preset);
        std::vector<Spectrum> strangers(300);
        std::ranges::generate(strangers,
                              [&] { return synthetic_spectrum({random_sequence(random_, 12) + 'K'}, random_); });
        auto settings = open_with(preset);
        settings.insert({{"rescore", {"false"}}, {"top", {"20"}}});
        double false_hits = 0;
        for (const auto& spectrum : search(strangers, settings).spectra) {
            false_hits +=
                std::ranges::count_if(spectrum.matches.hits, [](const Hit& hit) { return hit.e_value <= 0.5; });
        }
        const double ratio = false_hits / (0.5 * static_cast<double>(strangers.size()));
        QVERIFY2(ratio > 0.5 && ratio < 1.5, std::to_string(ratio).c_str());
    }

    void threads_and_memory_change_no_result() {
        const auto spectra = changed_spectra(20, [](Peptide& peptide) { peptide.modifications = {{3, 100.1}}; });
        const auto whole = search(spectra, open_with("high-res"));
        const PeptideSpace space(whole.database, whole.settings.index);
        const auto memory = std::to_string(static_cast<double>(space.count({})) * 40e-9);
        QVERIFY(search(spectra, overlay(open_with("high-res"), {{"threads", {"1"}}, {"memory", {memory}}})).spectra ==
                whole.spectra);
    }

    void refuses_what_it_cannot_count() {
        VERIFY_HOLDS(error_of([] { resolve_settings({{"mass-shift", {"-150,500"}}, {"score", {"xcorr"}}}); }),
                     "an open search needs");
        VERIFY_HOLDS(error_of([] { resolve_settings({{"mass-shift", {"500,-150"}}}); }), "at least 1 Da above");
    }
};

PEPTAIL_SUITE(ShiftSearcherTest)
#include "shift_searcher_test.moc"
