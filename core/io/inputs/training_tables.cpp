#include "core/io/inputs/training_tables.h"

#include "core/chemistry/modification.h"
#include "core/database/digestion.h"
#include "core/io/files/text_source.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace peptail {
namespace {

/// A table with a heading, and no quotes around the cells that matter.
class TrainingRows {
public:
    explicit TrainingRows(TextSource& source) : source_(source) {
        const auto heading = to_lower(source.next_line().value_or(""));
        separator_ = heading.find('\t') == std::string::npos ? ',' : '\t';
        cut(heading);
        for (std::size_t column = 0; const auto name : cells_) {
            columns_.emplace(name, column++);
        }
        cells_.clear();
    }

    bool next() {
        const auto line = source_.next_line();
        cut(line.value_or(""));
        return line.has_value();
    }
    bool has(std::string_view name) const { return columns_.contains(name); }
    /// Empty if the table or the row lacks it.
    std::string_view operator[](std::string_view name) const {
        const auto found = columns_.find(name);
        return found != columns_.end() && found->second < cells_.size() ? cells_[found->second] : "";
    }

private:
    void cut(std::string_view line) {
        cells_.clear();
        for (std::size_t start = 0; start <= line.size(); start += cells_.back().size() + 1) {
            cells_.push_back(line.substr(start, line.find(separator_, start) - start));
        }
    }

