#include "core/io/spectra/filter_line.h"

#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>

namespace peptail {
namespace {

void read_analyser(std::string_view word, FilterLine& filter) {
    if (word == "FTMS" || word == "ASTMS" || word == "TOFMS") {
        filter.analyser = Analyser::high_resolution;
    } else if (word == "ITMS" || word == "TQMS" || word == "SQMS") {
        filter.analyser = Analyser::ion_trap;
    } else if (word.size() > 2 && word.ends_with("MS") && word != "MSMS" &&
               std::ranges::all_of(word, [](char c) { return c >= 'A' && c <= 'Z'; })) {
        filter.unknown_analyser = excerpt(word);
    }
}

/// Of a word like "797.17@etd14.96@hcd25.00". The oldest lines have only the energy.
void read_reactions(std::string_view reactions, Dissociations& dissociations) {
    while (!reactions.empty()) {
        const auto reaction = take_field(reactions, "@");
        const auto name = reaction.substr(0, reaction.find_first_of("0123456789.-"));
        if (!name.empty() && !dissociations.take_name(name)) {
            dissociations.take_unknown(name);
        }
    }
}

} // namespace

void FilterLine::apply_to(Spectrum& spectrum, Tally& warnings) const {
    if (analyser != Analyser::undeclared) {
        spectrum.analyser = analyser;
    }
    spectrum.faims_volts = faims_volts.value_or(spectrum.faims_volts);
    if (!unknown_analyser.empty()) {
        ++warnings[Stored::tr("spectra from the unknown analyser {}", unknown_analyser)];
    }
}

FilterLine read_filter_line(std::string_view line, Dissociations& dissociations) {
    FilterLine filter;
    auto first = take_field(line);
    first = first.starts_with('{') ? take_field(line) : first; // The segment and the scan event
    read_analyser(first, filter);
    for (auto word = first; !word.empty(); word = take_field(line)) {
        if (word.starts_with("cv=")) {
            filter.faims_volts = parse_number<double>(word.substr(3));
        } else if (const auto at = word.find('@'); at != std::string_view::npos) {
            if (filter.isolation_target == 0) {
                filter.isolation_target = parse_number<double>(word.substr(0, at)).value_or(0);
            }
            read_reactions(word.substr(at), dissociations);
        }
    }
    return filter;
}

} // namespace peptail
