#include "core/inspection/result_inspector.h"
#include "tests/core/small_searches.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class CoelutionStageTest : public QObject, private SmallSearches {
    Q_OBJECT

private Q_SLOTS:
    void finds_both_peptides_of_mixed_spectra() {
        auto spectra = read_spectra(folder_ / "spectra.mgf");
        std::ranges::sort(spectra, {}, &Spectrum::precursor_mz);
        std::vector<Spectrum> mixed;
        for (std::size_t i = 1; i < spectra.size(); ++i) {
            if (spectra[i].precursor_mz - spectra[i - 1].precursor_mz < 0.95) {
                auto& one = mixed.emplace_back(spectra[i]);
                one.id = spectra[i - 1].id;
                std::ranges::transform(spectra[i - 1].peaks, std::back_inserter(one.peaks),
                                       [](Peak p) { return Peak{p.mz, p.intensity / 2}; });
            }
        }
        const auto result = search(mixed);
        std::size_t both = 0;
        for (const auto& one : result.spectra) {
            both += !one.coeluted_hits().empty() && one.coeluted_hits()[0].peptide.sequence == one.spectrum.id ? 1 : 0;
            QVERIFY(one.matches.hits.size() <= 5);
        }
        QVERIFY2(both >= 20 && both >= 0.9 * mixed.size(), std::to_string(both).c_str());
        const auto in_parts = search_to_file(request({}, "made.mgf"), folder_ / "parts.peptail",
                                             {.coelution_spectra = mixed.size() / 2 + 1});
        QVERIFY(in_parts.spectra != result.spectra); // Each part has its own q-values.
        QVERIFY(in_parts.coeluted(coelution_fdr) >= 0.9 * both);
        QCOMPARE(search(mixed, {{"coeluted", {"false"}}}).coeluted(1), 0U);
        QVERIFY(search(spectra).coeluted(1) <= 1);

        search(mixed);
        const auto file = std::make_shared<const ResultsFile>(folder_ / "made.peptail");
        QVERIFY(file->result().spectra == result.spectra);
        const auto place =
            std::ranges::find_if(result.spectra, [](auto& one) { return !one.coeluted_hits().empty(); }) -
            result.spectra.begin();
        const Hit& second = result.spectra[place].coeluted_hits()[0];
        const auto histogram =
            ResultInspector(file).explain(place, {"rank", "saddlepoint"}, {&second, 1}, 0)->distribution.histogram;
        QVERIFY(histogram.total > 100);
        QVERIFY(histogram.edge(histogram.counts.size()) < second.score); // The true hit is no chance score.
    }
};

PEPTAIL_SUITE(CoelutionStageTest)
#include "coelution_stage_test.moc"
