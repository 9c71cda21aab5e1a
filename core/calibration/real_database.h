#pragma once

#include "core/calibration/reported_hits.h"

namespace peptail {

/// A finding of two lines, if the hits may be of a real database where a random one was asked for: the doubt, and
/// its grounds.
std::optional<std::string> suspect_real_database(const ReportedHits& search);

} // namespace peptail
