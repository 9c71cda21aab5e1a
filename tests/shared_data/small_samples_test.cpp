#include "core/database/random_proteins.h"
#include "core/pipeline/search_job.h"
#include "core/proteins/acceptance.h"
#include "tests/support.h"

#include <array>

using namespace peptail;
using namespace peptail::test;

class SmallSamplesTest : public QObject {
    Q_OBJECT

    struct Count {
        double accepted = 0;
        double wrong = 0;
        double samples = 0;
    };
    using Counts = std::array<Count, 3>; ///< Of spectra, peptides and protein groups

    /// Half of the database is random, so each hit there stands for two.
    static void add(const SearchResult& sample, Counts& counts) {
        const auto peptides = peptide_rows(sample);
        const auto groups = protein_groups(sample, peptides, 0.05);
        const Acceptance acceptance(sample, peptides, groups);
        const auto count = [&](Count& total, const auto& item, const std::vector<std::uint32_t>& proteins) {
            const auto is_random = [&](auto protein) {
                return sample.accession(protein, false).starts_with("RANDOM_");
            };
            if (acceptance.accepts(item, usual_fdr)) {
                ++total.accepted;
                total.wrong += std::ranges::all_of(proteins, is_random) ? 2 : 0;
            }
        };
        for (auto& total : counts) {
            ++total.samples;
        }
        for (const auto& spectrum : sample.spectra) {
            count(counts[0], spectrum.best(), spectrum.best().proteins);
        }
        for (const auto& peptide : peptides) {
            count(counts[1], peptide, peptide.best->proteins);
        }
        for (const auto& group : groups) {
            count(counts[2], group, group.proteins);
        }
    }

    /// An E-value depends on its own spectrum alone, so the parts of one search are searches of small samples.
    static void deal_into_samples(const SearchResult& whole, std::size_t size, Counts& counts) {
        const auto samples = whole.spectra.size() / size;
        auto sample = whole;
        for (std::size_t first = 0; first < samples; ++first) {
            sample.spectra.clear();
            for (auto index = first; index < whole.spectra.size(); index += samples) {
                sample.spectra.push_back(whole.spectra[index]);
            }
            assign_q_values(sample);
            QCOMPARE(sample.accepted(usual_fdr), 0U);
            add(sample, counts);
        }
    }

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::exists(shared_data() / "runs")) {
            QSKIP("The shared data are absent.");
        }
    }

    void entrapment_bears_out_sorics_estimate_data() {
        QTest::addColumn<QStringList>("runs");
        QTest::addColumn<QString>("proteins");
        QTest::addColumn<int>("residues");
        QTest::newRow("HCD") << QStringList{"hek293_hcd_2.mzML", "hek293_hcd_3.mzML", "human_lowinput_hcd.mzML"}
                             << "human.fasta" << 11'400'000;
        QTest::newRow("ion trap and MALDI")
            << QStringList{"yeast_iontrap.ms2", "yeast_maldi.mgf"} << "yeast.fasta" << 3'000'000;
        QTest::newRow("purified protein")
            << QStringList{"bsa_1.mzML", "bsa_2.mzML", "bsa_3.mzML"} << "standards_and_sorangium.fasta" << 3'800'000;
    }

    void entrapment_bears_out_sorics_estimate() {
        QFETCH(const QStringList, runs);
        QFETCH(const QString, proteins);
        QFETCH(const int, residues);
        const Folder folder;
        SearchRequest request{.fasta = {shared_data() / "fasta" / proteins.toStdString(), folder / "random.fasta"},
                              .settings = {{"rescore", {"false"}}, {"top", {"1"}}}};
        for (const auto& run : runs) {
            request.spectra.push_back(shared_data() / "runs" / run.toStdString());
        }
        std::map<std::size_t, Counts> by_size{{15, {}}, {80, {}}};
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            std::string fasta;
            draw_random_proteins({static_cast<std::uint64_t>(residues), seed}, [&](const auto& name, auto sequence) {
                fasta += '>' + name + '\n' + std::string(sequence) + '\n';
            });
            folder.write("random.fasta", fasta);
            const auto whole = search_to_file(request, folder / "a.peptail");
            for (auto& [size, counts] : by_size) {
                deal_into_samples(whole, size, counts);
            }
        }
        for (const auto& [size, counts] : by_size) {
            for (const auto& [accepted, wrong, samples] : counts) {
                // A false hit passes if it would beside the accepted ones, so a sample that has none can err too.
                const double promised = usual_fdr * (accepted + samples);
                qInfo("In samples of %zu: %.0f accepted, %.0f false, %.1f promised", size, accepted, wrong, promised);
                QVERIFY(accepted > 50);
                QVERIFY(wrong <= promised + 3 * std::sqrt(2 * promised + 1));
            }
        }
    }
};

PEPTAIL_SUITE(SmallSamplesTest)
#include "small_samples_test.moc"
