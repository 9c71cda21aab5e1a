#include "core/io/results/results_file.h"
#include "core/pipeline/merge_job.h"
#include "core/pipeline/spectrum_shelf.h"
#include "tests/made_studies.h"

using namespace peptail;
using namespace peptail::test;

class SpectrumShelfTest : public QObject {
    Q_OBJECT

    Folder folder_;

    std::vector<std::size_t> block_sizes(const std::vector<std::uint32_t>& runs) const {
        SpectrumShelf shelf(folder_ / "a.peptail", 40);
        for (std::uint32_t run = 0; run < runs.size(); ++run) {
            for (std::uint32_t index = 0; index < runs[run]; ++index) {
                shelf.add({run, index});
            }
        }
        std::vector<std::size_t> sizes;
        std::ranges::transform(shelf.blocks(), std::back_inserter(sizes), &SpectrumBlock::size);
        return sizes;
    }

private Q_SLOTS:
    void blocks_end_with_runs_where_they_can() {
        using Sizes = std::vector<std::size_t>;
        QCOMPARE(block_sizes({}), Sizes{0});
        QCOMPARE(block_sizes({10, 30}), Sizes{40});
        QCOMPARE(block_sizes({30, 30, 30, 30, 30}), Sizes(5, 30));
        QCOMPARE(block_sizes({90}), Sizes(3, 30));
        QCOMPARE(block_sizes({38, 3}), (Sizes{20, 21}));
    }

    void a_study_in_blocks_finds_as_much_and_its_merge_gives_the_same_bytes() {
        const auto request = MadeStudy(folder_).two_plexes(MadeStudy::in_ms2);
        const auto at_once = search_to_folder(request, folder_ / "at-once");
        const auto whole = search_to_folder(request, folder_ / "blocks", {.block_spectra = 110});
        QVERIFY(whole.spectra == ResultsFile(folder_ / "blocks/results.peptail").result().spectra);
        QCOMPARE(whole.accepted(0.01), at_once.accepted(0.01));
        for (std::size_t i = 0; i < whole.spectra.size(); ++i) {
            const auto& one = whole.spectra[i];
            QVERIFY(one.best().discriminant && one.best().peptide == at_once.spectra[i].best().peptide);
            QVERIFY(one.best().precursor_purity && one.reporters == at_once.spectra[i].reporters);
        }

        const JobControl lean{.wants_every_hit = false, .block_spectra = 110};
        MergeRequest merge;
        for (const std::uint32_t shard : {1, 0}) {
            auto part = request;
            part.shard = Shard{shard, 2};
            search_to_folder(part, merge.parts.emplace_back(folder_ / fmt::format("shard-{}", shard)), lean);
        }
        const auto outline = merge_to_folder(merge, folder_ / "merged", lean);
        QVERIFY(std::ranges::all_of(
            outline.spectra, [](const auto& one) { return one.leading_hits().size() == one.matches.hits.size(); }));
        for (const std::string name : {"psms.tsv", "peptides.tsv", "proteins.tsv", "protein-quantities.tsv"}) {
            QCOMPARE(read_text(folder_ / "merged" / name), read_text(folder_ / "blocks" / name));
        }
        for (const auto& file : std::filesystem::directory_iterator(folder_ / "merged")) {
            QVERIFY(!file.path().filename().string().starts_with('.'));
        }
    }
};

PEPTAIL_SUITE(SpectrumShelfTest)
#include "spectrum_shelf_test.moc"
