#pragma once

#include "core/quantification/accepted_forms.h"

namespace peptail {

/// Adds notes and warnings on what the quantities rest on, and on what was left out of them.
void remark_on_quantities(SearchResult& result, std::span<const AcceptedForm> forms, bool sought_reporters);

} // namespace peptail
