#pragma once

#include "core/prediction/network.h"
#include "core/support/random.h"

namespace peptail {

/// AdamW (Loshchilov and Hutter) for one list of weights.
class AdamOptimiser {
public:
    /// Moves the weights against `gradient`, and zeroes that.
    void step(std::span<float> weights, std::span<float> gradient, float rate, float decay);

private:
    std::vector<float> mean_;
    std::vector<float> mean_square_;
    float unfilled_ = 1; ///< The share of `mean_square_` that is still its first value, 0
};

/// Carries the slopes of a loss from a network's outputs back to its first layer.
class Backpropagation {
public:
    /// The slopes of the loss in the sums of each layer. The caller sets the last.
    using Slopes = std::array<std::array<float, Network::widths[0]>, Network::depth>;

    explicit Backpropagation(const Network& network);
    void run(const NetworkPass& pass, Slopes& slopes) const;

private:
    std::array<std::vector<float>, Network::depth> transposed_;
};

/// Fits a network in a set number of steps, on one thread, so that the same examples give the same weights.
class NetworkTrainer {
public:
    struct Schedule {
        std::size_t steps = 0;
        float rate = 0; ///< At its highest. It rises briefly, and then falls to 0.
        float decay = 0;
    };

    NetworkTrainer(std::size_t inputs, std::size_t outputs, Schedule schedule);

    const Network& network() const { return network_; }
    /// Adds to the gradient the part of one pass, given the slopes of the loss in its outputs.
    void learn(std::span<const NetworkInput> inputs, const NetworkPass& pass, std::span<const float> output_slopes);
    void step();
    /// The network, with its weights as they will be stored.
    Network rounded() const;

private:
    Schedule schedule_;
    std::size_t steps_taken_ = 0;
    Network network_;
    Backpropagation backpropagation_;
    std::array<std::vector<float>, Network::depth> gradients_;
    std::array<AdamOptimiser, Network::depth> optimisers_;
};

/// Draws examples from sources of these sizes. A source's chance goes by the root of its size, so small ones count.
class SourceSampler {
public:
    struct Draw {
        std::size_t source = 0;
        std::size_t example = 0;
    };

    explicit SourceSampler(std::span<const std::size_t> sizes);
    /// Some source must have an example.
    Draw next();

private:
    Random random_{1};
    std::vector<double> cumulative_;
    std::vector<std::vector<std::uint32_t>> orders_;
    std::vector<std::size_t> drawn_;
};

} // namespace peptail
