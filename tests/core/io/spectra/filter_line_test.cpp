#include "tests/core/io/spectra/mzml_documents.h"

using namespace peptail;
using namespace peptail::test;

class FilterLineTest : public QObject, private MzmlDocuments {
    Q_OBJECT

private Q_SLOTS:
    void a_filter_line_gives_the_analyser_and_the_activation() {
        using enum Activation;
        using enum Analyser;
        for (const auto& [line, analyser, activation] :
             {std::tuple("ASTMS + c NSI d Full ms2 501.00@hcd25.00 [150-2000]", high_resolution, collision),
              std::tuple("{1,2} ITMS + c NSI d sa Full ms2 501.00@etd50.00@cid20.00 [50-900]", ion_trap, electron),
              std::tuple("FTMS + p ESI Full ms2 501.00@ecd5.00", high_resolution, electron),
              std::tuple("FTMS + c NSI d sa Full ms2 501@etd14.96 501@hcd25.00", high_resolution,
                         electron_and_collision),
              std::tuple("TQMS + c NSI cv=-45.00 Full ms2 501.00@pqd30.00 501.00@ptr5", ion_trap, collision)}) {
            const auto spectrum = read(with_filter(line)).at(0);
            QVERIFY2(spectrum.analyser == analyser && spectrum.activation == activation, line);
            QVERIFY2(spectrum.activation_declared && warnings(with_filter(line)).empty(), line);
        }
        VERIFY_HOLDS(warnings(with_filter("FTMS + c ms2 501@uvpd20")).begin()->first, "UVPD");
    }
};

PEPTAIL_SUITE(FilterLineTest)
#include "filter_line_test.moc"
