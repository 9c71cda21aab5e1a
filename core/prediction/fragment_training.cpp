#include "core/prediction/fragment_training.h"

#include "core/prediction/network_training.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// Runs a network over the cleavages of a spectrum, and finds the slopes of the loss in its outputs.
class SpectrumLoss {
public:
    /// Calls `visit(inputs, pass, slopes)` for each cleavage.
    template <class Visit>
    void differentiate(const Network& network, std::span<const float> adaptation, const FragmentExamples& set,
                       const FragmentExample& example, Visit visit) {
        predict(network, adaptation, set, example);
        add_slopes_of_angle(false);
        add_slopes_of_angle(true);
        std::vector<SiteIons> slopes(example.sites.size());
        for (const auto& ion : ions_) {
            const float output = passes_[ion.site].outputs()[ion.kind];
            slopes[ion.site][ion.kind] = ion.slope * ion.predicted / (2 * ion.predicted - output);
        }
        for (std::size_t site = 0; site < slopes.size(); ++site) {
            visit(inputs_[site].all(), passes_[site], slopes[site]);
        }
    }

private:
    struct ComparedIon {
        int site;
        int kind;
        float predicted;
        float observed;
        float slope = 0;
    };

    void predict(const Network& network, std::span<const float> adaptation, const FragmentExamples& set,
                 const FragmentExample& example) {
        const CleavageFeatures features(example.peptide, example.charge, set.source);
        const auto possible = possible_ions(example.peptide, example.charge);
        const auto sites = static_cast<int>(possible.size());
        inputs_.resize(std::max(inputs_.size(), possible.size()));
        passes_.resize(inputs_.size());
        ions_.clear();
        for (int site = 0; site < sites; ++site) {
            features.describe(site, inputs_[site]);
            const auto outputs = passes_[site].run(network, inputs_[site].all(), adaptation);
            const auto known = possible[site] & set.annotated;
            for (int kind = 0; kind < std::ssize(ion_kinds); ++kind) {
                const int residues = is_n_terminal(ion_kinds[kind].series) ? site + 1 : sites - site;
                if (known[kind] && residues >= set.shortest_ion) {
                    ions_.push_back({site, kind, root_of_output(outputs[kind]), example.sites[site][kind]});
                }
            }
        }
    }

    /// The angle is taken as its chord, between the roots or between their squares.
    void add_slopes_of_angle(bool squared) {
        const auto raised = [squared](float root) { return squared ? root * root : root; };
        double predicted_squares = 1e-20;
        double observed_squares = 1e-20;
        double products = 0;
        for (const auto& ion : ions_) {
            predicted_squares += raised(ion.predicted) * raised(ion.predicted);
            observed_squares += raised(ion.observed) * raised(ion.observed);
            products += raised(ion.predicted) * raised(ion.observed);
        }
        const double lengths = std::sqrt(predicted_squares * observed_squares);
        const double chord = std::sqrt(std::max(2 - 2 * products / lengths, 1e-4));
        const auto projection = static_cast<float>(products / predicted_squares);
        const auto scale = static_cast<float>(1 / (lengths * chord));
        for (auto& ion : ions_) {
            const float slope = scale * (projection * raised(ion.predicted) - raised(ion.observed));
            ion.slope += squared ? 2 * ion.predicted * slope : slope;
        }
    }

    std::vector<NetworkInputs> inputs_;
    std::vector<NetworkPass> passes_;
    std::vector<ComparedIon> ions_;
};

} // namespace

Network fit_fragment_network(std::span<const FragmentExamples> sets, std::size_t steps) {
    constexpr int batch = 16;
    std::vector<std::size_t> sizes(sets.size());
    std::ranges::transform(sets, sizes.begin(), [](const FragmentExamples& set) { return set.spectra.size(); });
    SourceSampler sampler(sizes);
    NetworkTrainer trainer(CleavageFeatures::rows(), ion_kinds.size(), {steps, 0.004F, 0.3F});
    SpectrumLoss loss;
    for (std::size_t step = 0; step < steps; ++step) {
        for (int i = 0; i < batch; ++i) {
            const auto [source, example] = sampler.next();
            loss.differentiate(trainer.network(), {}, sets[source], sets[source].spectra[example],
                               [&](const auto&... site) { trainer.learn(site...); });
        }
        trainer.step();
    }
    return trainer.rounded();
}

std::vector<float> fit_adaptation(const Network& network, const FragmentExamples& run) {
    constexpr std::size_t batch = 8;
    const std::size_t steps = std::min<std::size_t>(run.spectra.size(), 150);
    const Backpropagation backpropagation(network);
    SourceSampler sampler(std::array{run.spectra.size()});
    AdamOptimiser optimiser;
    SpectrumLoss loss;
    std::vector<float> offsets(Network::widths[0]);
    std::vector<float> gradient(offsets.size());
    const auto learn = [&](auto /*inputs*/, const NetworkPass& pass, const SiteIons& output_slopes) {
        Backpropagation::Slopes slopes{};
        std::ranges::copy(output_slopes, slopes.back().begin());
        backpropagation.run(pass, slopes);
        std::ranges::transform(gradient, slopes[0], gradient.begin(), std::plus());
    };
    for (std::size_t step = 0; step < steps; ++step) {
        for (std::size_t i = 0; i < batch; ++i) {
            loss.differentiate(network, offsets, run, run.spectra[sampler.next().example], learn);
        }
        optimiser.step(offsets, gradient, 0.01F * static_cast<float>(steps - step) / static_cast<float>(steps), 0);
    }
    for (float& offset : offsets) { // Further digits are noise.
        offset = std::round(offset * 1000) / 1000 + 0;
    }
    return offsets;
}

} // namespace peptail
