#pragma once

#include "core/prediction/network_kernels.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// A perceptron over sparse inputs, with two hidden layers of rectified units.
struct Network {
    static constexpr std::size_t depth = 3;
    static constexpr std::array<std::size_t, depth> widths = {128, 64, 32};
    /// Weights are stored as whole multiples of 1/this.
    static constexpr float steps_per_unit = 1024;

    /// A row of weights for each input of the layer. The layers after the first end with a row of biases.
    std::array<std::vector<float>, depth> layers;
    std::size_t outputs = 0; ///< How many units of the last layer are in use

    std::size_t inputs() const { return layers[0].size() / widths[0]; }
    bool operator==(const Network&) const = default;
};

/// The state of a network's units for one set of inputs.
class NetworkPass {
public:
    /// `offsets` is empty, or is added to the first layer. Returns outputs().
    std::span<const float> run(const Network& network, std::span<const NetworkInput> inputs,
                               std::span<const float> offsets = {});

    std::span<const float> outputs() const { return std::span(sums_).first(Network::widths.back()); }
    /// The units of a hidden layer that fired, and last the bias.
    std::span<const NetworkInput> fired(std::size_t layer) const { return {fired_[layer].data(), counts_[layer]}; }

private:
    std::array<float, Network::widths[0]> sums_{};
    std::array<std::array<NetworkInput, Network::widths[0] + network_block>, Network::depth - 1> fired_;
    std::array<std::size_t, Network::depth - 1> counts_{};
};

/// Lays features out one after another, each with a row for each of its levels.
class NetworkInputs {
public:
    void clear() {
        count_ = 0;
        rows_ = 0;
    }
    /// Reserves a feature's rows, and returns the first.
    int declare(int levels) { return (rows_ += levels) - levels; }
    void set(int row, float value = 1) {
        if (count_ == inputs_.size()) [[unlikely]] {
            grow();
        }
        inputs_[count_++] = {static_cast<std::uint32_t>(row), value};
    }
    /// A feature that is at one level. The last level stands for all above it too.
    void choose(int level, int levels) { set(declare(levels) + (level < levels ? level : levels - 1)); }
    void measure(float value) { set(declare(1), value); }

    std::span<const NetworkInput> all() const { return {inputs_.data(), count_}; }
    std::size_t rows() const { return rows_; }

private:
    void grow();

    std::vector<NetworkInput> inputs_ = std::vector<NetworkInput>(128); ///< Room, since push_back() is not inlined
    std::size_t count_ = 0;
    int rows_ = 0;
};

/// A versioned table that parse_network() reads back exactly, if the weights are whole steps.
std::string to_text(const Network& network);
/// Throws std::invalid_argument.
Network parse_network(std::span<const std::string_view> lines);

} // namespace peptail
