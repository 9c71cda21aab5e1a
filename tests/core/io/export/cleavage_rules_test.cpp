#include "core/io/export/cleavage_rules.h"
#include "tests/support.h"

#include <QRegularExpression>

using namespace peptail;
using namespace peptail::test;

class CleavageRulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void an_enzymes_pattern_cuts_where_it_does() {
        auto names = enzyme_names();
        names.insert(names.end(), {"[KR]|{P},[X]|[D]", "[FW]|[AG],[K]|{D}"});
        for (const auto& name : names) {
            const Enzyme enzyme(name);
            const QRegularExpression pattern(cleavage_pattern(enzyme).c_str());
            for (const char before : std::string_view("ACDEFGHIKLMNPQRSTVWY")) {
                for (const char after : std::string_view("ACDEFGHIKLMNPQRSTVWY")) {
                    QCOMPARE(pattern.match(QString(before) + after, 1).capturedStart() == 1,
                             enzyme.cuts(before, after));
                }
            }
        }
    }
};

PEPTAIL_SUITE(CleavageRulesTest)
#include "cleavage_rules_test.moc"
