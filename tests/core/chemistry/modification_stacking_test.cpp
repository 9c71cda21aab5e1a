#include "core/chemistry/modification_stacking.h"
#include "core/support/errors.h"
#include "tests/support.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

class ModificationStackingTest : public QObject {
    Q_OBJECT

    using Names = std::vector<std::string>;

    /// Every form of one peptide. Each must weigh in the index what it does by its modifications.
    static std::set<std::string> forms(const std::string& sequence, const Names& fixed, const Names& variable) {
        const auto settings = resolve_settings(
            {{"fixed-mod", fixed}, {"variable-mod", variable}, {"enzyme", {"no-cleavage"}}, {"decoys", {"none"}}});
        const PeptideIndex index(database_of({sequence}), settings.index);
        std::set<std::string> found;
        index.for_each({0, index.size()}, [&](Candidate one, std::span<const FixedMass> masses) {
            const auto peptide = index.peptide(one);
            const double by_residues = std::reduce(masses.begin(), masses.end()) * fixed_mass_unit + water_mass;
            const bool agrees = std::abs(neutral_mass(peptide) - index.neutral_mass(one)) < 1e-3 &&
                                std::abs(by_residues - index.neutral_mass(one)) < 1e-6;
            found.insert(agrees ? to_proforma(peptide) : "a wrong mass");
        });
        return found;
    }

private Q_SLOTS:
    void a_name_takes_the_place_of_what_cannot_be_there_too() {
        QCOMPARE(forms("ASDLLEFTK", {"nterm+TMT6plex", "K+229.162932"}, {"protein-nterm+Acetyl", "K+Acetyl"}),
                 (std::set<std::string>{"[TMT6plex]-ASDLLEFTK[+229.162932]", "[Acetyl]-ASDLLEFTK[+229.162932]",
                                        "[TMT6plex]-ASDLLEFTK[Acetyl]", "[Acetyl]-ASDLLEFTK[Acetyl]"}));
        QCOMPARE(forms("QSDLLEFTR", {"nterm+TMTpro"}, {"Gln->pyro-Glu"}),
                 (std::set<std::string>{"[TMTpro]-QSDLLEFTR", "[Gln->pyro-Glu]-QSDLLEFTR"}));
        QCOMPARE(forms("CSDLLEFTR", {"Carbamidomethyl"}, {"Pyro-carbamidomethyl", "C+Nethylmaleimide"}),
                 (std::set<std::string>{"C[Carbamidomethyl]SDLLEFTR", "[Pyro-carbamidomethyl]-CSDLLEFTR",
                                        "C[Nethylmaleimide]SDLLEFTR"}));
    }

    void what_can_be_there_too_stays() {
        QVERIFY(forms("ASDLLEFTK", {"K+TMT6plex"}, {"GG"}).contains("ASDLLEFTK[TMT6plex][GG]"));
        QVERIFY(forms("CSDLLEFTR", {"Carbamidomethyl"}, {"nterm:C+Ammonia-loss"})
                    .contains("[Ammonia-loss]-C[Carbamidomethyl]SDLLEFTR"));
        QVERIFY(forms("ASDLLEFTK", {"K+8.014199"}, {"K+Acetyl"}).contains("ASDLLEFTK[+8.014199][Acetyl]"));
        QCOMPARE(forms("ASDLLEFTK", {"K+TMT6plex", "Label:13C(6)15N(2)"}, {}).size(), 1U);
    }

    void a_mass_is_an_offset_and_is_checked_after_the_fixed_one() {
        QVERIFY(forms("ASDLLEFTK", {"K+TMT6plex"}, {"K-187.152367"}).contains("ASDLLEFTK[TMT6plex][-187.152367]"));
        QCOMPARE(forms("ASDLLEFTK", {"nterm+TMT6plex"}, {"protein-nterm-187.152367"}).size(), 2U);
        VERIFY_HOLDS(error_of([] { resolve_settings({{"variable-mod", {"K-187.152367"}}}); }), "whole mass of K");
    }

    void a_label_combines_with_any_modification_but_another_label() {
        QCOMPARE(forms("ASDLLEFTK", {}, {"Label:13C(6)15N(2)", "GG", "K+Label:13C(6)"}).size(), 6U);
        QCOMPARE(forms("ASDLLEFTK", {}, {"K+Acetyl", "GG"}).size(), 3U);
    }
};

PEPTAIL_SUITE(ModificationStackingTest)
#include "modification_stacking_test.moc"
