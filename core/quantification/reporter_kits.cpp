#include "core/quantification/reporter_kits.h"

#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace peptail {
namespace {

std::vector<std::string_view> first_channels(std::string_view tag, std::size_t count) {
    const auto channels = std::ranges::find(isobaric_tags(), tag, &IsobaricTag::name)->channels.first(count);
    std::vector<std::string_view> names(count);
    std::ranges::transform(channels, names.begin(), &ReporterChannel::name);
    return names;
}

std::optional<std::string> reporter_named(std::string_view lower) {
    static const std::map<std::string, std::string> other_names = {{"126C", "126"}, {"127", "127N"}, {"128", "128C"},
                                                                   {"129", "129N"}, {"130", "130C"}, {"131", "131N"},
                                                                   {"134", "134N"}, {"135", "135N"}};
    std::string letter;
    if (lower.ends_with('n') || lower.ends_with('c')) {
        letter = lower.ends_with('n') ? "N" : "C";
        lower.remove_suffix(1);
        lower = lower.substr(0, lower.find_last_not_of(" _-") + 1);
    }
    if (lower.ends_with(".0") || lower.ends_with(",0")) { // As a spreadsheet may write a whole number
        lower.remove_suffix(2);
    }
    const auto digits = lower.substr(lower.find_last_not_of("0123456789") + 1);
    const auto prefix = lower.substr(0, lower.size() - digits.size());
    if (prefix.ends_with('.') || prefix.ends_with(',')) { // They are the decimals of an m/z.
        return std::nullopt;
    }
    auto name = std::string(digits) + letter;
    name = other_names.contains(name) ? other_names.at(name) : name;
    return find_reporter_channel(name) != nullptr ? std::optional(name) : std::nullopt;
}

} // namespace

std::span<const ReporterKit> reporter_kits() {
    static const std::vector<ReporterKit> kits = {
        {"TMT6", "TMT6plex", {"126", "127N", "128C", "129N", "130C", "131N"}},
        {"TMT10", "TMT6plex", first_channels("TMT6plex", 10)},
        {"TMT11", "TMT6plex", first_channels("TMT6plex", 11)},
        {"TMTpro16", "TMTpro", first_channels("TMTpro", 16)},
        {"TMTpro18", "TMTpro", first_channels("TMTpro", 18)},
        {"iTRAQ4", "iTRAQ4plex", first_channels("iTRAQ4plex", 4)},
        {"iTRAQ8", "iTRAQ8plex", first_channels("iTRAQ8plex", 8)},
    };
    return kits;
}

const ReporterChannel* find_reporter_channel(std::string_view name) {
    for (const auto& tag : isobaric_tags()) {
        if (const auto found = std::ranges::find(tag.channels, name, &ReporterChannel::name);
            found != tag.channels.end()) {
            return &*found;
        }
    }
    return nullptr;
}

std::optional<std::string> channel_named(std::string_view text) {
    const auto lower = to_lower(trim(text));
    for (const char* unlabelled :
         {"", "lfq", "label-free", "label free", "label free sample", "none", "na", "n/a", "-"}) {
        if (lower == unlabelled) {
            return "";
        }
    }
    for (std::string silac : {"light", "medium", "heavy"}) {
        if (lower == silac || lower == silac.substr(0, 1) || lower.starts_with("silac " + silac)) {
            return silac;
        }
    }
    return reporter_named(lower);
}

KitDetector::KitDetector(const IsobaricTag& tag)
    : tag_(tag), shares_(tag.channels.size()), seen_(tag.channels.size()) {}

void KitDetector::add(std::span<const float> intensities) {
    const float strongest = intensities.empty() ? 0 : std::ranges::max(intensities);
    if (strongest > 0) {
        ++spectra_;
        for (std::size_t channel = 0; channel < shares_.size(); ++channel) {
            shares_[channel] += intensities[channel] / strongest;
            seen_[channel] += intensities[channel] > 0 ? 1 : 0;
        }
    }
}

bool KitDetector::is_in_use(std::size_t channel) const {
    constexpr double most_impurity = 0.15;
    for (std::size_t other = 0; other < shares_.size(); ++other) {
        const bool is_neighbour = std::abs(tag_.channels[other].mz - tag_.channels[channel].mz) < 1.1;
        if (is_neighbour && shares_[channel] < most_impurity * shares_[other]) {
            return false;
        }
    }
    return 5 * seen_[channel] > spectra_ && shares_[channel] > 0.003 * std::ranges::max(shares_);
}

const ReporterKit& KitDetector::kit(std::span<const std::string> named) const {
    const ReporterKit* largest = reporter_kits().data();
    for (const auto& kit : reporter_kits()) {
        if (kit.tag != tag_.name) {
            continue;
        }
        largest = &kit;
        bool lacks_one = false;
        for (std::size_t channel = 0; channel < shares_.size(); ++channel) {
            const auto name = tag_.channels[channel].name;
            const bool is_wanted = is_in_use(channel) || std::ranges::count(named, name) > 0;
            lacks_one = lacks_one || (is_wanted && std::ranges::count(kit.channels, name) == 0);
        }
        if (!lacks_one) {
            break;
        }
    }
    return *largest;
}

} // namespace peptail
