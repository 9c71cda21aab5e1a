#include "core/spectra/peak_filters.h"
#include "tests/core/spectra/random_peak_lists.h"

#include <ranges>

using namespace peptail;
using namespace peptail::test;

class PeakFiltersTest : public QObject, private RandomPeakLists {
    Q_OBJECT

private Q_SLOTS:
    void thinning_keeps_the_strongest_of_a_neighbourhood() {
        const std::vector<Peak> peaks = {{100, 1}, {101, 5}, {102, 3}, {200, 1}};
        QCOMPARE(thin(peaks, {5}), (std::vector<Peak>{{101, 5}, {200, 1}}));
        QCOMPARE(thin(peaks, {5}, 2), (std::vector<Peak>{{101, 5}, {102, 3}, {200, 1}}));
        QCOMPARE(keep_strongest(peaks, 3), (std::vector<Peak>{{100, 1}, {101, 5}, {102, 3}}));
        QVERIFY(thin({}, {5}).empty());
    }

    void peak_filters_equal_plain_ones() {
        Random random(2);
        for (const int count : {0, 1, 17, 150, 700}) {
            const auto peaks = random_peaks(random, count);
            auto by_intensity = peaks;
            std::ranges::stable_sort(by_intensity, std::greater(), &Peak::intensity);
            const auto by_mz = [](std::vector<Peak> some) {
                std::ranges::sort(some, {}, &Peak::mz);
                return some;
            };
            const auto within = [](double mz, double reach) {
                return [=](const Peak& peak) { return std::abs(peak.mz - mz) <= reach; };
            };
            for (const int most : {1, 3}) {
                std::vector<Peak> kept;
                for (const auto& peak : by_intensity) {
                    if (std::ranges::count_if(kept, within(peak.mz, 2)) < most) {
                        kept.push_back(peak);
                    }
                }
                QCOMPARE(thin(peaks, {2}, most), by_mz(kept));
            }
            QCOMPARE(keep_strongest(peaks, count / 3), by_mz({by_intensity.begin(), by_intensity.begin() + count / 3}));
            for (int mz = 190; mz < 520; mz += 10) {
                QVERIFY(std::ranges::equal(peaks_near(peaks, mz, 4), peaks | std::views::filter(within(mz, 4))));
            }
        }
    }
};

PEPTAIL_SUITE(PeakFiltersTest)
#include "peak_filters_test.moc"
