#include "core/database/random_proteins.h"
#include "core/pipeline/search_job.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

/// The FDR against its truth, on real spectra searched among as many random residues as real ones.
class EntrapmentTest : public QObject {
    Q_OBJECT

    struct Count {
        double accepted = 0;
        double wrong = 0;
    };

    /// Adds the first or the co-eluted hits accepted at `fdr`. Half of the database is random, so each hit there stands
    /// for two.
    static void add(const SearchResult& result, double fdr, bool coeluted, Count& count) {
        for (const auto& one : result.spectra) {
            for (const Hit& hit : one.leading_hits()) {
                if (hit.coeluted != coeluted || !hit.accepted(fdr)) {
                    continue;
                }
                ++count.accepted;
                const auto is_random = [&](auto protein) {
                    return result.accession(protein, false).starts_with("RANDOM_");
                };
                count.wrong += std::ranges::all_of(hit.proteins, is_random) ? 2 : 0;
            }
        }
    }

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::exists(shared_data() / "runs")) {
            QSKIP("The shared data are absent.");
        }
    }

    void the_stated_fdr_is_the_true_one_data() {
        QTest::addColumn<QStringList>("runs");
        QTest::addColumn<QString>("proteins");
        QTest::addColumn<int>("residues");
        QTest::newRow("HCD") << QStringList{"hek293_hcd_2.mzML", "hek293_hcd_3.mzML", "hek293_hcd_4.mzML",
                                            "hek293_hcd_5.mzML"}
                             << "human.fasta" << 11'400'000;
        QTest::newRow("ion trap and MALDI")
            << QStringList{"yeast_iontrap.ms2", "yeast_maldi.mgf"} << "yeast.fasta" << 3'000'000;
    }

    void the_stated_fdr_is_the_true_one() {
        QFETCH(const QStringList, runs);
        QFETCH(const QString, proteins);
        QFETCH(const int, residues);
        const Folder folder;
        SearchRequest request{.fasta = {shared_data() / "fasta" / proteins.toStdString(), folder / "random.fasta"}};
        for (const auto& run : runs) {
            request.spectra.push_back(shared_data() / "runs" / run.toStdString());
        }
        std::map<double, Count> counts{{0.01, {}}, {0.05, {}}};
        auto coeluted = counts;
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            // One decoy of the database's own must not stand for all.
            std::string fasta = ">stray\nMKTAYIAKQRQISFVK\n>rev_stray\nKVFSIQRQKAIYATKM\n";
            draw_random_proteins({static_cast<std::uint64_t>(residues), seed}, [&](const auto& name, auto sequence) {
                fasta += '>' + name + '\n' + std::string(sequence) + '\n';
            });
            folder.write("random.fasta", fasta);
            const auto result = search_to_file(request, folder / "a.peptail");
            for (auto& [fdr, count] : counts) {
                add(result, fdr, false, count);
                add(result, fdr, true, coeluted[fdr]);
            }
        }
        for (const auto& [fdr, count] : counts) {
            const double promised = fdr * count.accepted;
            qInfo("At %.2f: %.0f accepted, %.0f false, %.1f promised", fdr, count.accepted, count.wrong, promised);
            QVERIFY(count.accepted > 800);
            // The draws share their spectra and their real proteins, so they are not quite independent.
            QVERIFY(count.wrong < 1.2 * promised + 3 * std::sqrt(2 * promised));
            const double of_coeluted = fdr * coeluted[fdr].accepted;
            qInfo("Co-eluted: %.0f false, %.1f promised", coeluted[fdr].wrong, of_coeluted);
            QVERIFY(coeluted[fdr].wrong <= 1.5 * of_coeluted + 3 * std::sqrt(2 * of_coeluted + 1));
        }
        QVERIFY(counts[0.05].wrong > 0.4 * 0.05 * counts[0.05].accepted);
    }
};

PEPTAIL_SUITE(EntrapmentTest)
#include "entrapment_test.moc"
