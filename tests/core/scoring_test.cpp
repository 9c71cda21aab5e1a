#include "core/annotation/ion_matches.h"
#include "core/scoring/fragment_screen.h"
#include "core/scoring/hyperscore.h"
#include "core/scoring/kscore.h"
#include "core/scoring/massmatrix.h"
#include "core/scoring/rank_score.h"
#include "core/scoring/rscore.h"
#include "core/scoring/terminal_tags.h"
#include "core/scoring/training/rank_training.h"
#include "core/scoring/xcorr.h"
#include "core/settings/methods.h"
#include "tests/support.h"

#include <numeric>
#include <set>

using namespace peptail;
using namespace peptail::test;

class ScoringTest : public QObject {
    Q_OBJECT

    /// The spectrum's own peptide and 15 others of different lengths.
    static std::vector<Peptide> rivals(Random& random) {
        std::vector<Peptide> peptides{{"LGEYGFQNALLVR"}};
        while (peptides.size() < block_lanes) {
            peptides.push_back({random_sequence(random, 3 + static_cast<int>(random.below(14)))});
        }
        return peptides;
    }

    static BlockScores score_all(const Scorer& scorer, const std::vector<Peptide>& peptides) {
        LadderBlock block;
        for (int lane = 0; const auto& peptide : peptides) {
            std::vector<FixedMass> masses;
            std::ranges::transform(residue_masses(peptide), std::back_inserter(masses), to_fixed_mass);
            block.set(lane++, masses, scorer.grid());
        }
        BlockScores scores{};
        scorer.score(block, scores);
        return scores;
    }

    /// For a precursor tolerance of 3 Da, and peaks that all lie under the precursor's mass.
    static double plain_xcorr(const std::vector<Peak>& peaks, const Precursor& precursor, const Peptide& peptide,
                              bool low) {
        const double width = low ? 1.0005 : 0.02;
        const auto bin_of = [&](double mz) { return static_cast<int>(mz / width + 1 - (low ? 0.4 : 0)); };
        const int size = static_cast<int>((precursor.neutral_mass() + proton_mass + 8) / width);
        std::vector<double> raw(size);
        for (const auto& peak : peaks) {
            raw.at(bin_of(peak.mz)) = std::max<double>(raw.at(bin_of(peak.mz)), std::sqrt(peak.intensity));
        }
        const double faint = 0.05 * std::ranges::max(raw);
        const int window = bin_of(peaks.back().mz) / 10 + 1;
        const auto scaled = [&](int bin) {
            if (bin < 0 || bin >= size || raw[bin] <= faint) {
                return 0.0;
            }
            const int first = bin / window * window;
            return 50 * raw[bin] / *std::max_element(raw.begin() + first, raw.begin() + std::min(size, first + window));
        };
        const auto corrected = [&](int bin) {
            double around = -scaled(bin);
            for (int other = bin - 75; other <= bin + 75; ++other) {
                around += scaled(other);
            }
            return scaled(bin) - around / 150;
        };
        std::set<int> bins;
        for (const auto& ion : fragments(peptide, main_series(Activation::collision), precursor.fragment_charges())) {
            bins.insert(bin_of(ion.mz));
        }
        double sum = 0;
        for (const int bin : bins) {
            sum += bin >= size ? 0 : corrected(bin) + (low ? 0 : (corrected(bin - 1) + corrected(bin + 1)) / 2);
        }
        return 0.005 * sum;
    }

private Q_SLOTS:
    void rank_score_equals_a_plain_sum_over_readings() {
        Random random(1);
        for (const Tolerance tolerance : {Tolerance{0.5}, Tolerance{30, true}}) {
            const bool low = is_low_resolution(tolerance);
            const auto& odds = low ? shipped_rank_model().low_resolution : shipped_rank_model().high_resolution;
            RankScorer scorer(shipped_rank_model(), tolerance);
            for (int round = 0; round < 4; ++round) { // The same scorer, so that what a spectrum leaves behind shows
                const auto peptides = rivals(random);
                const auto spectrum = synthetic_spectrum(peptides[0], random, 150);
                const Precursor precursor{spectrum.precursor_mz, 2};
                scorer.prepare(spectrum.peaks, precursor);
                std::vector<PeakReading> readings;
                read_peaks(spectrum.peaks, precursor, tolerance, readings);
                std::vector<double> expected;
                for (const auto& peptide : peptides) {
                    const auto ladder = ladder_of(peptide, scorer.grid());
                    double sum = low ? ladder.rows() * odds.per_site : 0;
                    for (int row = 0; row < ladder.rows(); ++row) {
                        for (const auto& reading : readings) {
                            const int prefix = ladder.prefixes[row * block_lanes];
                            const int mass = reading.on_prefix ? prefix : ladder.totals[0] - prefix;
                            const float value = odds.evidence(reading);
                            sum += mass >= reading.first && mass <= reading.last && (low || value >= 1) ? value : 0;
                        }
                    }
                    expected.push_back(sum);
                }
                QVERIFY(expected[0] > 15 && expected[0] == std::ranges::max(expected));
                on_every_target([&] {
                    const auto scores = score_all(scorer, peptides);
                    for (int lane = 0; lane < block_lanes; ++lane) {
                        COMPARE_NEAR(scores[lane], expected[lane], 1e-3);
                    }
                });
            }
        }
    }

