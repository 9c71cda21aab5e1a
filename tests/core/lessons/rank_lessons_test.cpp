#include "core/lessons/rank_lessons.h"
#include "tests/core/inspected_run.h"

#include <numeric>

using namespace peptail;
using namespace peptail::test;

class RankLessonsTest : public QObject, private InspectedRun {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { search_small_run(); }

    void the_sites_add_up_to_the_score_of_the_search() {
        const auto tried = try_rank_score(material_, shipped_rank_model(), 0, 200);
        COMPARE_NEAR(tried.score, material_.hits[0].score, 1e-3);
        QCOMPARE(tried.evidence.size() + 1, tried.peptide.sequence.size());
        COMPARE_NEAR(std::reduce(tried.evidence.begin(), tried.evidence.end()), tried.score, 1e-3);
        QVERIFY(try_rank_score(material_, shipped_rank_model(), 10, 200).score < tried.score / 2);
    }

    void the_computed_tail_meets_the_counted_one_whatever_the_search_used() {
        search_to_file(
            {{folder_ / "spectra.mgf"}, {folder_ / "proteins.fasta"}, {{"preset", {"ion-trap"}}, {"score", {"xcorr"}}}},
            folder_ / "xcorr.peptail");
        for (const auto& file : {file_, std::make_shared<const ResultsFile>(folder_ / "xcorr.peptail")}) {
            ResultInspector inspector(file);
            const auto rank = gather_rank_material(inspector, 3, gather_lesson_material(inspector, 3));
            const auto tried = try_rank_null(rank, 50'000);
            QVERIFY(tried.drawn == 50'000 && tried.as_good == 0 && tried.p_value < 1e-6);
            const auto rare =
                std::ranges::lower_bound(tried.counted.y, 0.003, std::greater()) - tried.counted.y.begin();
            COMPARE_NEAR(std::log(tried.computed.at(tried.counted.x[rare]).value() / tried.counted.y[rare]), 0, 0.7);
        }
    }
};

PEPTAIL_SUITE(RankLessonsTest)
#include "rank_lessons_test.moc"
