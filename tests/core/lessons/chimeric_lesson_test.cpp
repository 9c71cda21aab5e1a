#include "core/lessons/chimeric_lesson.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ChimericLessonTest : public QObject {
    Q_OBJECT

    static SearchedSpectrum with_second(const Hit& second) {
        SearchedSpectrum spectrum;
        spectrum.matches.hits = {{.e_value = 1e-9}};
        spectrum.add_coeluted(second);
        return spectrum;
    }

private Q_SLOTS:
    void the_best_second_peptide_that_is_sure_is_chosen() {
        SearchResult result;
        result.spectra = {with_second({.decoy = true, .e_value = 1e-9}), with_second({.e_value = 0.5})};
        QVERIFY(!best_chimeric_spectrum(result));
        result.spectra.push_back(with_second({.e_value = 1e-6}));
        result.spectra.push_back(with_second({.e_value = 1e-4}));
        QCOMPARE(best_chimeric_spectrum(result).value(), 2U);
    }

    void each_peptide_is_noise_to_the_other() {
        const Folder folder;
        std::filesystem::copy_file(source_folder() / "tests/fixtures/version-1.peptail", folder / "old.peptail");
        const auto material = gather_chimeric_material(ResultsFile(folder / "old.peptail")).value();
        const auto real = try_chimeric(material, 1);
        COMPARE_NEAR(real.spectrum.peptides[1].fitted_share, material.spectrum.peptides[1].fitted_share, 1e-6);
        QVERIFY(try_chimeric(material, 0.01).second_score < real.second_score / 2);
        const auto strong = try_chimeric(material, 100);
        QVERIFY(strong.first_score < real.first_score && strong.spectrum.peptides[1].fitted_share > 0.8);
    }
};

PEPTAIL_SUITE(ChimericLessonTest)
#include "chimeric_lesson_test.moc"
