#pragma once

#include "core/prediction/network.h"

namespace peptail {

/// Fragment models name the network by this, and their adaptations suit no other. So other weights or features need
/// the next number, and these must then stay for the files that name them.
inline constexpr int fragment_network_version = 1;

/// The network in resources/fragment-network.tsv.
const Network& shipped_fragment_network();

/// The network in resources/retention-network.tsv.
const Network& shipped_retention_network();

} // namespace peptail
