#include "core/chemistry/unimod.h"

#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <mutex>
#include <shared_mutex>
#include <stdexcept>
#include <unordered_map>

namespace peptail {
namespace {

/// These have usual sites of our own choice.
constexpr auto common_entries = std::to_array<UnimodEntry>({
    {"Acetyl", 1, 42.010565, "protein-nterm"},
    {"Amidated", 2, -0.984016, "cterm"},
    {"Ammonia-loss", 385, -17.026549, ""},
    {"Biotin", 3, 226.077598, "K"},
    {"Carbamidomethyl", 4, 57.021464, "C"},
    {"Carbamyl", 5, 43.005814, ""},
    {"Carboxymethyl", 6, 58.005479, "C"},
    {"Deamidated", 7, 0.984016, "NQ"},
    {"Dehydrated", 23, -18.010565, ""},
    {"Dimethyl", 36, 28.0313, ""},
    {"Dioxidation", 425, 31.989829, ""},
    {"Formyl", 122, 27.994915, ""},
    {"GG", 121, 114.042927, "K"},
    {"Gln->pyro-Glu", 28, -17.026549, "nterm:Q"},
    {"Glu->pyro-Glu", 27, -18.010565, "nterm:E"},
    {"HexNAc", 43, 203.079373, ""},
    {"iTRAQ4plex", 214, 144.102063, ""},
    {"iTRAQ8plex", 730, 304.20536, ""},
    {"Label:2H(4)", 481, 4.025107, "K"},
    {"Label:13C(6)", 188, 6.020129, ""},
    {"Label:13C(6)15N(2)", 259, 8.014199, "K"},
    {"Label:13C(6)15N(4)", 267, 10.008269, "R"},
    {"Methyl", 34, 14.01565, ""},
    {"Methylthio", 39, 45.987721, "C"},
    {"Nethylmaleimide", 108, 125.047679, "C"},
    {"Nitro", 354, 44.985078, "Y"},
    {"Oxidation", 35, 15.994915, "M"},
    {"Phospho", 21, 79.966331, "STY"},
    {"Propionamide", 24, 71.037114, "C"},
    {"Pyro-carbamidomethyl", 26, 39.994915, "nterm:C"},
    {"Succinyl", 64, 100.016044, "K"},
    {"Sulfo", 40, 79.956815, "Y"},
    {"TMT6plex", 737, 229.162932, ""},
    {"TMTpro", 2016, 304.207146, ""},
    {"Trimethyl", 37, 42.04695, "K"},
});

/// The kits whose tags have the mass of another's.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kit_names = {{{"tmt10plex", "tmt6plex"},
                                                                                     {"tmt11plex", "tmt6plex"},
                                                                                     {"tmt16plex", "tmtpro"},
                                                                                     {"tmt18plex", "tmtpro"},
                                                                                     {"tmtpro18plex", "tmtpro"}}};

UnimodEntry parse_entry(std::string_view line) {
    std::array<std::string_view, 7> fields;
    for (auto rest = line; auto& field : fields) {
        field = rest.substr(0, rest.find('\t'));
        rest.remove_prefix(std::min(field.size() + 1, rest.size()));
    }
    const auto accession = parse_number<int>(fields[0]);
    const auto mass = parse_number<double>(fields[2]);
    if (!accession || !mass || fields[1].empty()) {
        throw std::invalid_argument(Message::tr("{} is no entry of Unimod", excerpt(line)));
    }
    return {fields[1], *accession, *mass, fields[3], fields[4], fields[5], fields[6]};
}

class UnimodTable {
public:
    const std::vector<UnimodEntry>& entries() const { return entries_; }

    void add(const UnimodEntry& entry) {
        by_name_.try_emplace(to_lower(entry.name), entries_.size());
        by_name_.try_emplace(fmt::format("unimod:{}", entry.accession), entries_.size());
        entries_.push_back(entry);
    }
    std::optional<UnimodEntry> find(const std::string& lower_name) const {
        const auto found = by_name_.find(lower_name);
        return found == by_name_.end() ? std::nullopt : std::optional(entries_[found->second]);
    }

private:
    std::vector<UnimodEntry> entries_;
    std::unordered_map<std::string, std::size_t> by_name_;
};

