#include "core/database/gene_names.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class GeneNamesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void are_read_from_the_usual_headers() {
        for (const auto& [description, gene] :
             {std::pair("Albumin OS=Bos taurus GN=ALB PE=1", "ALB"), std::pair("pep gene_symbol:TP53 x", "TP53"),
              std::pair("[gene=thrL] [protein=leader]", "thrL"), std::pair("SIGN=3", ""), std::pair("", "")}) {
            QCOMPARE(std::string(gene_of({.description = description})), gene);
        }
        QCOMPARE(std::string(name_of({.description = "Albumin OS=Bos taurus GN=ALB"})), "Albumin");
    }
};

PEPTAIL_SUITE(GeneNamesTest)
#include "gene_names_test.moc"
