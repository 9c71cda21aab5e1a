#include "core/coelution/near_copies.h"
#include "core/prediction/fragment_model.h"
#include "core/prediction/likelihood_training.h"
#include "core/prediction/retention_model.h"
#include "core/prediction/spectral_library.h"
#include "core/proteins/protein_groups.h"
#include "core/rescoring/discriminant.h"
#include "tests/support.h"

#include <numbers>

using namespace peptail;
using namespace peptail::test;

class RescoringTest : public QObject {
    Q_OBJECT

    static double normal(Random& random) {
        const double radius = std::sqrt(-2 * std::log(1 - random.uniform()));
        return radius * std::cos(2 * std::numbers::pi * random.uniform());
    }

    /// Section 2.3 of the paper, with 0.9n noise peaks as in its Section 3.
    static SpectrumPair simulate(double mu, double beta, double sigma, Random& random) {
        SpectrumPair pair;
        for (int i = 0; i < 50; ++i) {
            const Peak peak{200 + 26 * (i + random.uniform()), static_cast<float>(0.2 + 1.1 * random.uniform())};
            pair.theoretical.push_back(peak);
            if (random.uniform() < 1 / (1 + std::exp(-mu - beta * peak.intensity))) {
                pair.observed.push_back({peak.mz + sigma * normal(random), static_cast<float>(0.5 + random.uniform())});
            }
        }
        for (int i = 0; i < 45; ++i) {
            pair.observed.push_back({200 + 1300 * random.uniform(), static_cast<float>(0.3 + 0.6 * random.uniform())});
        }
        std::ranges::sort(pair.observed, {}, &Peak::mz);
        return pair;
    }

    static double best_by_trying_all(std::span<const Emission> pairs, std::uint32_t theoretical,
                                     std::uint32_t observed) {
        if (pairs.empty()) {
            return 0;
        }
        const std::uint32_t t = 1U << pairs[0].theoretical;
        const std::uint32_t o = 1U << pairs[0].observed;
        const double without = best_by_trying_all(pairs.subspan(1), theoretical, observed);
        return (theoretical & t) != 0 || (observed & o) != 0
                   ? without
                   : std::max(without,
                              pairs[0].gain + best_by_trying_all(pairs.subspan(1), theoretical | t, observed | o));
    }

private Q_SLOTS:
    void recovers_the_parameters_of_table_1() {
        Random random(1);
        for (const auto& [mu, beta, sigma] : {std::tuple(-1.24, 2.97, 0.39), std::tuple(-5.06, 4.74, 0.16)}) {
            std::array<double, 3> means{};
            for (int simulation = 0; simulation < 10; ++simulation) {
                std::vector<SpectrumPair> pairs(50);
                std::ranges::generate(pairs, [&] { return simulate(mu, beta, sigma, random); });
                const auto model = train_emission_model(pairs, {2});
                means = {means[0] + model.mu / 10, means[1] + model.beta / 10, means[2] + 2 * model.sigma / 10};
            }
            COMPARE_NEAR(means[0], mu, 0.35);
            COMPARE_NEAR(means[1], beta, 0.35);
            COMPARE_NEAR(means[2], sigma, 0.08 * sigma);
        }
    }

    void the_best_configuration_equals_a_search_of_all() {
        Random random(2);
        for (int round = 0; round < 300; ++round) {
            std::array<std::array<double, 6>, 4> drawn{}; // Positions and merits of the two sides
            for (auto& row : drawn) {
                std::ranges::generate(row, [&] { return 6 * random.uniform(); });
            }
            std::ranges::sort(drawn[0]);
            std::ranges::sort(drawn[1]);
            std::vector<Emission> pairs;
            for (std::uint32_t i = 0; i < 36; ++i) {
                if (const double error = drawn[0][i / 6] - drawn[1][i % 6]; std::abs(error) <= 1) {
                    pairs.push_back({i / 6, i % 6, error, drawn[2][i / 6] + drawn[3][i % 6] - 3 - 5 * error * error});
                }
            }
            double sum = 0;
            for (const auto& emission : best_configuration(pairs, 0)) {
                sum += emission.gain;
            }
            COMPARE_NEAR(sum, best_by_trying_all(pairs, 0, 0), 1e-9);
        }
    }

