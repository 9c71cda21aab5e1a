#include "core/scoring/shifted_sites.h"
#include "core/search/query_scorer.h"
#include "core/statistics/saddlepoint/shift_null.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class ShiftNullTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_tail_is_that_of_every_peptide_at_every_site_data() {
        QTest::addColumn<QString>("preset");
        QTest::newRow("high resolution") << "high-res";
        QTest::newRow("ion trap") << "ion-trap";
    }

    void the_tail_is_that_of_every_peptide_at_every_site() {
        QFETCH(const QString, preset);
        const auto settings = resolve_settings({{"preset", {preset.toStdString()}}});
        const auto index = std::make_shared<PeptideIndex>(random_database(1, 2000), settings.index);
        const SearchContext context(index, settings);
        QueryScorer scoring(context);
        Random random(4);
        const auto spectrum = synthetic_spectrum({"AGDEFHLWNPQR"}, random);
        const Precursor precursor{spectrum.precursor_mz, 2};
        const auto& scorer = scoring.prepare(spectrum.peaks, precursor);
        const double mass = precursor.neutral_mass();
        ShiftNull null(context.chains());
        null.aim(mass, {mass - 500, mass + 150});

        std::vector<float> all;
        std::vector<float> scores;
        std::array<FixedMass, longest_peptide> residues{};
        const auto range = index->between(mass - 500, mass + 150);
        for (Candidate one = range.first; one < range.last; ++one) {
            const auto length = static_cast<std::size_t>(index->residue_masses(one, residues.data()));
            score_shifted_sites(*scorer.site_evidence(), scorer.grid(), {residues.data(), length}, null.total(),
                                mass - index->neutral_mass(one), scores);
            std::ranges::copy_if(scores, std::back_inserter(all), [](float score) { return std::isfinite(score); });
        }
        std::ranges::sort(all, std::greater());

        const std::array any{ScoredCandidate{range.first}};
        const NullSample sample{scorer, scoring.ladders(), precursor, any};
        null.fit(sample);
        COMPARE_NEAR(null.trials() / static_cast<double>(all.size()), 1, 0.15);
        for (const int rank : {100, 1000, 10'000}) {
            const double expected = null.trials() * std::exp(null.ln_p(sample, {range.first, all.at(rank)}));
            COMPARE_NEAR(std::log2(expected / rank), 0, 1);
        }
    }
};

PEPTAIL_SUITE(ShiftNullTest)
#include "shift_null_test.moc"
