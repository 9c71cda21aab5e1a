#include "core/prediction/shipped_networks.h"

namespace peptail {
namespace {

Network network_of_lines(std::span<const char* const> lines) {
    return parse_network(std::vector<std::string_view>(lines.begin(), lines.end()));
}

} // namespace

const Network& shipped_fragment_network() {
    static constexpr const char* lines[] = {
#include "fragment-network.inc"
    };
    static const Network network = network_of_lines(lines);
    return network;
}

const Network& shipped_retention_network() {
    static constexpr const char* lines[] = {
#include "retention-network.inc"
    };
    static const Network network = network_of_lines(lines);
    return network;
}

} // namespace peptail
