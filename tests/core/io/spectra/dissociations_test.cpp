#include "tests/core/io/spectra/mzml_documents.h"

using namespace peptail;
using namespace peptail::test;

class DissociationsTest : public QObject, private MzmlDocuments {
    Q_OBJECT

private Q_SLOTS:
    void every_dissociation_term_chooses_the_ions() {
        using enum Activation;
        for (const auto& [terms, activation, guesses] : std::vector<std::tuple<std::vector<int>, Activation, unsigned>>{
                 {{1000133, 1000135, 1000136, 1000242, 1000262, 1000282, 1000422, 1000433, 1000599, 1001880, 1002000,
                   1002472, 1002481, 1002678, 1002679},
                  collision,
                  0},
                 {{1000134, 1000435, 1003246}, collision, 1},
                 {{1000250, 1000598, 1003182, 1003294}, electron, 0},
                 {{1003247}, electron, 1},
                 {{1002631}, electron_and_collision, 0}}) {
            for (const int number : terms) {
                const auto text = document().replace(term(1000133), term(number) + term(1000045, "30"));
                QVERIFY2(read(text)[0].activation == activation && read(text)[0].activation_declared,
                         qPrintable(term(number)));
                QCOMPARE(warnings(text).size(), guesses);
            }
        }
        QCOMPARE(read(document().replace(term(1000133), term(1000598) + term(1002679)))[0].activation, electron);
        QCOMPARE(read(document().replace(term(1000133), term(1000044, "ETD")))[0].activation, electron);
        QVERIFY(!read(document().replace(term(1000133), term(1000044)))[0].activation_declared);
    }

    void an_unknown_dissociation_or_analyser_gets_a_warning() {
        const auto dissociation = document().replace(term(1000133), "<cvParam accession='MS:1999999' name='new'/>");
        QVERIFY(!read(dissociation)[0].activation_declared);
        QCOMPARE(warnings(dissociation),
                 (Tally{{"spectra with the unknown activation \"new\", whose ions are taken as b/y", 1}}));
        const auto analyser = with_analysers("", {1000081, 1999999});
        QCOMPARE(read(analyser)[0].analyser, Analyser::undeclared);
        QCOMPARE(warnings(analyser), (Tally{{"spectra from the unknown analyser \"MS:1999999\"", 1}}));
        QCOMPARE(warnings(with_filter("NEWMS + c ms2 501@new20")).size(), 2U);
    }
};

PEPTAIL_SUITE(DissociationsTest)
#include "dissociations_test.moc"
