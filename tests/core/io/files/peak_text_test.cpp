#include "core/io/files/peak_text.h"
#include "core/support/text.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class PeakTextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_quick_reading_of_a_peak_equals_the_plain_one() {
        Random random(2);
        for (int i = 0; i < 20'000; ++i) {
            std::string number;
            for (auto left = 1 + random.below(19); left > 0; --left) {
                number += static_cast<char>('0' + random.below(10));
            }
            number.insert(1 + random.below(number.size()), ".");
            Peak peak;
            QCOMPARE(read_plain_peak(number + "\t5\r\nx", peak), number.size() + 4);
            QVERIFY2(peak.mz == parse_number<double>(number), number.c_str());
        }
    }
};

PEPTAIL_SUITE(PeakTextTest)
#include "peak_text_test.moc"
