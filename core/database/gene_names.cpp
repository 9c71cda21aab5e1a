#include "core/database/gene_names.h"

#include "core/database/peff_annotations.h"

#include <algorithm>

namespace peptail {

std::string_view gene_of(const Protein& protein) {
    const std::string_view description = protein.description;
    for (const std::string_view field : {"GN=", "gene_symbol:", "[gene=", "\\GName="}) {
        for (auto at = description.find(field); at != std::string_view::npos; at = description.find(field, at + 1)) {
            if (at == 0 || description[at - 1] == ' ') {
                const auto rest = description.substr(at + field.size());
                return rest.substr(0, rest.find_first_of(" ]"));
            }
        }
    }
    return {};
}

std::string_view name_of(const Protein& protein) {
    const std::string_view description = protein.description;
    if (description.starts_with('\\')) {
        return peff_value(description, "PName");
    }
    return description.substr(0, std::min(description.find(" OS="), description.find(" GN=")));
}

} // namespace peptail
