#include "core/database/peff_annotations.h"

#include "core/chemistry/masses.h"
#include "core/chemistry/unimod.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace peptail {
namespace {

/// The contents of the outermost brackets of "(1|A)(2|B (x))", or the whole of a lone item that has none.
std::vector<std::string_view> peff_items(std::string_view value) {
    if (!value.empty() && !value.starts_with('(')) {
        return {value};
    }
    std::vector<std::string_view> items;
    for (std::size_t at = 0, depth = 0, start = 0; at < value.size(); ++at) {
        if (value[at] == '\\') {
            ++at;
        } else if (value[at] == '(') {
            start = depth == 0 ? at + 1 : start;
            ++depth;
        } else if (value[at] == ')' && depth > 0) {
            --depth;
            if (depth == 0) {
                items.push_back(value.substr(start, at - start));
            }
        }
    }
    return items;
}

/// An item's first two fields. The first may start with an identifier and a colon.
struct PeffItem {
    explicit PeffItem(std::string_view item) {
        const auto places = item.substr(0, item.find('|'));
        const auto rest = item.substr(std::min(places.size() + 1, item.size()));
        positions = split(places.substr(places.find(':') + 1), ", ");
        change = trim(rest.substr(0, rest.find('|')));
    }

    std::vector<std::string_view> positions;
    std::string_view change;
};

std::optional<std::uint32_t> position_in(std::string_view sequence, std::string_view text) {
    const auto number = parse_number<std::int64_t>(text);
    if (!number || *number < 1 || *number > std::ssize(sequence) || residue_mass(sequence[*number - 1]) == 0) {
        return std::nullopt;
    }
    return *number - 1;
}

std::vector<ResidueVariant> read_variants(std::string_view sequence, std::string_view value, Tally& warnings) {
    std::vector<ResidueVariant> variants;
    std::set<std::pair<std::uint32_t, char>> seen;
    for (const auto text : peff_items(value)) {
        const PeffItem item(text);
        const auto position = item.positions.size() == 1 ? position_in(sequence, item.positions[0]) : std::nullopt;
        const char letter = item.change.size() == 1 ? item.change[0] : '\0';
        if (!position || (residue_mass(letter) == 0 && letter != ProteinDatabase::chain_end)) {
            ++warnings[Stored::tr("PEFF variants left out for an impossible position or residue")];
        } else if (!same_residue(letter, sequence[*position]) && seen.emplace(*position, letter).second) {
            variants.push_back({*position, letter});
        }
    }
    return variants;
}

std::optional<UnimodEntry> entry_of(std::string_view accession) {
    const auto term = accession.starts_with("MOD:") ? parse_number<int>(accession.substr(4)) : std::nullopt;
    return term ? find_psi_mod(*term) : find_unimod(accession);
}

} // namespace

std::string_view peff_value(std::string_view description, std::string_view key) {
    const auto start = description.find(fmt::format("\\{}=", key));
    if (start == std::string_view::npos) {
        return {};
    }
    const auto rest = description.substr(start + key.size() + 2);
    return trim(rest.substr(0, std::min(rest.find(" \\"), rest.find("\t\\"))));
}

PeffAnnotations read_annotations(const ProteinDatabase& database, const Protein& protein, Tally& warnings) {
    const std::string_view header = protein.description;
    if (header.find('\\') == std::string_view::npos) {
        return {};
    }
    const auto sequence = database.sequence(protein);
    PeffAnnotations found{read_variants(sequence, peff_value(header, "VariantSimple"), warnings)};
    if (const auto complex = peff_items(peff_value(header, "VariantComplex")); !complex.empty()) {
        warnings[Stored::tr("PEFF variants left out for changing more than one residue")] += complex.size();
    }
    for (const char* key : {"ModResUnimod", "ModResPsi", "ModRes"}) {
        for (const auto text : peff_items(peff_value(header, key))) {
            const PeffItem item(text);
            const auto entry = entry_of(item.change);
            for (const auto place : item.positions) {
                const auto position = position_in(sequence, place);
                if (entry && position && residue_mass(sequence[*position]) + entry->mass > 1) {
                    found.modifications.push_back({*position, *entry});
                } else {
                    ++warnings[Stored::tr("PEFF modifications left out for lacking a position or a Unimod entry")];
                }
            }
        }
    }
    std::ranges::stable_sort(found.modifications, {}, &KnownModification::position);
    return found;
}

AnnotatedDatabase::AnnotatedDatabase(std::shared_ptr<const ProteinDatabase> plain, int longest)
    : database_(std::move(plain)) {
    const auto may_be_annotated = [](const Protein& one) { return one.description.find('\\') != std::string::npos; };
    if (std::ranges::none_of(database_->proteins(), may_be_annotated)) {
        return;
    }
    const std::uint32_t margin = longest + 2; // So that no peptide with the variant reaches a stretch's made-up ends
    auto extended = std::make_shared<ProteinDatabase>();
    for (std::uint32_t number = 0; const auto& protein : database_->proteins()) {
        const auto sequence = database_->sequence(protein);
        extended->add(protein.accession, protein.description, sequence);
        extended->set_decoy(number, protein.decoy);
        extended->set_file(number++, protein.file);
        const auto annotations = protein.decoy ? PeffAnnotations() : read_annotations(*database_, protein, warnings_);
        for (const auto& [position, entry] : annotations.modifications) {
            sites_.push_back({extended->proteins().back().offset + position, entry});
        }
        for (const auto [position, letter] : annotations.variants) {
            const std::uint32_t first = position - std::min(position, margin);
            const std::uint32_t after = letter == ProteinDatabase::chain_end ? 0 : margin;
            std::string stretch(sequence.substr(first, position - first + 1 + after));
            stretch[position - first] = letter;
            const std::uint32_t offset = extended->add_chain(stretch);
            stretches_.push_back(
                {offset, static_cast<std::uint32_t>(stretch.size()), offset + position - first, position});
        }
    }
    database_ = std::move(extended);
}

std::span<const AnnotatedDatabase::Stretch> AnnotatedDatabase::stretches_of(std::size_t protein) const {
    const auto& proteins = database_->proteins();
    const auto from = [&](std::size_t number) {
        return number < proteins.size()
                   ? std::ranges::lower_bound(stretches_, proteins[number].offset, {}, &Stretch::offset)
                   : stretches_.end();
    };
    return {from(protein), from(protein + 1)};
}

std::string AnnotatedDatabase::variant_at(std::uint32_t offset) const {
    const auto& stretch = *(std::ranges::upper_bound(stretches_, offset, {}, &Stretch::offset) - 1);
    const auto& protein = database_->proteins()[database_->protein_at(offset)];
    return fmt::format("{} {}{}{}", protein.accession, database_->sequence(protein)[stretch.position],
                       stretch.position + 1, database_->residues()[stretch.variant_offset]);
}

} // namespace peptail
