#include "core/io/results/packed_peaks.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class PackedPeaksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void peaks_come_back_exactly_whatever_their_precision() {
        Random random(4);
        for (const double steps : {1.0, 1e2, 1e5, 1e8, 0.0, -1.0}) {
            std::vector<Peak> peaks(300);
            const auto rounded = [steps](double value) {
                return steps > 0 ? std::round(value * steps) / steps : steps == 0 ? static_cast<float>(value) : value;
            };
            std::ranges::generate(peaks, [&] {
                return Peak{rounded(100 + 1900 * random.uniform()),
                            static_cast<float>(rounded(1e4 * random.uniform()))};
            });
            std::ranges::sort(peaks, {}, &Peak::mz);
            const auto packed = pack_peaks(peaks);
            QCOMPARE(unpack_peaks(packed), peaks);
            QVERIFY(packed.size() < (steps < 0 || steps > 1e5 ? 12 : 8) * peaks.size());
            VERIFY_HOLDS(error_of([&] { unpack_peaks(packed.substr(0, packed.size() - 1)); }), "cannot be read");
        }
        const std::vector<Peak> odd{{1e-300, 3e38F}, {5, 0}, {4, 1e-40F}};
        QCOMPARE(unpack_peaks(pack_peaks(odd)), odd);
        QVERIFY(unpack_peaks(pack_peaks({})).empty());
    }
};

PEPTAIL_SUITE(PackedPeaksTest)
#include "packed_peaks_test.moc"
