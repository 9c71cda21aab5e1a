#include "core/survey/survey_buffer.h"
#include "tests/core/survey/survey_samples.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SurveyBufferTest : public QObject {
    Q_OBJECT

    /// 200 cycles of an MS1 scan and a spectrum, at two FAIMS voltages in turn, taken out after every `chunk` of them.
    static std::vector<Spectrum> run_through(std::size_t chunk) {
        SurveyBuffer buffer;
        std::vector<Spectrum> taken;
        const auto take = [&](bool at_end) {
            while (auto spectrum = buffer.take(at_end)) {
                taken.push_back(std::move(*spectrum));
            }
        };
        for (std::size_t cycle = 0; cycle < 200; ++cycle) {
            const auto seconds = static_cast<double>(cycle);
            auto scan = scan_of({{cycle % 2 == 0 ? 600.3 : 599.1, 2, static_cast<float>(100 + cycle)}}, seconds);
            auto spectrum = isolated_at(600, seconds + 0.5);
            scan.faims_volts = spectrum.faims_volts = cycle % 2 == 0 ? -45 : -65;
            scan.spectra_before = cycle;
            buffer.add(scan);
            buffer.add(spectrum);
            if (cycle % chunk == 0) {
                take(false);
            }
        }
        take(true);
        return taken;
    }

private Q_SLOTS:
    void a_spectrum_gets_the_scans_of_its_own_voltage() {
        const auto spectra = run_through(1);
        QCOMPARE(spectra.size(), 200U);
        for (const auto& spectrum : spectra) {
            QCOMPARE(spectrum.survey.precursors.size(), 1U);
            COMPARE_NEAR(spectrum.survey.precursors[0].mz, spectrum.faims_volts == -45 ? 600.3 : 599.1, 1e-6);
        }
        QCOMPARE(spectra[100].survey.seconds.size(), 16U);
    }

    void how_far_the_file_is_read_ahead_changes_nothing() { QVERIFY(run_through(1) == run_through(70)); }

    void scans_of_another_time_count_for_nothing() {
        SurveyBuffer buffer;
        buffer.add(scan_of({{600.3, 2, 100}}, 10));
        buffer.add(isolated_at(600, 500));
        QVERIFY(!buffer.take(false));
        QVERIFY(buffer.take(true)->survey.empty());
    }
};

PEPTAIL_SUITE(SurveyBufferTest)
#include "survey_buffer_test.moc"
