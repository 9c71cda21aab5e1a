#include "core/io/export/wording.h"

#include <fmt/format.h>

namespace peptail {

std::string with_commas(std::size_t count) {
    return count < 1000 ? std::to_string(count) : fmt::format("{},{:03}", with_commas(count / 1000), count % 1000);
}

std::string counted(std::size_t count, std::string_view noun, std::string_view plural) {
    const auto many = plural.empty() ? std::string(noun) + 's' : std::string(plural);
    return fmt::format("{} {}", with_commas(count), count == 1 ? noun : many);
}

std::string as_percent(double share) {
    return fmt::format("{:.3g}%", 100 * share);
}

std::string in_prose(const std::vector<std::string>& items, std::string_view conjunction) {
    if (items.size() < 2) {
        return items.empty() ? std::string() : items.front();
    }
    return fmt::format("{} {} {}", fmt::join(items.begin(), items.end() - 1, ", "), conjunction, items.back());
}

std::string lists_by(const Acceptance& acceptance, FdrEstimate estimate) {
    std::vector<std::string> lists;
    for (const auto& [name, its_estimate] :
         {std::pair("PSMs", acceptance.of_spectra()), std::pair("peptides", acceptance.of_peptides()),
          std::pair("protein groups", acceptance.of_groups())}) {
        if (its_estimate == estimate) {
            lists.emplace_back(name);
        }
    }
    return in_prose(lists);
}

} // namespace peptail