UnimodTable make_shipped_table() {
    static constexpr const char* lines[] = {
#include "unimod.inc"
    };
    UnimodTable listed;
    for (const std::string_view line : std::span(lines).subspan(1)) {
        if (!line.empty()) {
            listed.add(parse_entry(line));
        }
    }
    UnimodTable table;
    for (const auto& common : common_entries) {
        auto entry = listed.find(fmt::format("unimod:{}", common.accession)).value();
        entry.name = common.name;
        entry.mass = common.mass;
        entry.usual_site = common.usual_site;
        table.add(entry);
    }
    for (const auto& entry : listed.entries()) {
        if (std::ranges::count(common_entries, entry.accession, &UnimodEntry::accession) == 0) {
            table.add(entry);
        }
    }
    return table;
}

const UnimodTable& shipped_table() {
    static const UnimodTable table = make_shipped_table();
    return table;
}

struct AddedEntries {
    std::shared_mutex mutex;
    std::deque<std::string> texts; ///< The entries point into these.
    UnimodTable table;
};

AddedEntries& added_entries() {
    static AddedEntries added;
    return added;
}

std::optional<UnimodEntry> find_added(const std::string& lower_name) {
    const std::shared_lock lock(added_entries().mutex);
    return added_entries().table.find(lower_name);
}

} // namespace

std::span<const UnimodEntry> common_modifications() {
    return std::span(shipped_table().entries()).first(common_entries.size());
}

std::vector<UnimodEntry> all_modifications() {
    auto all = shipped_table().entries();
    const std::shared_lock lock(added_entries().mutex);
    std::ranges::copy(added_entries().table.entries(), std::back_inserter(all));
    return all;
}

std::optional<UnimodEntry> find_unimod(std::string_view name) {
    auto lower = to_lower(name);
    for (const auto& [kit, tag] : kit_names) {
        if (lower == kit) {
            lower = tag;
        }
    }
    const auto shipped = shipped_table().find(lower);
    return shipped ? shipped : find_added(lower);
}

std::vector<UnimodEntry> search_modifications(std::string_view text) {
    const auto wanted = to_lower(trim(text));
    const auto named = find_unimod(wanted);
    const auto number = parse_number<double>(wanted);
    // A mass is matched to its last digit, but no closer than an instrument gives it.
    const auto point = wanted.find('.');
    const double decimals = point == std::string::npos ? 0 : static_cast<double>(wanted.size() - point - 1);
    const double reach = std::max(0.002, (decimals > 0 ? 1 : 0.5) * std::pow(10, -decimals));
    constexpr int no_match = 4;
    const auto closeness = [&](const UnimodEntry& entry) {
        const auto name = to_lower(entry.name);
        const bool is_its_kit = std::ranges::any_of(kit_names, [&](const auto& kit) {
            return kit.second == name && !wanted.empty() && kit.first.starts_with(wanted);
        });
        if ((named && named->name == entry.name) || (number == entry.accession && !wanted.starts_with('+'))) {
            return 0;
        }
        if (number) {
            return std::abs(entry.mass - *number) <= reach ? 1 : no_match;
        }
        if (name.starts_with(wanted) || is_its_kit || to_lower(entry.usual_site) == wanted) {
            return 1;
        }
        return name.find(wanted) != std::string::npos                          ? 2
               : to_lower(entry.description).find(wanted) != std::string::npos ? 3
                                                                               : no_match;
    };
    std::multimap<int, UnimodEntry> ranked;
    for (const auto& entry : all_modifications()) {
        ranked.emplace(closeness(entry), entry);
    }
    ranked.erase(no_match);
    std::vector<UnimodEntry> found;
    std::ranges::transform(ranked, std::back_inserter(found), [](const auto& one) { return one.second; });
    return found;
}

std::string to_row(const UnimodEntry& entry) {
    return fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{}\n", entry.accession, entry.name, entry.mass, entry.usual_site,
                       entry.sites, entry.losses, entry.description);
}

