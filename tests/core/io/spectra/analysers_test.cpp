#include "tests/core/io/spectra/mzml_documents.h"

using namespace peptail;
using namespace peptail::test;

class AnalysersTest : public QObject, private MzmlDocuments {
    Q_OBJECT

private Q_SLOTS:
    void the_last_analyser_measures_the_fragments() {
        using enum Analyser;
        for (const auto& [model, terms, analyser] :
             std::vector<std::tuple<QString, std::vector<int>, Analyser>>{{"", {1000081, 1003379}, high_resolution},
                                                                          {"", {1000484, 1000081}, high_resolution},
                                                                          {"", {1000082, 1000084}, high_resolution},
                                                                          {"", {1000081, 1000081, 1000078}, ion_trap},
                                                                          {"", {1000081, 1000081, 1000081}, ion_trap},
                                                                          {"", {1000080}, undeclared},
                                                                          {"Q Exactive", {1000081}, high_resolution},
                                                                          {"LTQ Orbitrap XL", {1000484}, undeclared}}) {
            QCOMPARE(read(with_analysers(model, terms))[0].analyser, analyser);
            QVERIFY(warnings(with_analysers(model, terms)).empty());
        }
        const auto two = document().replace("<run", "<instrumentConfiguration id='trap'>" + term(1000083) +
                                                        "</instrumentConfiguration><run");
        QCOMPARE(read(two)[0].analyser, high_resolution);
        QCOMPARE(read(QString(two).replace("<scan>", "<scan instrumentConfigurationRef='trap'>"))[0].analyser,
                 ion_trap);
    }
};

PEPTAIL_SUITE(AnalysersTest)
#include "analysers_test.moc"
