#include "core/prediction/network.h"

#include "core/support/messages.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <stdexcept>

namespace peptail {
namespace {

constexpr std::string_view network_version_line = "peptail-network\t1";

/// The `count` whole numbers of the line at `index`.
std::vector<int> whole_numbers(std::span<const std::string_view> lines, std::size_t index, std::size_t count) {
    const auto line = index < lines.size() ? lines[index] : "";
    const char* next = line.data();
    const char* end = next + line.size();
    std::vector<int> numbers(count);
    for (int& number : numbers) {
        const auto read = std::from_chars(next, end, number);
        if (read.ec != std::errc{}) {
            throw std::invalid_argument(Message::tr("line {} should be {} whole numbers", index + 1, count));
        }
        next = read.ptr == end ? end : read.ptr + 1;
    }
    return numbers;
}

} // namespace

std::span<const float> NetworkPass::run(const Network& network, std::span<const NetworkInput> inputs,
                                        std::span<const float> offsets) {
    sums_.fill(0);
    std::ranges::copy(offsets.first(std::min(offsets.size(), sums_.size())), sums_.begin());
    for (std::size_t layer = 0; layer + 1 < Network::depth; ++layer) {
        const auto width = static_cast<std::uint32_t>(Network::widths[layer]);
        add_weighted_rows(inputs, network.layers[layer].data(), {sums_.data(), width});
        const std::size_t count = list_fired({sums_.data(), width}, fired_[layer].data());
        fired_[layer][count] = {width, 1};
        counts_[layer] = count + 1;
        inputs = fired(layer);
        std::fill_n(sums_.begin(), Network::widths[layer + 1], 0.0F);
    }
    add_weighted_rows(inputs, network.layers.back().data(), {sums_.data(), Network::widths.back()});
    return outputs();
}

void NetworkInputs::grow() {
    inputs_.resize(2 * count_);
}

std::string to_text(const Network& network) {
    auto text = fmt::format("{}\n{}\t{}\n", network_version_line, network.inputs(), network.outputs);
    for (std::size_t layer = 0; layer < Network::depth; ++layer) {
        for (std::size_t column = 0; const float weight : network.layers[layer]) {
            text += std::to_string(std::lround(weight * Network::steps_per_unit));
            text += ++column % Network::widths[layer] == 0 ? '\n' : '\t';
        }
    }
    return text;
}

Network parse_network(std::span<const std::string_view> lines) {
    if (lines.empty() || lines[0] != network_version_line) {
        throw std::invalid_argument(Message::tr("line 1 is not that of a network, or a newer Peptail wrote it"));
    }
    const auto shape = whole_numbers(lines, 1, 2);
    Network network{.outputs = std::min<std::size_t>(shape[1], Network::widths.back())};
    std::size_t line = 2;
    for (std::size_t layer = 0; layer < Network::depth; ++layer) {
        const std::size_t rows = layer == 0 ? shape[0] : Network::widths[layer - 1] + 1;
        for (std::size_t row = 0; row < rows; ++row) {
            for (const int steps : whole_numbers(lines, line++, Network::widths[layer])) {
                network.layers[layer].push_back(static_cast<float>(steps) / Network::steps_per_unit);
            }
        }
    }
    return network;
}

} // namespace peptail
