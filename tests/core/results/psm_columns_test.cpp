#include "core/io/results/results_file.h"
#include "core/results/psm_columns.h"
#include "core/scoring/rank_odds.h"
#include "tests/support.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

class PsmColumnsTest : public QObject {
    Q_OBJECT

    /// Another value of the field's type than it has by default. "1" is a list too.
    template <class Owner>
    static void fill(const StoredField<Owner>& field, Owner& owner) {
        const std::map<std::string, Cell> special{{"peptide", std::string("PEM[Oxidation]K")},
                                                  {"listed_precursors", std::string("500.5,2")},
                                                  {"site_probabilities", std::string("Oxidation@M3:1")},
                                                  {"canonical", false}};
        const std::array<Cell, 4> by_type{true, std::int64_t{1}, 0.25, std::string("1")};
        field.set(owner, special.contains(field.name) ? special.at(field.name)
                                                      : by_type.at(static_cast<std::size_t>(field.type)));
    }

    static SearchedSpectrum filled_spectrum() {
        SearchedSpectrum spectrum{.matches = {0, {Hit()}}};
        for (const auto& column : psm_columns()) {
            if (column.hit_field) {
                fill(*column.hit_field, spectrum.matches.hits[0]);
            } else if (column.spectrum_field) {
                fill(*column.spectrum_field, spectrum);
            }
        }
        return spectrum;
    }

private Q_SLOTS:
    void every_column_has_a_name_of_its_own_and_a_meaning() {
        std::set<std::string> names;
        for (const auto& column : psm_columns()) {
            QVERIFY2(names.insert(column.name).second && !column.help.empty(), column.name.c_str());
        }
    }

    void every_stored_field_comes_back_from_a_results_file() {
        const Folder folder;
        const auto settings = resolve_settings({});
        const SearchResult result{.settings = settings,
                                  .rank_model = shipped_rank_model(),
                                  .fragment_model = shipped_fragment_model(),
                                  .database = database_of({"AAAK", "PEMK"}),
                                  .runs = {"a", "b"},
                                  .spectra = {filled_spectrum()},
                                  .instruments = {settings.instrument(), settings.instrument()},
                                  .quantification = {.kind = QuantityKind::reporters, .channels = {"126"}}};
        const PendingFile file(folder / "a.peptail");
        ResultsWriter(file).finish(result);
        file.commit();
        QVERIFY(ResultsFile(folder / "a.peptail").result().spectra == result.spectra);
        QCOMPARE(result.spectra[0].best().similarity_index, 0.25);
    }

    void a_merge_clears_what_the_stages_filled_and_no_more() {
        const Hit filled = filled_spectrum().best();
        Hit expected = filled;
        expected.q_value = expected.soric_q_value = std::nullopt;
        expected.likelihood = expected.posterior = expected.discriminant = expected.similarity_index = std::nullopt;
        expected.coeluted = false;
        expected.spectrum_share = expected.precursor_purity = std::nullopt;
        expected.shared_peaks.clear();
        Hit cleared = filled;
        clear_later_columns(cleared);
        QVERIFY(cleared == expected && cleared != filled);
    }
};

PEPTAIL_SUITE(PsmColumnsTest)
#include "psm_columns_test.moc"
