#include "tests/core/statistics/evd/small_index.h"
#include "tests/support.h"

#include <numeric>

using namespace peptail;
using namespace peptail::test;

class SubstitutionTagsTest : public QObject, private SmallIndex {
    Q_OBJECT

private Q_SLOTS:
    void has_the_papers_number_of_tags() { QCOMPARE(tags_.size(), 3'128'177U); }

    void a_tag_spells_its_mass() {
        Random random(1);
        for (int i = 0; i < 1000; ++i) {
            const auto wanted = to_fixed_mass(neutral_mass({random_sequence(random, 5)}) - water_mass);
            const auto& tag = tags_.draw_near(wanted, 4, random);
            std::array<FixedMass, SubstitutionTags::longest> residues{};
            QCOMPARE(std::accumulate(residues.data(), tags_.spell(tag, residues.data()), 0), tag.mass);
            COMPARE_NEAR(tag.mass, wanted, to_fixed_mass(1.1));
        }
    }
};

PEPTAIL_SUITE(SubstitutionTagsTest)
#include "substitution_tags_test.moc"