void add_modifications(std::string table) {
    auto& added = added_entries();
    const std::scoped_lock lock(added.mutex);
    if (std::ranges::count(added.texts, table) > 0) {
        return;
    }
    for (const auto line : split(table, "\n")) { // Before anything is added
        const auto entry = line == unimod_header ? UnimodEntry{} : parse_entry(line);
        if (const auto known = added.table.find(to_lower(entry.name));
            known && std::abs(known->mass - entry.mass) > 1e-5) {
            throw std::invalid_argument(Message::tr(
                "{} had another mass in a Unimod file that was read before; start Peptail again", entry.name));
        }
    }
    for (const auto line : split(added.texts.emplace_back(std::move(table)), "\n")) {
        if (line == unimod_header) {
            continue;
        }
        const auto entry = parse_entry(line);
        if (const auto name = to_lower(entry.name); !shipped_table().find(name) && !added.table.find(name)) {
            added.table.add(entry);
        }
    }
}

std::string added_modifications_among(std::span<const Modification> modifications) {
    std::string rows;
    for (const auto& modification : modifications) {
        if (const auto entry = find_added(to_lower(modification.name))) {
            rows += to_row(*entry);
        }
    }
    return rows.empty() ? rows : fmt::format("{}\n{}", unimod_header, rows);
}

std::optional<UnimodEntry> find_psi_mod(int accession) {
    static const auto unimod_of = [] {
        constexpr std::string_view table =
#include "psi-mod.inc"
            ;
        std::map<int, std::string_view> pairs;
        for (auto line : split(table, "\n")) {
            if (const auto term = parse_number<int>(take_field(line))) {
                pairs[*term] = take_field(line);
            }
        }
        return pairs;
    }();
    const auto found = unimod_of.find(accession);
    return found == unimod_of.end() ? std::nullopt : find_unimod(fmt::format("unimod:{}", found->second));
}

bool is_listed_at(const UnimodEntry& entry, char letter, bool first, bool last) {
    return std::ranges::any_of(split(entry.sites), [&](std::string_view site) {
        const bool has_letter = site.find(letter) != std::string_view::npos; // Only residues are in upper case.
        if (site.find("term") == std::string_view::npos) {
            return has_letter;
        }
        return (site.find("nterm") != std::string_view::npos ? first : last) && (has_letter || site.ends_with("term"));
    });
}

bool is_known_at(std::span<const UnimodEntry> entries, std::string_view sequence, int position) {
    return std::ranges::any_of(entries, [&](const UnimodEntry& entry) {
        return is_listed_at(entry, sequence.at(position), position == 0, position + 1 == std::ssize(sequence));
    });
}

std::vector<UnimodEntry> modifications_near(double mass, double reach) {
    const auto is_near = [&](const UnimodEntry& entry) { return std::abs(entry.mass - mass) <= reach; };
    std::vector<UnimodEntry> near;
    std::ranges::copy_if(shipped_table().entries(), std::back_inserter(near), is_near);
    {
        const std::shared_lock lock(added_entries().mutex);
        std::ranges::copy_if(added_entries().table.entries(), std::back_inserter(near), is_near);
    }
    std::ranges::stable_sort(near, {}, [&](const UnimodEntry& entry) {
        const bool is_rare = std::ranges::count(common_entries, entry.accession, &UnimodEntry::accession) == 0;
        return std::pair(is_rare, std::abs(entry.mass - mass));
    });
    return near;
}

std::vector<double> neutral_losses(std::string_view name, double mass, char letter) {
    constexpr double same_mass = 0.0006;
    auto entry = name.empty() ? std::nullopt : find_unimod(name);
    for (const auto& common : name.empty() ? common_modifications() : std::span<const UnimodEntry>()) {
        if (std::abs(common.mass - mass) <= same_mass) {
            entry = common;
        }
    }
    std::vector<double> losses;
    for (auto loss : split(entry ? entry->losses : "")) {
        const auto lost = parse_number<double>(take_field(loss, "@"));
        if (lost && loss.find(letter) != std::string_view::npos) {
            losses.push_back(*lost);
        }
    }
    return losses;
}

} // namespace peptail
