#include "core/results/site_probability.h"

#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <stdexcept>

namespace peptail {

std::string site_name(std::string_view unimod_name, double mass) {
    return unimod_name.empty() ? fmt::format("{:+}", mass) : std::string(unimod_name);
}

std::string to_string(std::span<const SiteProbability> sites) {
    std::string text;
    for (const auto& [name, position, letter, probability] : sites) {
        text += fmt::format("{}{}@{}{}:{}", text.empty() ? "" : ";", name, letter, position + 1, probability);
    }
    return text;
}

std::vector<SiteProbability> parse_site_probabilities(std::string_view text) {
    std::vector<SiteProbability> sites;
    for (auto site : split(text, ";")) {
        const auto name = take_field(site, "@");
        const auto place = take_field(site, "@:");
        const int number = place.empty() ? -1 : parse_number<int>(place.substr(1)).value_or(-1);
        const auto probability = parse_number<double>(take_field(site, ":"));
        if (number < 0 || !probability || *probability < 0 || *probability > 1) {
            throw std::invalid_argument(Message::tr("a hit's site probabilities cannot be read"));
        }
        sites.push_back({std::string(name), number - 1, place[0], *probability});
    }
    return sites;
}

} // namespace peptail
