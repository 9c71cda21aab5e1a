#include "core/io/spectra/labelled_spectra.h"

#include "core/chemistry/modification.h"
#include "core/database/digestion.h"
#include "core/io/files/encodings.h"
#include "core/io/files/limits.h"
#include "core/io/files/peak_text.h"
#include "core/io/spectra/spectrum_reader.h"
#include "core/scoring/scorer.h"
#include "core/support/random.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>

namespace peptail {
namespace {

/// The text between `start` and the next of `ends`.
std::string_view field_after(std::string_view text, std::string_view start, std::string_view ends) {
    const auto at = text.find(start);
    text.remove_prefix(at == std::string_view::npos ? text.size() : at + start.size());
    return text.substr(0, text.find_first_of(ends));
}

/// One that is unknown is left off, so that the peptide then fails to fit its precursor.
void add_modification(Peptide& peptide, std::string_view position, int first_position, std::string_view name) {
    const auto entry = find_unimod(name == "CAM"           ? "Carbamidomethyl"
                                   : name == "Deamidation" ? "Deamidated"
                                   : name == "Pyro_glu"    ? "Gln->pyro-Glu"
                                                           : name);
    if (const auto number = parse_number<std::int16_t>(position); entry && number) {
        peptide.modifications.push_back({*number - first_position, entry->mass, std::string(entry->name)});
    }
}

/// Rows of "id position|name|… sequence charge".
std::map<std::string, Peptide> read_peprec(const std::filesystem::path& path) {
    std::map<std::string, Peptide> peptides;
    TextSource source(path);
    while (const auto line = source.next_line()) {
        if (const auto fields = split(*line); fields.size() >= 3) {
            auto& peptide = peptides[std::string(fields[0])] = {std::string(fields[2]), {}};
            const auto parts = split(fields[1], "|");
            for (std::size_t i = 1; i < parts.size(); i += 2) {
                add_modification(peptide, parts[i - 1], 1, parts[i]);
            }
        }
    }
    return peptides;
}

std::vector<LabelledSpectrum> read_mgf(const std::filesystem::path& path) {
    const auto peprec = std::filesystem::path(path).replace_extension(".peprec");
    auto listed = std::filesystem::exists(peprec) ? read_peprec(peprec) : std::map<std::string, Peptide>();
    std::vector<LabelledSpectrum> all;
    const auto reader = open_spectra(path);
    while (auto spectrum = reader->next()) {
        auto& one = all.emplace_back(LabelledSpectrum{std::move(*spectrum)});
        const auto& title = one.spectrum.id;
        if (!listed.empty()) {
            one.peptide = listed[title];
            continue;
        }
        const auto bracketed = field_after(title, "sequence=[", "],");
        one.peptide.sequence = bracketed.empty() ? title : bracketed;
        if (!fits_precursor(one)) {
            for (std::size_t i = 0; i < one.peptide.sequence.size(); ++i) {
                if (one.peptide.sequence[i] == 'C') {
                    add_modification(one.peptide, std::to_string(i), 0, "Carbamidomethyl");
                }
            }
        }
    }
    return all;
}

} // namespace

bool fits_precursor(const LabelledSpectrum& one) {
    const auto& sequence = one.peptide.sequence;
    return sequence.size() >= 6 && sequence.size() <= longest_peptide &&
           std::ranges::all_of(sequence, [](char c) { return residue_mass(c) > 0; }) &&
           one.spectrum.charges.size() == 1 && one.spectrum.charges[0] > 0 &&
           one.spectrum.charges[0] <= highest_charge && one.spectrum.peaks.size() >= 10 &&
           std::abs(mz_of(neutral_mass(one.peptide), one.spectrum.charges[0]) - one.spectrum.precursor_mz) < 1.5;
}

std::vector<LabelledSpectrum> read_msp(const std::filesystem::path& path) {
    std::vector<LabelledSpectrum> all;
    TextSource source(path);
    while (const auto whole = source.next_line()) {
        auto line = trim(*whole);
        const auto colon = line.find(':');
        const auto key = colon < 20 ? to_lower(line.substr(0, colon)) : "";
        const auto value = trim(line.substr(colon + 1));
        if (key == "name") {
            const int charge = parse_number<int>(field_after(value, "/", " _")).value_or(1);
            auto& peptide = all.emplace_back(LabelledSpectrum{{.charges = {charge}}}).peptide;
            for (const auto part : split(value.substr(0, value.find('/')), "()")) {
                peptide.sequence += part == "O" ? "" : part; // M(O) is listed under Mods too.
            }
        } else if (all.empty()) {
            continue;
        } else if (auto& spectrum = all.back().spectrum; key == "precursormz") {
            spectrum.precursor_mz =
                parse_decimal(value).value_or(parse_decimal(field_after(value, "", ",")).value_or(0));
        } else if (key == "comment") {
            spectrum.precursor_mz = parse_decimal(field_after(value, "Parent=", " ")).value_or(spectrum.precursor_mz);
            for (const auto modification : split(field_after(value, "Mods=", " "), "/()")) {
                if (const auto parts = split(modification, ","); parts.size() == 3) {
                    add_modification(all.back().peptide, parts[0], 0, parts[2]);
                }
            }
        } else if (const auto mz = parse_decimal(take_field(line))) {
            spectrum.peaks.push_back({*mz, static_cast<float>(parse_decimal(take_field(line)).value_or(0))});
            if (spectrum.peaks.size() > limits::peaks) {
                source.fail(too_many_peaks());
            }
        }
    }
    for (auto& one : all) {
        tidy_peaks(one.spectrum.peaks);
    }
    return all;
}

bool is_held_out(const LabelledSpectrum& one) {
    std::uint64_t hash = 0;
    for (const char letter : one.peptide.sequence) {
        hash = mix_bits(hash + (letter == 'I' ? 'L' : letter));
    }
    return hash % 5 == 0;
}

std::vector<LabelledSpectrum> read_labelled_spectra(const std::filesystem::path& path) {
    auto all = to_lower(path_text(path.extension())) == ".msp" ? read_msp(path) : read_mgf(path);
    std::erase_if(all, [](const LabelledSpectrum& one) { return !fits_precursor(one); });
    return all;
}

} // namespace peptail
