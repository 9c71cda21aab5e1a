#include "core/prediction/spectral_library.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SpectralLibraryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_library_gives_a_decoy_its_targets_intensities() {
        Random random(3);
        const SpectralLibrary library(
            std::vector<LabelledSpectrum>{{synthetic_spectrum({"AGIVEPK"}, random), {"AGIVEPK"}}}, {0.02});
        QVERIFY(library.find({"AGLVEPK"}, 2) != nullptr);
        QCOMPARE(library.find({"PEVIGAK"}, 2), library.find({"AGLVEPK"}, 2));
        QVERIFY(library.find({"AGLVEPK"}, 3) == nullptr && library.find({"GALVEPK"}, 2) == nullptr);
    }
};

PEPTAIL_SUITE(SpectralLibraryTest)
#include "spectral_library_test.moc"