    void the_screen_equals_a_plain_sum() {
        Random random(6);
        const PeptideIndex index(random_database(1, 300), {});
        FragmentScreen screen(index);
        RankScorer scorer(shipped_rank_model(), {30, true});
        for (const double mass : {900, 1500, 1520, 2900, 1100}) {
            const auto range = index.between(mass - 300, mass + 300);
            const Candidate sought = index.between(mass, 5000).first;
            const auto spectrum = synthetic_spectrum(index.peptide(sought), random);
            scorer.prepare(spectrum.peaks, {spectrum.precursor_mz, 2});
            const auto& evidence = *scorer.site_evidence();
            std::vector<std::uint8_t> plain;
            for (Candidate one = range.first; one < range.last; ++one) {
                const auto ladder = ladder_of(index.peptide(one), scorer.grid());
                long sum = 0;
                for (int length = FragmentScreen::shortest_suffix;
                     length <= std::min(FragmentScreen::longest_suffix, ladder.rows()); ++length) {
                    const int suffix = ladder.totals[0] - ladder.prefixes[(ladder.rows() - length) * block_lanes];
                    for (const auto& [on_prefix, first, last, value] : evidence.windows()) {
                        sum += !on_prefix && suffix >= first && suffix <= last
                                   ? std::lround(value / FragmentScreen::step)
                                   : 0;
                    }
                }
                plain.push_back(index.exists(one) ? std::min(sum, 255L) : 0);
            }
            on_every_target([&] { QVERIFY(std::ranges::equal(screen.prescores(range, evidence), plain)); });
            const auto listed = screen.shortlist(range, evidence);
            QVERIFY(std::ranges::binary_search(listed, sought) && listed.size() < plain.size() / 10);
        }
    }

