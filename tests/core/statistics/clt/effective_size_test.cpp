#include "core/statistics/clt/effective_size.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class EffectiveSizeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void effective_sizes_follow_equations_24_and_25() {
        const auto span = [](std::uint8_t missed, bool canonical) {
            return PeptideSpan{.missed_cleavages = missed, .canonical_start = canonical, .canonical_end = true};
        };
        EffectiveSize size;
        size.add(span(0, true), true, 5);
        size.add(span(1, true), true, 1);
        size.add(span(0, false), true, 3);
        size.add(span(2, false), true, 1);
        size.add(span(1, false), false, 36); // G_n = 40, Σ L_n = 4 and Σ U_n = 2
        QCOMPARE(size.of(span(0, true), SizeRule::eq24), 1);
        QCOMPARE(size.of(span(3, true), SizeRule::eq24), 2);
        QCOMPARE(size.of(span(1, false), SizeRule::eq24), 2 + 1.0 / 3 * 3 / 4 * 40);
        QCOMPARE(size.of(span(2, false), SizeRule::eq25), 2 + 40);
    }
};

PEPTAIL_SUITE(EffectiveSizeTest)
#include "effective_size_test.moc"