    void the_score_is_the_likelihood_ratio() {
        // One of two equal peaks is emitted, so p = ½; one of two observed peaks is its, over a range of 1000.
        const std::vector<Peak> theoretical = {{200, 1}, {700, 1}};
        const auto match = match_likelihood(theoretical, std::vector<Peak>{{200, 1}, {1200, 1}}, {.sigma = 0.1}, {1});
        COMPARE_NEAR(match.mu, -3, 0.01);
        COMPARE_NEAR(match.score, std::log(0.25 / 2 * 1000 / (0.1 * std::sqrt(2 * std::numbers::pi))), 1e-3);
        QCOMPARE(match_likelihood(theoretical, std::vector<Peak>{{500, 1}}, {}, {1}).score, 0);
        QCOMPARE(match_likelihood({}, {}, {}, {1}).score, 0);
        COMPARE_NEAR(posterior_probabilities(std::vector{900 + std::log(3), 900.0})[0], 0.75, 1e-9);
    }

    void the_shipped_predictor_knows_the_proline_effect() {
        const auto& model = shipped_fragment_model();
        for (const auto* instrument : {&model.cid, &model.hcd}) {
            const auto sites = instrument->predictor.predict({"AGLVEPSTAVK"}, 2);
            QCOMPARE(std::ranges::max_element(sites, {}, [](const auto& site) { return site[1]; }) - sites.begin(), 4);
            COMPARE_NEAR(spectral_angle(sites, sites), 1, 1e-6);
        }
        QVERIFY(parse_fragment_model(to_text(model)) == model);
        VERIFY_HOLDS(error_of([&] { parse_fragment_model(to_text(model).substr(0, 3000)); }), "should be");
    }

    void a_library_gives_a_decoy_its_targets_intensities() {
        Random random(3);
        const SpectralLibrary library(
            std::vector<LabelledSpectrum>{{synthetic_spectrum({"AGIVEPK"}, random), {"AGIVEPK"}}}, {0.02});
        QVERIFY(library.find({"AGLVEPK"}, 2) != nullptr);
        QCOMPARE(library.find({"PEVIGAK"}, 2), library.find({"AGLVEPK"}, 2));
        QVERIFY(library.find({"AGLVEPK"}, 3) == nullptr && library.find({"GALVEPK"}, 2) == nullptr);
    }

    void retention_tells_right_peptides_from_wrong() {
        Random random(4);
        std::vector<std::string> sequences(1000);
        std::ranges::generate(sequences, [&] { return random_sequence(random, 12); });
        std::vector<Elution> hits;
        std::vector<Confidence> confidences;
        for (std::size_t i = 0; i < sequences.size(); ++i) { // Every other one has its neighbour's time.
            const auto greasy = std::ranges::count_if(sequences[i / 2 * 2],
                                                      [](char c) { return std::string_view("FILW").find(c) < 4; });
            hits.push_back({sequences[i], 0, 300 * (greasy + 0.3 * random.uniform())});
            confidences.push_back(i % 2 == 0 ? Confidence::confident : Confidence::chance);
        }
        const auto odds = continuous_log_odds(retention_residuals(hits, confidences), confidences);
        std::array<double, 2> means{};
        for (std::size_t i = 0; i < odds.size(); ++i) {
            means[i % 2] += odds[i] / 500;
        }
        QVERIFY(means[0] > 0.7 && means[1] < -0.7);
    }

