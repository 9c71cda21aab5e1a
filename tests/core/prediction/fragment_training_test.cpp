#include "core/prediction/fragment_predictor.h"
#include "core/prediction/fragment_training.h"
#include "core/prediction/shipped_networks.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class FragmentTrainingTest : public QObject {
    Q_OBJECT

    /// As predicted for an ion trap, but labelled as HCD.
    static FragmentExamples ion_trap_spectra(std::uint64_t seed) {
        Random random(seed);
        FragmentExamples set;
        for (int i = 0; i < 200; ++i) {
            const Peptide peptide{random_sequence(random, 10) + "K"};
            set.spectra.push_back({peptide, 2, predict_ions(shipped_fragment_network(), peptide, 2, {true})});
        }
        return set;
    }

    static double mean_angle(const Network& network, std::span<const float> adaptation) {
        const auto tested = ion_trap_spectra(2).spectra;
        double sum = 0;
        for (const auto& one : tested) {
            sum +=
                spectral_angle(main_ions(predict_ions(network, one.peptide, 2, {}, adaptation)), main_ions(one.sites));
        }
        return sum / static_cast<double>(tested.size());
    }

private Q_SLOTS:
    void a_network_learns_from_examples() {
        const auto network = fit_fragment_network(std::array{ion_trap_spectra(1)}, 300);
        QVERIFY(mean_angle(network, {}) > 0.6);
    }

    void an_adaptation_serves_peptides_that_it_did_not_see() {
        const auto& network = shipped_fragment_network();
        const auto adaptation = fit_adaptation(network, ion_trap_spectra(1));
        QVERIFY(mean_angle(network, adaptation) > mean_angle(network, {}) + 0.1);
        QVERIFY(fit_adaptation(network, ion_trap_spectra(1)) == adaptation);
    }
};

PEPTAIL_SUITE(FragmentTrainingTest)
#include "fragment_training_test.moc"
