#pragma once

#include "core/chemistry/modification.h"

#include <optional>
#include <string_view>

// The terms of the PSI-MS vocabulary (version 4.1.28) that more than one export uses, and Unimod's.
namespace peptail {

struct Term {
    int number = 0; ///< 1002353 for MS:1002353
    std::string_view name;
};

namespace terms {

inline constexpr Term e_value{1002353, "PSM-level e-value"};
inline constexpr Term q_value{1002354, "PSM-level q-value"};
inline constexpr Term engine_score{1001143, "PSM-level search engine specific statistic"};
inline constexpr Term site_probability{1001876, "modification probability"};
inline constexpr Term group_q_value{1002373, "protein group-level q-value"};

} // namespace terms

/// The entry of this name. For a modification given by its mass, the common one of that mass, to 0.0006 Da.
/// `terminal_residue` is the peptide's first residue for a modification of its N terminus, and otherwise 0.
std::optional<UnimodEntry> unimod_entry(std::string_view name, double mass, char terminal_residue);
std::optional<UnimodEntry> unimod_entry(const Modification& modification);

} // namespace peptail
