#include "core/calibration/peptide_finder.h"
#include "core/database/random_proteins.h"
#include "tests/support.h"

#include <numeric>

using namespace peptail;
using namespace peptail::test;

class RandomProteinsTest : public QObject {
    Q_OBJECT

    /// The proteins, each followed by a star.
    static std::string drawn(const RandomRecipe& recipe) {
        std::string residues;
        draw_random_proteins(recipe,
                             [&](const std::string&, std::string_view chain) { residues.append(chain) += '*'; });
        return residues;
    }

private Q_SLOTS:
    void a_random_database_has_the_size_and_composition_asked() {
        const auto residues = drawn({.residues = 1'000'001});
        QCOMPARE(std::ssize(residues) - std::ranges::count(residues, '*'), 1'000'001);
        const auto per_thousand = robinson_frequencies();
        COMPARE_NEAR(std::accumulate(per_thousand.begin(), per_thousand.end(), 0.0), 1000, 1e-9);
        for (char letter = 'A'; const double frequency : per_thousand) {
            COMPARE_NEAR(std::ranges::count(residues, letter), 1000 * frequency, 4 * std::sqrt(1000 * frequency));
            ++letter;
        }
        QVERIFY(drawn({.residues = 500}) == drawn({.residues = 500}));
        QVERIFY(drawn({.residues = 500}) != drawn({.residues = 500, .seed = 2}));
        QVERIFY(!residues.starts_with(drawn({.residues = 500}).substr(0, 20)));
    }

    void no_peptide_of_an_excluded_protein_is_left() {
        // With so few letters, each of these peptides would stand in the database many times.
        const auto sample = database_of({"MAAKALKKAAIALKLAAKAKLLLAAK"});
        RandomRecipe recipe{.residues = 200'000, .frequencies = frequencies_of(*sample)};
        const PeptideFinder before(drawn(recipe));
        recipe.excluded.add_digest(*sample, Enzyme("trypsin/p"));
        const auto residues = drawn(recipe);
        QCOMPARE(std::ssize(residues) - std::ranges::count(residues, '*'), 200'000);
        const PeptideFinder after(residues);
        std::vector<PeptideSpan> spans;
        digest(*sample, sample->proteins()[0], {.missed_cleavages = 3, .min_length = 5}, spans);
        int there_before = 0;
        for (const auto& span : spans) {
            const auto peptide = sample->residues().substr(span.offset, span.length);
            there_before += before.holds(peptide) ? 1 : 0;
            QVERIFY2(!after.holds(peptide), peptide.c_str());
        }
        QVERIFY(there_before >= 8);
    }

    void an_impossible_database_is_refused() {
        RandomRecipe recipe{.residues = 100, .frequencies = {}};
        VERIFY_HOLDS(error_of([&] { drawn(recipe); }), "not all 0");
        recipe.frequencies[0] = 1;
        recipe.excluded.add_peptide("AAAAA");
        VERIFY_HOLDS(error_of([&] { drawn(recipe); }), "nearly every stretch");
    }
};

PEPTAIL_SUITE(RandomProteinsTest)
#include "random_proteins_test.moc"
