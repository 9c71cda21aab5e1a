#include "core/pipeline/stages.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class StagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_settings_choose_the_stages() {
        const auto wanted = [](const SettingValues& values) {
            const auto settings = resolve_settings(values);
            std::string names;
            for (const auto& stage : stages()) {
                if (stage.is_wanted(settings)) {
                    names += std::string(stage.name) + ' ';
                }
            }
            return names;
        };
        QCOMPARE(wanted({{"rescore", {"true"}}, {"coeluted", {"true"}}}),
                 "training rescoring block-fdr coelution listing fdr remarks quantification ");
        QCOMPARE(wanted({{"rescore", {"false"}}, {"quantify", {"none"}}}), "listing fdr remarks ");
    }

    void undoing_them_ranks_the_hits_by_e_value_again() {
        SearchedSpectrum spectrum;
        undo_stages(spectrum);
        QVERIFY(spectrum.matches.hits.empty());

        spectrum.matches.hits = {{.peptide = {"AAAK"}, .e_value = 2, .q_value = 0.5},
                                 {.peptide = {"CCCK"}, .e_value = 1}};
        undo_stages(spectrum);
        QCOMPARE(spectrum.best().peptide.sequence, "CCCK");
        QVERIFY(spectrum.matches.hits.at(1).q_value == Hit().q_value);
    }
};

PEPTAIL_SUITE(StagesTest)
#include "stages_test.moc"