    TextSource& source_;
    char separator_ = '\t';
    std::map<std::string, std::size_t, std::less<>> columns_;
    std::vector<std::string_view> cells_;
};

/// An unknown one gets no mass, which is_trainable() looks for.
void place_named(Peptide& peptide, int position, std::string_view name) {
    static const std::map<std::string_view, double> further = {
        {"ac", 42.010565},      {"ox", 15.994915},       {"gl", 114.042927},     {"ph", 79.966331},
        {"Butyryl", 70.041865}, {"Crotonyl", 68.026215}, {"Malonyl", 86.000394}, {"Propionyl", 56.026215}};
    const auto listed = further.find(name);
    const double mass = listed != further.end() ? listed->second : find_unimod(name).value_or(UnimodEntry{}).mass;
    peptide.modifications.push_back({position, mass});
}

bool is_trainable(const Peptide& peptide) {
    const auto length = std::ssize(peptide.sequence);
    return length >= 2 && length <= longest_peptide &&
           std::ranges::all_of(peptide.sequence, [](char letter) { return residue_mass(letter) > 0; }) &&
           std::ranges::all_of(peptide.modifications, [&](const PlacedModification& one) {
               return one.mass != 0 && one.position >= -1 && one.position <= length;
           });
}

/// With modifications as "6|Acetyl|…" or "6,Oxidation[M];…", counted from 1.
Peptide listed_peptide(std::string_view sequence, std::string_view modifications) {
    Peptide peptide{std::string(sequence)};
    const auto parts = split(modifications, "|,;");
    for (std::size_t i = 1; i < parts.size(); i += 2) {
        const int position = parse_number<std::int16_t>(parts[i - 1]).value_or(-1) - 1;
        place_named(peptide, position, trim(parts[i].substr(0, parts[i].find('['))));
    }
    return peptide;
}

/// For tables that leave the alkyl of cysteine unsaid.
void append_alkylated(Peptide& peptide, char letter) {
    if (letter == 'C') {
        place_named(peptide, static_cast<int>(peptide.sequence.size()), "Carbamidomethyl");
    }
    peptide.sequence += letter;
}

/// As "*A1C2K": * is acetyl and @ none, and 1 to 4 are oxidised M and phosphorylated S, T and Y.
Peptide deepphospho_peptide(std::string_view text) {
    Peptide peptide;
    for (const char letter : text) {
        if (letter == '*') {
            place_named(peptide, -1, "ac");
        } else if (letter >= '1' && letter <= '4') {
            place_named(peptide, static_cast<int>(peptide.sequence.size()), letter == '1' ? "ox" : "ph");
            peptide.sequence += "MSTY"[letter - '1'];
        } else if (letter != '@') {
            append_alkylated(peptide, letter);
        }
    }
    return peptide;
}

/// As "_(ac)AM(ox)K_".
Peptide maxquant_peptide(std::string_view text) {
    Peptide peptide;
    for (const auto part : split(text, "_()")) {
        if (part[0] >= 'a') {
            place_named(peptide, static_cast<int>(peptide.sequence.size()) - 1, part);
            continue;
        }
        for (const char letter : part) {
            append_alkylated(peptide, letter);
        }
    }
    return peptide;
}

struct MatchedIon {
    std::string_view name; ///< As "y7", "y7(2+)", "b5-NH3+2" or "y14+2-1,H2O"
    double intensity = 0;
};

/// Its index in ion_kinds, or their count if it is none of them.
std::size_t kind_of_ion(std::string_view name, const Peptide& peptide) {
    const auto has = [&](std::string_view part) { return name.find(part) != std::string_view::npos; };
    if (name.find_first_of("aby") != 0 || has(";") || has("-2,") || has("*")) {
        return ion_kinds.size();
    }
    IonKind kind{name[0] == 'a' ? IonSeries::a : name[0] == 'b' ? IonSeries::b : IonSeries::y};
    if (const auto mark = name.find_first_of("(+"); mark != std::string_view::npos) {
        kind.charge = parse_number<int>(name.substr(mark + 1, 1)).value_or(0);
    }
    if (has("H2O")) {
        kind.loss = water_mass;
    } else if (has("NH3")) {
        kind.loss = ammonia_mass;
    } else if (has("H3PO4") || (has("ModLoss") && std::ranges::any_of(peptide.modifications, is_phosphate))) {
        kind.loss = phosphoric_acid_mass;
    } else if (has("-") && !has("Noloss")) {
        return ion_kinds.size();
    }
    return std::ranges::find(ion_kinds, kind) - ion_kinds.begin();
}

/// Also widens what the set is known to annotate.
void add_matched_ions(FragmentExamples& set, Peptide peptide, std::string_view charge,
                      std::span<const MatchedIon> matches) {
    FragmentExample example{std::move(peptide), parse_number<int>(charge).value_or(0)};
    if (!is_trainable(example.peptide) || example.charge < 1 || example.charge > highest_charge) {
        return;
    }
    const auto length = static_cast<int>(example.peptide.sequence.size());
    example.sites.resize(length - 1);
    bool any = false;
    for (const auto& [name, intensity] : matches) {
        const auto kind = kind_of_ion(name, example.peptide);
        if (kind == ion_kinds.size() || intensity <= 0 || intensity > 1e30) {
            continue;
        }
        const int residues = parse_number<int>(name.substr(1, name.find_first_of("(+-") - 1)).value_or(0);
        if (residues > 0 && residues < length) {
            const int site = is_n_terminal(ion_kinds[kind].series) ? residues - 1 : length - 1 - residues;
            example.sites[site][kind] = static_cast<float>(std::sqrt(intensity));
            set.annotated.set(kind);
            set.shortest_ion = std::min(set.shortest_ion, residues);
            any = true;
        }
    }
    if (any) {
        scale_to_strongest(example.sites);
        set.spectra.push_back(std::move(example));
    }
}

void read_deepphospho_ions(TextSource& source, FragmentExamples& set) {
    std::string text;
    for (auto chunk = source.next_chunk(); !chunk.empty(); chunk = source.next_chunk()) {
        text += chunk;
    }
    const auto precursors = nlohmann::json::parse(text, nullptr, false);
    for (auto entry = precursors.begin(); precursors.is_object() && entry != precursors.end(); ++entry) {
        std::vector<MatchedIon> matches;
        for (auto ion = entry->begin(); entry->is_object() && ion != entry->end(); ++ion) {
            matches.push_back({ion.key(), ion->is_number() ? ion->get<double>() : 0});
        }
        if (const auto parts = split(entry.key(), "."); parts.size() == 2) {
            add_matched_ions(set, deepphospho_peptide(parts[0]), parts[1], matches);
        }
    }
}

void read_maxquant_ions(TrainingRows& rows, FragmentExamples& set) {
    while (rows.next()) {
        const auto names = split(rows["matches"], ";");
        const auto intensities = split(rows["intensities"], ";");
        if (!rows["reverse"].empty() || names.size() != intensities.size()) {
            continue;
        }
        std::vector<MatchedIon> matches(names.size());
        std::ranges::transform(names, intensities, matches.begin(), [](auto name, auto intensity) {
            return MatchedIon{name, parse_number<double>(intensity).value_or(0)};
        });
        set.source.ion_trap = rows["fragmentation"] == "CID";
        add_matched_ions(set, maxquant_peptide(rows["modified sequence"]), rows["charge"], matches);
    }
}

void read_pdeep_ions(TrainingRows& rows, FragmentExamples& set) {
    while (rows.next()) {
        std::vector<MatchedIon> matches;
        for (const auto* column : {"b", "b-nh3", "b-h2o", "b-modloss", "y", "y-nh3", "y-h2o", "y-modloss"}) {
            const auto parts = split(rows[column], ",;");
            for (std::size_t i = 1; i < parts.size(); i += 2) {
                matches.push_back({parts[i - 1], parse_number<double>(parts[i]).value_or(0)});
            }
        }
        // The spectrum is named run.scan.scan.charge.rank.dta.
        if (const auto name = split(rows["spec"], "."); name.size() >= 6) {
            add_matched_ions(set, listed_peptide(rows["peptide"], rows["modinfo"]), name[name.size() - 3], matches);
        }
    }
}

std::pair<Peptide, std::string_view> peptide_and_time(const TrainingRows& rows) {
    if (rows.has("intpep")) {
        return {deepphospho_peptide(rows["intpep"]), rows["irt"]};
    }
    if (rows.has("modinfo")) {
        return {listed_peptide(rows["peptide"], rows["modinfo"]), rows["rt"]};
    }
    if (rows.has("seq")) {
        return {listed_peptide(rows["seq"], rows["modifications"]), rows["tr"]};
    }
    return {listed_peptide(rows["sequence"], ""), rows["irt"]};
}

} // namespace

FragmentExamples read_intensity_table(const std::filesystem::path& path) {
    FragmentExamples set{.annotated = {}, .shortest_ion = longest_peptide};
    TextSource source(path);
    if (trim(source.peek()).starts_with('{')) {
        read_deepphospho_ions(source, set);
    } else if (TrainingRows rows(source); rows.has("matches")) {
        read_maxquant_ions(rows, set);
    } else {
        read_pdeep_ions(rows, set);
    }
    if (set.spectra.empty()) {
        throw FileError(path, Message::tr("it has no matched ions as MaxQuant, pDeep or DeepPhospho lists them"));
    }
    return set;
}

RetentionTable read_retention_table(const std::filesystem::path& path) {
    RetentionTable table;
    TextSource source(path);
    for (TrainingRows rows(source); rows.next();) {
        auto [peptide, cell] = peptide_and_time(rows);
        if (const auto time = parse_number<double>(cell); time && is_trainable(peptide)) {
            table.push_back({std::move(peptide), *time});
        }
    }
    if (table.empty()) {
        throw FileError(path,
                        Message::tr("it has no retention times as DeepLC, DLOmix, pDeep or DeepPhospho lists them"));
    }
    return table;
}

} // namespace peptail