    void rscore_equals_equation_1() {
        Random random(2);
        for (const int charge : {2, 3}) {
            const auto peptides = rivals(random);
            const auto spectrum = synthetic_spectrum(peptides[0], random, 150);
            const Precursor precursor{mz_of(neutral_mass(peptides[0]), charge), charge};
            RscoreScorer scorer({1}, {});
            scorer.prepare(spectrum.peaks, precursor);
            const auto peaks = filter_raid_peaks(spectrum.peaks, precursor, {1}, 1);
            on_every_target([&] {
                const auto scores = score_all(scorer, peptides);
                for (int lane = 0; lane < block_lanes; ++lane) {
                    const auto ions = fragments(peptides[lane], main_series(Activation::collision), charge - 1);
                    const auto plain = [&](double window) {
                        double sum = 0;
                        for (const auto& ion : ions) {
                            double best = 0;
                            for (const auto& peak : peaks) {
                                const double error = std::abs(peak.mz - ion.mz);
                                best =
                                    std::max(best, error <= window ? std::exp(-error) * std::log(peak.intensity) : 0);
                            }
                            sum += best;
                        }
                        return sum / static_cast<double>(ions.size());
                    };
                    // The table has bins of 0.02 Da.
                    QVERIFY(scores[lane] >= 0.989 * plain(0.99) && scores[lane] <= 1.011 * plain(1.01));
                }
            });
        }
    }

    void unweighted_rscore_is_the_mean_log_intensity() {
        const std::vector<Peak> peaks = {{129.9, 100}, {147.1, 1000}, {400, 5}}; // b2 and y1 of GAK
        RscoreScorer scorer({0.5}, {.weighted = false, .intensity_cutoff = 10});
        scorer.prepare(peaks, {mz_of(neutral_mass({"GAK"}), 1), 1});
        COMPARE_NEAR(score_peptide(scorer, {"GAK"}), (std::log(10) + std::log(100)) / 4, 1e-6);
        scorer.prepare({}, {275, 1});
        QCOMPARE(score_peptide(scorer, {"GAK"}), 0);
    }

    void raid_filter_follows_the_appendix() {
        // The precursor, its isotope and its 1+ form go; then a peak within 2ε of a stronger; then one under I_c.
        std::vector<Peak> peaks = {{200, 50}, {200.3, 40}, {300, 1.5}, {500, 90}, {500.5, 90}, {999, 90}};
        QCOMPARE(filter_raid_peaks(peaks, {500, 2}, {1}, 2), (std::vector<Peak>{{200, 25}}));
        peaks.clear();
        for (int i = 0; i < 20; ++i) {
            peaks.push_back({300.0 + i, 10.0F + i});
        }
        QCOMPARE(filter_raid_peaks(peaks, {500, 2}, {1}, 1), std::vector(peaks.end() - 6, peaks.end()));
    }

    void xcorr_equals_its_dense_definition() {
        Random random(4);
        for (const bool low : {true, false}) {
            for (const int charge : {2, 4}) {
                auto peptides = rivals(random);
                peptides[1] = {"GGGGGGGGGGGGK"}; // b2 and b4++ share a bin.
                const auto spectrum = synthetic_spectrum(peptides[0], random, 200);
                const Precursor precursor{mz_of(neutral_mass(peptides[0]), charge), charge};
                XcorrScorer scorer(low ? Tolerance{0.5} : Tolerance{20, true}, {3});
                scorer.prepare(spectrum.peaks, precursor);
                on_every_target([&] {
                    const auto scores = score_all(scorer, peptides);
                    for (int lane = 0; lane < block_lanes; ++lane) {
                        const double plain = plain_xcorr(spectrum.peaks, precursor, peptides[lane], low);
                        COMPARE_NEAR(scores[lane], plain, 1e-4);
                        COMPARE_NEAR(scorer.evaluate(peptides[lane]), plain, 1e-4);
                    }
                });
            }
        }
    }

    void hyperscore_counts_intensity_and_factorials() {
        const Peptide peptide{"WWWWK"};
        const Precursor precursor{mz_of(neutral_mass(peptide), 2), 2};
        // b1, b2 and its isotope, y2; then y1 under m/z 150, the precursor, and y3 under 1% of the base peak.
        std::vector<Peak> peaks = {{187.1, 500},  {373.2, 1000},        {374.1, 900}, {333.2, 200},
                                   {147.1, 5000}, {precursor.mz, 9000}, {519.3, 9}};
        std::ranges::sort(peaks, {}, &Peak::mz);
        HyperscoreScorer scorer({0.5});
        scorer.prepare(peaks, precursor);
        QCOMPARE(filter_hyperscore_peaks(peaks, precursor).size(), 3U);
        COMPARE_NEAR(score_peptide(scorer, peptide), 4 * std::log10(170 * 2 * 1), 1e-5);
        QCOMPARE(score_peptide(scorer, {"GGGG"}), 0);
    }

