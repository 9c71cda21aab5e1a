#include "core/spectra/centroiding.h"
#include "tests/support.h"

#include <ranges>

using namespace peptail;
using namespace peptail::test;

class CentroidingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void centroids_hills_above_the_noise() {
        Spectrum spectrum;
        for (int i = 0; i < 400; ++i) { // One cluster: a baseline with two hills on it
            const double mz = 500 + 0.05 * i;
            const auto hill = [mz](double centre) { return std::exp(-std::pow((mz - centre) / 0.15, 2) / 2); };
            spectrum.peaks.push_back({mz, static_cast<float>(2 + i % 2 + 900 * hill(505.02) + 300 * hill(512.5))});
        }
        const auto peaks = centroided_peaks(spectrum, 0.5);
        QCOMPARE(peaks.size(), 2U);
        COMPARE_NEAR(peaks[0].mz, 505.02, 0.01);
        COMPARE_NEAR(peaks[1].mz, 512.5, 0.01);
        COMPARE_NEAR(peaks[1].intensity, 302, 1);
        spectrum.mode = PeakMode::centroid;
        QCOMPARE(centroided_peaks(spectrum, 0.5).size(), 400U);
    }

    void leaves_centroids_alone() {
        Random random(1);
        auto spectrum = test::synthetic_spectrum({"MYLGYEYVTAIR"}, random, 600);
        const auto peaks = spectrum.peaks;
        spectrum.peaks.push_back({2000, 0});
        QCOMPARE(centroided_peaks(spectrum, 0.5), peaks);
    }
};

PEPTAIL_SUITE(CentroidingTest)
#include "centroiding_test.moc"
