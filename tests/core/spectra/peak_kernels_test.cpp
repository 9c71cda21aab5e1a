#include "core/spectra/peak_kernels.h"
#include "tests/core/spectra/random_peak_lists.h"
#include "tests/support.h"

#include <ranges>

using namespace peptail;
using namespace peptail::test;

class PeakKernelsTest : public QObject, private RandomPeakLists {
    Q_OBJECT

private Q_SLOTS:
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
};

PEPTAIL_SUITE(PeakKernelsTest)
#include "peak_kernels_test.moc"
