#include "core/prediction/network_training.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

Network random_network(std::size_t inputs, std::size_t outputs) {
    constexpr std::array<double, Network::depth> spreads = {0.05, 0.2, 0.05};
    Random random(0);
    Network network{.outputs = outputs};
    for (std::size_t layer = 0; layer < Network::depth; ++layer) {
        const std::size_t rows = layer == 0 ? inputs : Network::widths[layer - 1] + 1;
        network.layers[layer].resize(rows * Network::widths[layer]);
        for (float& weight : network.layers[layer]) {
            weight = static_cast<float>(spreads[layer] * (2 * random.uniform() - 1));
        }
    }
    return network;
}

} // namespace

void AdamOptimiser::step(std::span<float> weights, std::span<float> gradient, float rate, float decay) {
    constexpr float memory = 0.9F;
    constexpr float square_memory = 0.995F;
    mean_.resize(weights.size());
    mean_square_.resize(weights.size());
    unfilled_ *= square_memory;
    const float stride = rate * std::sqrt(1 - unfilled_);
    const float kept = 1 - rate * decay;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const float slope = gradient[i] + 1e-15F; // Keeps the means of idle weights from turning subnormal and slow
        mean_[i] = memory * mean_[i] + (1 - memory) * slope;
        mean_square_[i] = square_memory * mean_square_[i] + (1 - square_memory) * slope * slope;
        weights[i] = kept * weights[i] - stride * mean_[i] / (std::sqrt(mean_square_[i]) + 1e-3F);
        gradient[i] = 0;
    }
}

Backpropagation::Backpropagation(const Network& network) {
    for (std::size_t layer = 1; layer < Network::depth; ++layer) {
        const auto rows = static_cast<Eigen::Index>(Network::widths[layer - 1]);
        const auto columns = static_cast<Eigen::Index>(Network::widths[layer]);
        transposed_[layer].resize(rows * columns);
        Eigen::MatrixXf::Map(transposed_[layer].data(), rows, columns) =
            Eigen::MatrixXf::Map(network.layers[layer].data(), columns, rows).transpose();
    }
}

void Backpropagation::run(const NetworkPass& pass, Slopes& slopes) const {
    std::array<NetworkInput, Network::widths[1]> sloping;
    for (std::size_t layer = Network::depth - 1; layer > 0; --layer) {
        std::size_t count = 0;
        for (std::uint32_t unit = 0; unit < Network::widths[layer]; ++unit) {
            sloping[count] = {unit, slopes[layer][unit]};
            count += slopes[layer][unit] != 0 ? 1 : 0;
        }
        std::array<float, Network::widths[0]> sums{};
        add_weighted_rows({sloping.data(), count}, transposed_[layer].data(),
                          {sums.data(), Network::widths[layer - 1]});
        slopes[layer - 1].fill(0);
        const auto fired = pass.fired(layer - 1);
        for (const auto& unit : fired.first(fired.size() - 1)) {
            slopes[layer - 1][unit.row] = sums[unit.row];
        }
    }
}

NetworkTrainer::NetworkTrainer(std::size_t inputs, std::size_t outputs, Schedule schedule)
    : schedule_(schedule), network_(random_network(inputs, outputs)), backpropagation_(network_) {
    for (std::size_t layer = 0; layer < Network::depth; ++layer) {
        gradients_[layer].resize(network_.layers[layer].size());
    }
}

void NetworkTrainer::learn(std::span<const NetworkInput> inputs, const NetworkPass& pass,
                           std::span<const float> output_slopes) {
    Backpropagation::Slopes slopes{};
    std::ranges::copy(output_slopes, slopes.back().begin());
    backpropagation_.run(pass, slopes);
    for (std::size_t layer = 0; layer < Network::depth; ++layer) {
        add_outer_product(layer == 0 ? inputs : pass.fired(layer - 1), {slopes[layer].data(), Network::widths[layer]},
                          gradients_[layer].data());
    }
}

void NetworkTrainer::step() {
    const float done = static_cast<float>(++steps_taken_) / static_cast<float>(schedule_.steps);
    const float rate = schedule_.rate * std::min(30 * done, 1 - done);
    for (std::size_t layer = 0; layer < Network::depth; ++layer) {
        optimisers_[layer].step(network_.layers[layer], gradients_[layer], rate, schedule_.decay);
    }
    backpropagation_ = Backpropagation(network_);
}

Network NetworkTrainer::rounded() const {
    Network network = network_;
    for (auto& layer : network.layers) {
        for (float& weight : layer) {
            weight = std::round(weight * Network::steps_per_unit) / Network::steps_per_unit;
        }
    }
    return network;
}

SourceSampler::SourceSampler(std::span<const std::size_t> sizes) : drawn_(sizes.size()) {
    for (double sum = 0; const std::size_t size : sizes) {
        sum += std::sqrt(static_cast<double>(size));
        cumulative_.push_back(sum);
        auto& order = orders_.emplace_back(size);
        std::iota(order.begin(), order.end(), 0);
    }
}

SourceSampler::Draw SourceSampler::next() {
    const std::size_t source =
        std::ranges::upper_bound(cumulative_, random_.uniform() * cumulative_.back()) - cumulative_.begin();
    auto& order = orders_[source];
    const std::size_t place = drawn_[source]++ % order.size();
    if (place == 0) {
        random_.shuffle(order.data(), static_cast<std::uint32_t>(order.size()));
    }
    return {source, order[place]};
}

} // namespace peptail
