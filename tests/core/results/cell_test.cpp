#include "core/results/cell.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class CellTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void only_numbers_and_truths_have_a_number() {
        QCOMPARE(number_in(to_cell(2.5)), 2.5);
        QCOMPARE(number_in(to_cell(7)), 7.0);
        QCOMPARE(number_in(to_cell(true)), 1.0);
        QVERIFY(std::isnan(number_in(to_cell("7"))));
        QVERIFY(std::isnan(number_in(to_cell(std::optional<double>()))));
    }

    void only_text_has_text() {
        QVERIFY(text_in(to_cell("viewed")) == "viewed");
        QVERIFY(text_in(to_cell(std::string("owned"))) == "owned");
        QVERIFY(text_in(to_cell(7)).empty());
        QVERIFY(text_in(Cell()).empty());
    }

    void a_list_comes_back_or_is_refused() {
        std::vector<int> numbers{9};
        from_cell(to_cell(std::vector{2, -3}), numbers);
        QCOMPARE(numbers, (std::vector{2, -3}));
        from_cell(to_cell(std::vector<int>()), numbers);
        QVERIFY(numbers.empty());
        VERIFY_HOLDS(error_of([&] { from_cell(to_cell("2,x"), numbers); }), "cannot be read");
    }
};

PEPTAIL_SUITE(CellTest)
#include "cell_test.moc"
