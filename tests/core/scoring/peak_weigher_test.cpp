#include "core/scoring/peak_weigher.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class PeakWeigherTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void it_equals_the_plain_readings_and_their_odds() {
        Random random(1);
        std::size_t compared = 0;
        for (const Tolerance tolerance : {Tolerance{0.5}, Tolerance{1.2}, Tolerance{0.02}, Tolerance{20, true}}) {
            PeakWeigher weigher(shipped_rank_model(), tolerance);
            for (int round = 0; round < 24; ++round) {
                const auto spectrum = synthetic_spectrum({random_sequence(random, 7 + round)}, random, 15 * round);
                // The second precursor leaves the same peaks, and the last has no room for a fragment.
                for (const double mz : {spectrum.precursor_mz, spectrum.precursor_mz + 0.001, 60.0}) {
                    const Precursor precursor{mz, 1 + round % 4, static_cast<Activation>(round % 3)};
                    const double loss = round % 5 == 0 ? 97.9769 : 0;
                    const float least = round % 2 == 0 ? -1000 : 1;
                    std::vector<PeakReading> plain;
                    read_peaks(spectrum.peaks, precursor, tolerance, loss, plain);
                    std::erase_if(plain, [&](const PeakReading& one) { return weigher.odds().evidence(one) < least; });
                    const auto is_alike = [&](const PeakReading& one, const WeighedReading& other) {
                        return std::tuple(one.first, one.last, one.peak, one.ion, one.on_prefix) ==
                                   std::tuple(other.first, other.last, other.peak, other.ion, other.on_prefix) &&
                               weigher.odds().evidence(one) == other.value;
                    };
                    QVERIFY(std::ranges::equal(plain, weigher.weigh(spectrum.peaks, precursor, loss, least), is_alike));
                    compared += plain.size();
                }
            }
        }
        QVERIFY(compared > 50'000);
    }
};

PEPTAIL_SUITE(PeakWeigherTest)
#include "peak_weigher_test.moc"
