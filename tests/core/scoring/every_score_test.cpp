#include "core/settings/methods.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class EveryScoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void every_score_uses_c_and_z_ions_after_electron_transfer() {
        const Peptide peptide{"LGEYGFQNALLVR"};
        std::vector<Peak> peaks;
        for (const auto& ion : fragments(peptide, main_series(Activation::electron), 1)) {
            peaks.push_back({ion.mz, 100.0F + 10 * ion.ordinal});
        }
        std::ranges::sort(peaks, {}, &Peak::mz);
        const auto index = std::make_shared<PeptideIndex>(database_of({"AK"}), IndexRules());
        for (const auto& name : score_names()) {
            const auto scorer = make_scorer(SearchContext(index, resolve_settings({{"score", {name}}})));
            const auto score_after = [&](Activation activation) {
                scorer->prepare(peaks, {mz_of(neutral_mass(peptide), 2), 2, activation});
                return score_peptide(*scorer, peptide);
            };
            const float unmatched = std::max(0.1F, score_after(Activation::collision));
            QVERIFY2(score_after(Activation::electron) > 3 * unmatched, name.c_str());
            QVERIFY2(score_after(Activation::electron_and_collision) > 3 * unmatched, name.c_str());
        }
    }
};

PEPTAIL_SUITE(EveryScoreTest)
#include "every_score_test.moc"
