#include "core/io/export/vocabulary.h"

#include <cmath>

namespace peptail {

std::optional<UnimodEntry> unimod_entry(std::string_view name, double mass, char terminal_residue) {
    if (!name.empty()) {
        return find_unimod(name);
    }
    std::optional<UnimodEntry> found;
    for (const auto& entry : common_modifications()) {
        if (std::abs(entry.mass - mass) > 0.0006) {
            continue;
        }
        if (!entry.usual_site.starts_with("nterm:")) {
            found = entry;
        } else if (entry.usual_site.back() == terminal_residue) { // Pyro-Glu weighs the same as a plain loss.
            return entry;
        }
    }
    return found;
}

std::optional<UnimodEntry> unimod_entry(const Modification& modification) {
    const bool one_residue = modification.at_n_terminus() && modification.residues.size() == 1;
    return unimod_entry(modification.name, modification.mass, one_residue ? modification.residues[0] : '\0');
}

} // namespace peptail
