#include "core/spectra/peak_kernels.h"
#include "core/spectra/centroiding.h"
#include "core/spectra/peak_filters.h"
#include "core/support/sorting.h"
#include "tests/support.h"

#include <numeric>
#include <ranges>

using namespace peptail;

class SpectraTest : public QObject {
    Q_OBJECT

    /// From m/z 200 to 500, with many equal intensities.
    static std::vector<Peak> random_peaks(Random& random, int count) {
        std::vector<Peak> peaks(count);
        for (auto& peak : peaks) {
            peak = {200 + 300 * random.uniform(), 1 + static_cast<float>(random.below(30))};
        }
        std::ranges::sort(peaks, {}, &Peak::mz);
        return peaks;
    }

private Q_SLOTS:
    void reads_tolerances() {
        QCOMPARE(parse_tolerance("20ppm").at(1000), 0.02);
        QCOMPARE(parse_tolerance(" 0.5 DA").at(1000), 0.5);
        for (const char* bad : {"20", "ppm", "-1Da", "0Da", "infDa", "1,5Da"}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse_tolerance(bad));
        }
    }

    void thinning_keeps_the_strongest_of_a_neighbourhood() {
        const std::vector<Peak> peaks = {{100, 1}, {101, 5}, {102, 3}, {200, 1}};
        QCOMPARE(thin(peaks, {5}), (std::vector<Peak>{{101, 5}, {200, 1}}));
        QCOMPARE(thin(peaks, {5}, 2), (std::vector<Peak>{{101, 5}, {102, 3}, {200, 1}}));
        QCOMPARE(keep_strongest(peaks, 3), (std::vector<Peak>{{100, 1}, {101, 5}, {102, 3}}));
        QVERIFY(thin({}, {5}).empty());
    }

    void vector_sorts_equal_stable_ones() {
        Random random(1);
        for (const std::size_t count : {0, 1, 2, 33, 224, 225, 5000}) {
            for (const std::uint64_t range : {3, 10'000'000}) {
                std::vector<std::uint64_t> keys(count);
                std::ranges::generate(keys, [&] { return random.next() % range; });
                std::vector<std::uint32_t> plain(count);
                std::iota(plain.begin(), plain.end(), 0);
                std::ranges::stable_sort(plain, {}, [&](std::uint32_t place) { return keys[place]; });
                test::on_every_target([&] {
                    std::vector<float> floats(count); // Half are negative
                    std::ranges::transform(keys, floats.begin(), [&](auto key) { return 2.0F * key - (range - 1.0F); });
                    std::vector<std::int32_t> integers(floats.begin(), floats.end());
                    QCOMPARE(ascending_order(keys), plain);
                    QCOMPARE(ascending_order(floats), plain);
                    auto sorted = floats;
                    std::ranges::sort(sorted);
                    sort_keys(floats);
                    sort_keys(integers);
                    QVERIFY(floats == sorted && std::ranges::equal(integers, sorted));
                });
            }
        }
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

    void peak_kernels_equal_plain_loops() {
        Random random(3);
        for (const int count : {0, 1, 16, 17, 300}) {
            const PeakColumns some(random_peaks(random, count), {900, true}, 0.3);
            const PeakColumns others(random_peaks(random, 400), {900, true}, 0.3);
            std::vector<float> companions(count);
            Neighbours neighbours{std::vector<std::int32_t>(count), std::vector<std::int32_t>(count)};
            for (int i = 0; i < count; ++i) {
                for (std::size_t j = 0; j < others.size; ++j) {
                    if (std::abs(others.mz[j] - (some.mz[i] - 1'800'000)) <= some.reach[i]) {
                        companions[i] = std::max(companions[i], others.intensity[j]);
                    }
                }
                for (int j = 0; j < count; ++j) {
                    if (std::abs(some.mz[j] - some.mz[i]) <= 5'000'000) {
                        ++neighbours.all[i];
                        neighbours.stronger[i] += some.intensity[j] > some.intensity[i] ? 1 : 0;
                    }
                }
            }
            test::on_every_target([&] {
                QCOMPARE(strongest_companions(some, others, -18), companions);
                QCOMPARE(count_neighbours(some, 50).all, neighbours.all);
                QCOMPARE(count_neighbours(some, 50).stronger, neighbours.stronger);
            });
        }
    }

    void centroids_hills_above_the_noise() {
        Spectrum spectrum;
        for (int i = 0; i < 400; ++i) { // One cluster: a baseline with two hills on it
            const double mz = 500 + 0.05 * i;
            const auto hill = [mz](double centre) { return std::exp(-std::pow((mz - centre) / 0.15, 2) / 2); };
            spectrum.peaks.push_back({mz, static_cast<float>(2 + i % 2 + 900 * hill(505.02) + 300 * hill(512.5))});
        }
        const auto peaks = centroided_peaks(spectrum, {0.5});
        QCOMPARE(peaks.size(), 2U);
        COMPARE_NEAR(peaks[0].mz, 505.02, 0.01);
        COMPARE_NEAR(peaks[1].mz, 512.5, 0.01);
        COMPARE_NEAR(peaks[1].intensity, 302, 1);
        spectrum.mode = PeakMode::centroid;
        QCOMPARE(centroided_peaks(spectrum, {0.5}).size(), 400U);
    }

    void leaves_centroids_alone() {
        Random random(1);
        auto spectrum = test::synthetic_spectrum({"MYLGYEYVTAIR"}, random, 600);
        const auto peaks = spectrum.peaks;
        spectrum.peaks.push_back({2000, 0});
        QCOMPARE(centroided_peaks(spectrum, {0.5}), peaks);
    }
};

PEPTAIL_SUITE(SpectraTest)
#include "spectra_test.moc"
