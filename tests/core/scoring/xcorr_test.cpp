#include "core/scoring/xcorr.h"
#include "tests/core/scoring/rival_peptides.h"
#include "tests/support.h"

#include <set>

using namespace peptail;
using namespace peptail::test;

class XcorrTest : public QObject, private RivalPeptides {
    Q_OBJECT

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
};

PEPTAIL_SUITE(XcorrTest)
#include "xcorr_test.moc"
