#include "core/statistics/clt/clt_null.h"
#include "core/support/tails.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class TailsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void equation_2_is_a_binomial_tail() {
        // p = 1 / (1100 / 110); a count of 2.7 sums from j = 3.
        COMPARE_NEAR(std::exp(ln_p_of_count(2.7, 4, 1, 1100)), 4 * 0.001 * 0.9 + 0.0001, 1e-12);
        QCOMPARE(ln_p_of_count(0, 4, 1, 1100), 0);
    }

    void tails_do_not_underflow() {
        COMPARE_NEAR(ln_binomial_tail(500, 500, 0.01), 500 * std::log(0.01), 1e-8);
        COMPARE_NEAR(ln_binomial_tail(500, 2, 0.5), 0, 1e-9);
        COMPARE_NEAR(ln_normal_tail(29.999999), ln_normal_tail(30.000001), 1e-4);
        COMPARE_NEAR(ln_normal_tail(100), -5005.5242, 1e-3);
    }
};

PEPTAIL_SUITE(TailsTest)
#include "tails_test.moc"
