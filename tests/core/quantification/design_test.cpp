#include "core/quantification/design.h"
#include "core/quantification/reporter_kits.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class DesignTest : public QObject {
    Q_OBJECT

    static std::string guessed(const std::vector<std::string>& names) {
        std::vector<Run> runs(names.size());
        std::ranges::transform(names, runs.begin(), [](const auto& name) { return Run{"data/" + name}; });
        std::string text;
        for (const auto& row : guess_design(runs)) {
            text += fmt::format("{}/{}/{} ", row.holds.sample, row.fraction, row.holds.condition);
        }
        return text;
    }

private Q_SLOTS:
    void names_give_fractions_and_conditions() {
        QCOMPARE(guessed({"BSA1_F1.mzML", "BSA1_F2.mzML", "BSA2_frac_02.mzML.gz"}), "BSA1/1/ BSA1/2/ BSA2/2/ ");
        QCOMPARE(guessed({"wt_rep1.mgf", "wt_rep2.mgf", "ko_A.mgf", "ko_B.mgf"}),
                 "wt_rep1/1/wt wt_rep2/1/wt ko_A/1/ko ko_B/1/ko ");
        QCOMPARE(guessed({"mouse1_F12.mgf", "mouse2_F30.mgf"}), "mouse1_F12/1/ mouse2_F30/1/ ");
    }

    void a_run_takes_the_closest_file_and_is_never_guessed() {
        Design design{"d.tsv",
                      {{"C:\\raw\\A.raw", 2, {.sample = "a"}},
                       {"x/b.mzML", 1, {.sample = "bx"}},
                       {"y/b.mzML", 1, {.sample = "by"}}}};
        std::vector<Run> runs{{"/data/a.mzML.gz"}, {"/data/y/b.mzML"}};
        QCOMPARE(apply_design(design, runs), std::vector<std::string>{"x/b.mzML"});
        QVERIFY(runs[0].sample == "a" && runs[0].fraction == 2 && runs[1].sample == "by");
        runs[1].path = "b.mzML";
        VERIFY_HOLDS(error_of([&] { apply_design(design, runs); }), "several of its files could be b.mzML");
        runs[1].path = "c.mzML";
        QCOMPARE(error_of([&] { apply_design(design, runs); }), "d.tsv: it has no row for the file c.mzML");
    }

    void channels_are_known_by_their_usual_names() {
        for (const auto& [text, name] : {std::pair("TMT127N", "127N"),
                                         {"tmt10plex-131", "131N"},
                                         {"128", "128C"},
                                         {"126.0", "126"},
                                         {"ITRAQ114", "114"},
                                         {"SILAC heavy", "heavy"},
                                         {"label free sample", ""}}) {
            QCOMPARE(channel_named(text), name);
        }
        QVERIFY(!channel_named("127.131") && !channel_named("120") && !channel_named("132") && !channel_named("n"));
    }
};

PEPTAIL_SUITE(DesignTest)
#include "design_test.moc"
