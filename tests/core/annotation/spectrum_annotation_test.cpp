#include "core/inspection/result_inspector.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class SpectrumAnnotationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void shares_the_intensity_among_peptides() {
        // y1 of both; b2 of the first, and less water; b2 of the second; and noise
        const std::vector<Peak> peaks{{129.0659, 20}, {141.0659, 5}, {147.1128, 40}, {159.0764, 25}, {500, 10}};
        const std::vector<ChargedPeptide> peptides{{parse_proforma("ASK"), 1}, {parse_proforma("GAK"), 1}};
        const auto annotated = annotate(peaks, peptides, Activation::collision, {0.01}, {.losses = {Loss::water}});
        QCOMPARE(annotated.claims, (std::vector{1, 1, 2, 1, 0}));
        COMPARE_NEAR(annotated.peptides[0].explained, 0.7, 1e-9);
        COMPARE_NEAR(annotated.peptides[1].explained_alone, 0.2, 1e-9);
        COMPARE_NEAR(annotated.shared, 0.4, 1e-9);
        COMPARE_NEAR(annotated.unexplained, 0.1, 1e-9);
        QCOMPARE(std::ranges::count(annotated.peptides[1].ions, Loss::water, &Ion::loss), 0);
    }
};

PEPTAIL_SUITE(SpectrumAnnotationTest)
#include "spectrum_annotation_test.moc"