    void the_discriminant_is_calibrated_and_learns_nothing_from_noise() {
        Random random(5);
        std::vector<Feature> features(30, Feature{{}, 0, 1});
        features[0].prior_weight = 1;
        std::vector<HitGroup> groups;
        std::vector<bool> decoys;
        for (std::size_t i = 0; i < 6000; ++i) { // A third are right, and only the first two features show it.
            groups.push_back({i, 1, random.next()});
            decoys.push_back(i % 3 == 1);
            for (std::size_t k = 0; k < features.size(); ++k) {
                features[k].values.push_back(normal(random) + (k < 2 && i % 3 == 0 ? 2 : 0));
            }
        }
        const auto log_odds = cross_validated_log_odds(features, groups, decoys);
        std::array<double, 3> accepted{};
        double expected_wrong = 0;
        for (std::size_t i = 0; i < log_odds.size(); ++i) {
            accepted[i % 3] += log_odds[i] > 0 ? 1 : 0;
            expected_wrong += log_odds[i] > 0 && !decoys[i] ? 1 / (1 + std::exp(log_odds[i])) : 0;
        }
        QVERIFY(accepted[0] > 1750); // The first feature alone finds 1,680.
        COMPARE_NEAR(accepted[1], accepted[2],
                     3 * std::sqrt(accepted[1] + accepted[2])); // Decoys count the wrong targets.
        COMPARE_NEAR(expected_wrong / accepted[2], 1, 0.35);
    }

    void a_near_copy_is_no_second_peptide() {
        const Peptide first{"LGEYGFQNALLVR"};
        for (const char* copy : {"LGEYGFQNAILVR", "LGEYGFQN[Deamidated]ALLVR", "GEYGFQNALLVRK", "GLEYFGQNLALVR"}) {
            QVERIFY2(is_near_copy(parse_proforma(copy), first), copy);
        }
        const Peptide second{"MYLGYEYVTAIR"};
        QVERIFY(!is_near_copy(second, first));

        // Table 2 of RAId_DbS: the two have y1 in common, and nothing else.
        Random random(6);
        const auto spectrum = synthetic_spectrum(first, random, 0);
        const auto shared = shared_peaks(spectrum.peaks, {.spectrum = spectrum}, {.peptide = first, .charge = 1},
                                         {.peptide = second, .charge = 1}, {0.5});
        QCOMPARE(shared.size(), 1U);
        COMPARE_NEAR(shared[0], 175.12, 0.01);
        QVERIFY(unexplained_peaks(spectrum.peaks, first, {spectrum.precursor_mz, 2}, {0.02}).empty());
    }

    void proteins_are_grouped_by_parsimony_and_picked() {
        SearchResult result{
            .settings = resolve_settings({}),
            .database = database_of({"AAAAAAKCCCCCCKWWWWWW", "AAAAAAKCCCCCCK", "CCCCCCK", "CCCCCCKDDDDDDK", "EFFFFFK"}),
            .has_decoys = true};
        const auto add = [&](const char* sequence, std::vector<std::uint32_t> proteins, bool decoy, double e_value) {
            const Hit hit{.peptide = {sequence},
                          .proteins = std::move(proteins),
                          .decoy = decoy,
                          .e_value = e_value,
                          .q_value = 0};
            result.spectra.emplace_back().matches.hits.push_back(hit);
        };
        add("AAAAAAK", {0, 1}, false, 1e-9);
        add("AAAAAAK", {0, 1}, false, 1e-8);
        add("CCCCCCK", {0, 1, 2, 3}, false, 1e-7);
        add("DDDDDDK", {3}, false, 1e-6);
        add("FFFFFEK", {4}, true, 1e-5);
        add("EFFFFFK", {4}, false, 1e-4); // Beaten by its own decoy
        const auto groups = protein_groups(result, peptide_rows(result), 1);
        QCOMPARE(groups.size(), 3U);
        QCOMPARE(groups[0].proteins, (std::vector<std::uint32_t>{0, 1}));
        QVERIFY(groups[0].spectra == 3 && groups[0].peptides == 2 && groups[0].unique_peptides == 1);
        QCOMPARE(groups[0].coverage, 0.7);
        QCOMPARE(groups[1].proteins, std::vector<std::uint32_t>{3});
        QCOMPARE(groups[1].q_value, 0.5);
        QVERIFY(groups[2].decoy && groups[2].coverage == 1);
    }
};

PEPTAIL_SUITE(RescoringTest)
#include "core/annotation/unexplained_peaks.h"
#include "core/rescoring/feature_odds.h"
#include "rescoring_test.moc"
