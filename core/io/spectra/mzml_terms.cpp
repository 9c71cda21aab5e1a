#include "core/io/spectra/mzml_terms.h"

#include "core/io/files/limits.h"
#include "core/io/spectra/analysers.h"
#include "core/io/spectra/listed_precursors.h"
#include "core/io/spectra/spectrum_reader.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <stdexcept>

namespace peptail {
namespace {

/// An empty value is 0.
double value_of(const MzmlTerm& term) {
    const auto text = trim(term.value);
    const auto value = text.empty() ? 0.0 : parse_number<double>(text);
    if (!value || std::abs(*value) > 1e9) {
        throw std::invalid_argument(
            Message::tr("the value {} of MS:{} is not a usable number", excerpt(text), term.number));
    }
    return *value;
}

void take_array_term(int number, SpectrumDraft::Array& array) {
    using enum ArrayEncoding::Values;
    auto& encoding = array.encoding;
    // Numpress arrays declare a precision too, which does not describe their bytes.
    const auto precision = [&](auto values) {
        encoding.values = encoding.values == undeclared ? values : encoding.values;
    };
    switch (number) {
    case 1000514:
        array.content = ArrayContent::mz;
        break;
    case 1000515:
        array.content = ArrayContent::intensity;
        break;
    case 1000519:
        return precision(int32);
    case 1000521:
        return precision(float32);
    case 1000522:
        return precision(int64);
    case 1000523:
        return precision(float64);
    case 1002312:
    case 1002746:
        encoding.values = numpress_linear;
        break;
    case 1002313:
    case 1002747:
        encoding.values = numpress_integer;
        break;
    case 1002314:
    case 1002748:
        encoding.values = numpress_logged;
        break;
    default:
        break;
    }
    encoding.zlib = encoding.zlib || number == 1000574 || (number >= 1002746 && number <= 1002748);
}

void take_precursor_term(const MzmlTerm& term, SpectrumDraft& draft) {
    switch (term.number) {
    case 1000744: // selected ion m/z
    case 1000040: // m/z, its older name
        draft.spectrum.precursor_mz = draft.selected_ions == 1 ? value_of(term) : draft.spectrum.precursor_mz;
        break;
    case 1000041: // charge state
    case 1000633: // possible charge state
        if (auto& charges = term.number == 1000041 ? draft.spectrum.charges : draft.possible_charges;
            draft.selected_ions == 1 && value_of(term) != 0 && charges.size() < limits::charge) {
            charges.push_back(static_cast<int>(value_of(term)));
        }
        break;
    case 1000827:
        draft.isolation_target = value_of(term);
        break;
    case 1000828:
        draft.isolation_below = value_of(term);
        break;
    case 1000829:
        draft.isolation_above = value_of(term);
        break;
    default:
        break;
    }
}

void take_further_ion_term(const MzmlTerm& term, SpectrumDraft& draft) {
    auto& ions = draft.further_ions;
    const bool is_mz = term.number == 1000744 || term.number == 1000040;
    if (!is_mz && term.number != 1000041) {
        return;
    }
    const auto place = static_cast<std::size_t>(draft.selected_ions - 2);
    check_room_for_precursor(place);
    ions.resize(place + 1);
    if (is_mz) {
        ions.back().mz = value_of(term);
    } else {
        ions.back().charge = static_cast<int>(value_of(term));
    }
}

void take_activation_term(const MzmlTerm& term, SpectrumDraft& draft) {
    auto& dissociations = draft.dissociations;
    if (dissociations.take_term(term.number)) {
        draft.electron_transfer = dissociations.has_electrons();
        draft.collision = dissociations.has_beam();
    } else if (term.number == 1000044) { // The category itself, which may have the method as its value
        if (!dissociations.take_name(term.value) && !trim(term.value).empty()) {
            dissociations.take_unknown(term.value);
        }
    } else if (draft.in_activation && !is_attribute(term)) {
        dissociations.take_unknown(term.name);
    }
}

void take_time(const MzmlTerm& term, SpectrumDraft& draft) {
    const auto text = trim(term.value);
    if (const auto time = parse_number<double>(text); time && term.unit_seconds > 0) {
        draft.spectrum.retention_seconds = *time * (term.in_minutes ? 60 : term.unit_seconds);
    } else {
        draft.time_unreadable = !text.empty();
    }
}

} // namespace

int term_number(std::string_view accession) {
    return accession.starts_with("MS:") ? parse_number<int>(accession.substr(3)).value_or(0) : 0;
}

bool is_known_compression(int term) {
    return term == 1000574 || term == 1000576 || (term >= 1002312 && term <= 1002314) ||
           (term >= 1002746 && term <= 1002748);
}

Analyser analyser_of(const MzmlTerm& term) {
    if (Dissociations unused; term.number == filter_string_term) {
        return read_filter_line(term.value, unused).analyser;
    }
    return analyser_of_term(term.number).value_or(Analyser::undeclared);
}

bool is_attribute(const MzmlTerm& term) {
    switch (term.number) {
    case 1000014: // accuracy
    case 1000021: // reflectron state
    case 1000022: // TOF total path length
    case 1000024: // final MS exponent
    case 1000025: // magnetic field strength
    case 1000105: // reflectron off
    case 1000106: // reflectron on
    case 1000443: // mass analyzer type, the category itself
    case 1000045: // collision energy
    case 1000138: // normalized collision energy
    case 1000245: // charge stripping
    case 1000412: // buffer gas
    case 1000419: // collision gas
    case 1000509: // activation energy
        return true;
    default:
        return !trim(term.value).empty(); // No analyser or dissociation takes a value.
    }
}

void SpectrumDraft::take(const MzmlTerm& term) {
    switch (term.number) {
    case 1000511: // ms level
        level = static_cast<int>(value_of(term));
        break;
    case 1000127:
        spectrum.mode = PeakMode::centroid;
        break;
    case 1000128:
        spectrum.mode = PeakMode::profile;
        break;
    case 1000129: // negative scan
        spectrum.negative = true;
        break;
    case scan_start_term:
        take_time(term, *this);
        break;
    case 1002815: // inverse reduced ion mobility
        if (!spectrum.ion_mobility) {
            spectrum.ion_mobility = parse_number<double>(trim(term.value));
            mobility_unreadable = !spectrum.ion_mobility && !trim(term.value).empty();
        }
        break;
    case 1001581: // FAIMS compensation voltage
        spectrum.faims_volts = parse_number<double>(trim(term.value)).value_or(0);
        break;
    case filter_string_term:
        filter = read_filter_line(term.value, dissociations);
        spectrum.analyser = filter.analyser == Analyser::undeclared ? spectrum.analyser : filter.analyser;
        break;
    default:
        take_array_term(term.number, array);
        if (precursors == 1) {
            take_precursor_term(term, *this);
        }
        if (selected_ions > 1) {
            take_further_ion_term(term, *this);
        }
        if (precursors > 0) {
            take_activation_term(term, *this);
        }
    }
}

Spectrum SpectrumDraft::finish() && {
    Tally unused;
    return std::move(*this).finish(unused);
}

Spectrum SpectrumDraft::finish(Tally& warnings) && {
    if (spectrum.charges.empty()) {
        spectrum.charges = std::move(possible_charges);
    }
    if (isolation_target > 0 && isolation_below + isolation_above > 0) {
        spectrum.isolation_low_mz = isolation_target - isolation_below;
        spectrum.isolation_high_mz = isolation_target + isolation_above;
    }
    if (!further_ions.empty()) {
        PrecursorList list;
        list.add(spectrum.precursor_mz, spectrum.charges);
        for (const auto& ion : further_ions) {
            list.add(ion);
        }
        list.apply_to(spectrum);
    }
    if (electron_transfer) {
        dissociations.take_name(collision ? "EThcD" : "ETD");
    }
    dissociations.apply_to(spectrum, warnings);
    filter.apply_to(spectrum, warnings);
    if (time_unreadable) {
        ++warnings[unreadable_time()];
    }
    if (mobility_unreadable) {
        ++warnings[unreadable_ion_mobility()];
    }
    return std::move(spectrum);
}

} // namespace peptail