    void kscore_takes_a_bin_and_half_of_each_neighbour() {
        const double whole = (1 - 1.0 / 101) * 1000 * std::log(3) / (3 * std::sqrt(3));
        KscoreScorer scorer;
        for (const auto& [mz, share] : {std::pair(147.1, 1.0), std::pair(148.1, 0.5), std::pair(149.1, 0.0)}) { // y1
            scorer.prepare(std::vector<Peak>{{mz, 400}}, {mz_of(neutral_mass({"GAK"}), 1), 1});
            COMPARE_NEAR(score_peptide(scorer, {"GAK"}), share * whole, 1e-3);
        }
        scorer.prepare(std::vector<Peak>{{148.1, 400}}, {mz_of(neutral_mass({"FGK"}), 1), 1}); // b1, beside y1
        COMPARE_NEAR(score_peptide(scorer, {"FGK"}), whole, 1e-3);
    }

    void massmatrix_follows_its_equations() {
        // All four ions of GAK and two other peaks, over a range of 201 with the tolerance.
        const std::vector<Peak> peaks = {{50, 10}, {58.03, 100}, {129.07, 50}, {147.11, 50}, {218.15, 100}, {250, 10}};
        MassMatrixScorer scorer({0.5}, &MassMatrixScores::pp2);
        scorer.prepare(peaks, {275.17, 1});
        const auto scores = scorer.evaluate({"GAK"});
        const double p = 4 / 201.0;
        const double mean = 3.2 / 6;
        const double variance = (2.52 - 6 * mean * mean) / 5;
        const double z = (3 - 6 * p * mean) / std::sqrt(6 * p * (1 - p) * mean * mean + 6 * p * variance);
        COMPARE_NEAR(scores.descriptive, 100 * 3 * std::pow(3 / 3.2, 2) * 0.25 / std::sqrt(3), 1e-4);
        COMPARE_NEAR(
            scores.pp,
            -std::log10(15 * std::pow(p, 4) * std::pow(1 - p, 2) + 6 * std::pow(p, 5) * (1 - p) + std::pow(p, 6)),
            1e-6);
        COMPARE_NEAR(scores.pp2, -std::log10(std::erfc(z / std::sqrt(2)) / 2), 1e-4);
        COMPARE_NEAR(score_peptide(scorer, {"GAK"}), scores.pp2, 1e-4);
        QVERIFY(scorer.evaluate({"WWW"}) == MassMatrixScores());
        for (const auto& [p1, subtracted] :
             {std::pair(2.1e-5, 1.758), std::pair(2.1e-4, 2.758), std::pair(2.1e-3, 3.758)}) {
            COMPARE_NEAR(log10_chance_matches(2'726'345, p1), subtracted, 1e-3);
        }
    }

