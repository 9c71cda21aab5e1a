#include "core/chemistry/peptide.h"

#include "core/chemistry/masses.h"
#include "core/chemistry/modification.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace peptail {
namespace {

std::string tags_at(const Peptide& peptide, int position) {
    std::string tags;
    for (const auto& modification : peptide.modifications) {
        if (modification.position == position) {
            tags +=
                modification.name.empty() ? fmt::format("[{:+}]", modification.mass) : '[' + modification.name + ']';
        }
    }
    return tags;
}

/// Moves the bracketed tags that `text` starts with onto `position`, and says whether there were any.
bool take_tags(std::string_view& text, int position, Peptide& peptide) {
    const bool any = text.starts_with('[');
    while (text.starts_with('[')) {
        const auto close = end_of_tag(text);
        if (close == std::string_view::npos) {
            throw std::invalid_argument(Message::tr("a {} is not closed", '['));
        }
        const auto tag = text.substr(1, close - 1);
        if (const auto mass = parse_number<double>(tag)) {
            peptide.modifications.push_back({position, *mass, ""});
        } else if (const auto entry = find_unimod(tag)) {
            peptide.modifications.push_back({position, entry->mass, std::string(entry->name)});
        } else {
            throw std::invalid_argument(
                Message::tr("{} is neither a mass nor a Unimod name that Peptail knows", excerpt(tag)));
        }
        text.remove_prefix(close + 1);
    }
    return any;
}

} // namespace

std::size_t end_of_tag(std::string_view text) {
    for (std::size_t at = 0, depth = 0; at < text.size(); ++at) {
        depth += text[at] == '[' ? 1 : 0;
        if (text[at] == ']' && --depth == 0) {
            return at;
        }
    }
    return std::string_view::npos;
}

std::vector<double> residue_masses(const Peptide& peptide) {
    std::vector<double> masses(peptide.sequence.size());
    std::ranges::transform(peptide.sequence, masses.begin(), residue_mass);
    for (const auto& modification : peptide.modifications) {
        masses.at(std::clamp(modification.position, 0, static_cast<int>(masses.size()) - 1)) += modification.mass;
    }
    return masses;
}

double neutral_mass(const Peptide& peptide) {
    const auto masses = residue_masses(peptide);
    return std::accumulate(masses.begin(), masses.end(), water_mass);
}

std::string with_leucine(std::string sequence) {
    std::ranges::replace(sequence, 'I', 'L');
    return sequence;
}

std::string to_proforma(const Peptide& peptide) {
    const auto length = static_cast<int>(peptide.sequence.size());
    std::string text = tags_at(peptide, -1);
    if (!text.empty()) {
        text += '-';
    }
    text.reserve(text.size() + peptide.sequence.size() + 16 * peptide.modifications.size());
    for (int i = 0; i < length; ++i) {
        text += peptide.sequence[i];
        if (std::ranges::count(peptide.modifications, i, &PlacedModification::position) > 0) {
            text += tags_at(peptide, i);
        }
    }
    if (const auto tags = tags_at(peptide, length); !tags.empty()) {
        text += '-' + tags;
    }
    return text;
}

Peptide parse_proforma(std::string_view text) {
    Peptide peptide;
    if (take_tags(text, -1, peptide)) {
        if (!text.starts_with('-')) {
            throw std::invalid_argument(Message::tr("an N-terminal modification must be followed by -"));
        }
        text.remove_prefix(1);
    }
    while (!text.empty() && residue_mass(text.front()) > 0) {
        peptide.sequence += text.front();
        text.remove_prefix(1);
        take_tags(text, static_cast<int>(peptide.sequence.size()) - 1, peptide);
    }
    if (text.starts_with("-[")) {
        text.remove_prefix(1);
        take_tags(text, static_cast<int>(peptide.sequence.size()), peptide);
    }
    if (!text.empty() || peptide.sequence.empty()) {
        throw std::invalid_argument(Message::tr("expected a residue at {}", excerpt(text)));
    }
    return peptide;
}

} // namespace peptail
