#include "core/pipeline/kept_index.h"
#include "tests/core/small_searches.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class KeptIndexTest : public QObject, private SmallSearches {
    Q_OBJECT

    std::shared_ptr<KeptIndex> kept_ = std::make_shared<KeptIndex>();

    /// Searches with the kept index, holds the result to that without, and gives the index that is kept then.
    std::shared_ptr<const PeptideIndex> index_after(const SettingValues& settings) {
        const auto result = search_to_file(request(settings), folder_ / "kept.peptail", {.kept_index = kept_});
        QTest::qVerify(result.spectra == search_to_file(request(settings), folder_ / "plain.peptail").spectra,
                       "the same hits", "", __FILE__, __LINE__);
        auto found = kept_->find(*result.database, result.settings.index);
        return found ? found->index({}, {}) : nullptr;
    }

private Q_SLOTS:
    void it_serves_only_the_same_proteins_and_rules() {
        const auto first = index_after({});
        QVERIFY(first != nullptr);
        QVERIFY(index_after({{"precursor-tol", {"1Da"}}}) == first);
        const SettingValues fewer{{"missed-cleavages", {"0"}}};
        const auto second = index_after(fewer);
        QVERIFY(second != nullptr && second != first);

        auto proteins = read_text(folder_ / "proteins.fasta");
        auto& letter = proteins[proteins.find(peptides_[0].substr(0, 4))];
        letter = letter == 'G' ? 'A' : 'G';
        folder_.write("proteins.fasta", proteins);
        const auto third = index_after(fewer);
        QVERIFY(third != nullptr && third != second);
    }

    void it_leaves_the_memory_limit_to_the_search() {
        const auto database = random_database(1, 50);
        auto settings = resolve_settings({});
        IndexCache indexes(std::make_shared<PeptideSpace>(database, settings.index));
        kept_->keep(indexes, settings);
        QVERIFY(!kept_->find(*database, settings.index)); // None was made.
        const auto bytes = static_cast<double>(indexes.index({}, {})->size()) / 2 * sizeof(PeptideForm);
        for (const double times : {3, 8}) {
            settings.memory_gb = times * bytes / 1e9;
            kept_->keep(indexes, settings);
            QCOMPARE(kept_->find(*database, settings.index).has_value(), times > 4);
        }
    }
};

PEPTAIL_SUITE(KeptIndexTest)
#include "kept_index_test.moc"