    void the_tag_filter_keeps_the_best_of_all_tags() {
        Random random(5);
        const Peptide peptide{"LGEYGFQNALLVR"};
        const auto spectrum = synthetic_spectrum(peptide, random, 150);
        const auto residues = PeptideIndex(database_of({"AK"}), {}).amino_acid_masses();
        TerminalTags tags(residues, {1}, {});
        tags.prepare(spectrum.peaks, {spectrum.precursor_mz + 1, 2}); // 2 Da off, which the seven parent masses forgive
        for (const bool n_terminal : {true, false}) {
            std::vector<float> all;
            for (int tag = 0; tag < 160'000; ++tag) {
                std::array masses = {residues[tag % 20], residues[tag / 20 % 20], residues[tag / 400 % 20],
                                     residues[tag / 8000]};
                std::partial_sum(masses.begin(), masses.end(), masses.begin());
                all.push_back(tags.score(n_terminal, masses));
            }
            std::ranges::sort(all, std::greater());
            QCOMPARE(tags.threshold(n_terminal), all[TerminalTags::kept_tags - 1]);
        }
        const auto passes = [&](const Peptide& one) {
            BlockScores verdicts{};
            tags.passes(ladder_of(one, MassGrid::exact()), verdicts);
            return static_cast<int>(verdicts[0]);
        };
        QVERIFY(passes(peptide) == 1 && passes({"LGEYWWWWWW"}) == 1 && passes({"WWWWWWLLVR"}) == 1);
        int passed = 0;
        for (int i = 0; i < 1000; ++i) {
            passed += passes({random_sequence(random, 13)});
        }
        QVERIFY(passed > 10 && passed < 150);
    }

    void every_score_uses_c_and_z_ions_after_electron_transfer() {
        const Peptide peptide{"LGEYGFQNALLVR"};
        std::vector<Peak> peaks;
        for (const auto& ion : fragments(peptide, main_series(Activation::electron), 1)) {
            peaks.push_back({ion.mz, 100.0F + 10 * ion.ordinal});
        }
        std::ranges::sort(peaks, {}, &Peak::mz);
        const auto index = std::make_shared<PeptideIndex>(database_of({"AK"}), IndexRules());
        for (const auto& name : score_names()) {
            const auto scorer = make_scorer(SearchContext(index, resolve_settings({{"score", {name}}})));
            const auto score_after = [&](Activation activation) {
                scorer->prepare(peaks, {mz_of(neutral_mass(peptide), 2), 2, activation});
                return score_peptide(*scorer, peptide);
            };
            const float unmatched = std::max(0.1F, score_after(Activation::collision));
            QVERIFY2(score_after(Activation::electron) > 3 * unmatched, name.c_str());
            QVERIFY2(score_after(Activation::electron_and_collision) > 3 * unmatched, name.c_str());
        }
    }

    void annotates_with_the_strongest_peak() {
        const std::vector<Peak> peaks = {{146.9, 5}, {147.3, 9}, {400, 5}};
        const auto ions = match_ions(peaks, {"GAK"}, {275, 1}, {0.5});
        QCOMPARE(ions.size(), 1U);
        QCOMPARE(label(ions[0].fragment), "y1");
        QCOMPARE(ions[0].peak, 1U);
    }

    void odds_round_trip() {
        QVERIFY(parse_rank_model(to_text(shipped_rank_model())) == shipped_rank_model());
        VERIFY_HOLDS(error_of([] { parse_rank_model("peptail-rank-odds\t2\n"); }), "version");
        VERIFY_HOLDS(error_of([] { parse_rank_model("peptail-rank-odds\t1\nheader\nlow\trank:0\t1\n"); }), "bad row");
    }

    void training_learns_which_ions_are_there() {
        Random random(3);
        std::vector<LabelledSpectrum> examples;
        for (int i = 0; i < 100; ++i) {
            const Peptide peptide{random_sequence(random, 11) + 'K'};
            examples.push_back({synthetic_spectrum(peptide, random), peptide});
        }
        const auto odds = fit_rank_odds(examples, {0.02});
        const auto total = [&](int ion) {
            float sum = 0;
            for (int level = 0; level < std::ssize(rank_level_names()); ++level) {
                sum += odds.weights[RankOdds::weight_index(ion, level)];
            }
            return sum;
        };
        QVERIFY(total(0) > 2 && total(1) > 2); // y and b
        QVERIFY(total(4) < 0.3);               // a, which the spectra lack
        QVERIFY(odds.per_site < 0);
    }
};

PEPTAIL_SUITE(ScoringTest)
#include "scoring_test.moc"
