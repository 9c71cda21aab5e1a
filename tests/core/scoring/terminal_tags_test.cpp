#include "core/scoring/terminal_tags.h"
#include "tests/support.h"

#include <numeric>

using namespace peptail;
using namespace peptail::test;

class TerminalTagsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_tag_filter_keeps_the_best_of_all_tags() {
        Random random(5);
        const Peptide peptide{"LGEYGFQNALLVR"};
        const auto spectrum = synthetic_spectrum(peptide, random, 150);
        const auto residues = PeptideIndex(database_of({"AK"}), {}).amino_acid_masses();
        TerminalTags tags(residues, {1}, {});
        tags.prepare(spectrum.peaks, {spectrum.precursor_mz + 1, 2}); // 2 Da off, which the seven parent masses forgive
        for (const bool n_terminal : {true, false}) {
            std::vector<float> all;
            for (int tag = 0; tag < 160'000; ++tag) {
                std::array masses = {residues[tag % 20], residues[tag / 20 % 20], residues[tag / 400 % 20],
                                     residues[tag / 8000]};
                std::partial_sum(masses.begin(), masses.end(), masses.begin());
                all.push_back(tags.score(n_terminal, masses));
            }
            std::ranges::sort(all, std::greater());
            QCOMPARE(tags.threshold(n_terminal), all[TerminalTags::kept_tags - 1]);
        }
        const auto passes = [&](const Peptide& one) {
            BlockScores verdicts{};
            tags.passes(ladder_of(one, MassGrid::exact()), verdicts);
            return static_cast<int>(verdicts[0]);
        };
        QVERIFY(passes(peptide) == 1 && passes({"LGEYWWWWWW"}) == 1 && passes({"WWWWWWLLVR"}) == 1);
        int passed = 0;
        for (int i = 0; i < 1000; ++i) {
            passed += passes({random_sequence(random, 13)});
        }
        QVERIFY(passed > 10 && passed < 150);
    }
};

PEPTAIL_SUITE(TerminalTagsTest)
#include "terminal_tags_test.moc"
