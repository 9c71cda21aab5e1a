#pragma once

#include "core/pipeline/kept_index.h"
#include "core/pipeline/progress.h"

#include <utility>

namespace peptail::ui {

/// For a search whose result is opened from its file. All of the window's searches share one kept peptide index.
inline JobControl search_control(std::stop_token stop, std::function<void(const Progress&)> report) {
    static const auto kept_index = std::make_shared<KeptIndex>();
    return {.stop = std::move(stop), .report = std::move(report), .wants_every_hit = false, .kept_index = kept_index};
}

} // namespace peptail::ui
