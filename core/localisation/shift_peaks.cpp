#include "core/localisation/shift_peaks.h"

#include "core/chemistry/unimod.h"
#include "core/localisation/placements.h"
#include "core/support/messages.h"

#include <algorithm>
#include <map>
#include <set>

namespace peptail {
namespace {

struct MeasuredShift {
    double mass;
    double reach; ///< Its error, in Da
    const Hit* hit;
};

/// Takes the fullest window again and again.
std::vector<std::vector<MeasuredShift>> clusters_of(std::vector<MeasuredShift> shifts, double reach) {
    std::ranges::stable_sort(shifts, {}, &MeasuredShift::mass);
    const auto around = [&](double mass) {
        return std::span(std::ranges::lower_bound(shifts, mass - reach, {}, &MeasuredShift::mass),
                         std::ranges::upper_bound(shifts, mass + reach, {}, &MeasuredShift::mass));
    };
    std::multimap<std::size_t, double, std::greater<>> by_neighbours;
    for (const auto& shift : shifts) {
        by_neighbours.emplace(around(shift.mass).size(), shift.mass);
    }
    std::vector<std::vector<MeasuredShift>> clusters;
    for (const auto& [count, mass] : by_neighbours) {
        if (std::ranges::lower_bound(shifts, mass, {}, &MeasuredShift::mass)->hit == nullptr) {
            continue;
        }
        auto& cluster = clusters.emplace_back();
        for (auto& shift : around(mass)) {
            if (shift.hit != nullptr) {
                cluster.push_back(shift);
                shift.hit = nullptr;
            }
        }
    }
    return clusters;
}

/// Calls `visit` with each possible site of the cluster's shifts.
void for_each_site(std::span<const MeasuredShift> cluster, const auto& visit) {
    for (const auto& shift : cluster) {
        const auto name = site_name({}, shift.mass);
        for (const auto& site : shift.hit->sites) {
            if (site.name == name) {
                visit(site, site.position == 0, site.position + 1 == std::ssize(shift.hit->peptide.sequence));
            }
        }
    }
}

std::vector<std::pair<char, double>> residues_of(std::span<const MeasuredShift> cluster) {
    std::map<char, double> sums;
    for_each_site(cluster, [&](const SiteProbability& site, bool first, bool last) {
        sums[site.letter] += site.probability;
        if (first || last) {
            sums[first ? 'n' : 'c'] += site.probability;
        }
    });
    std::vector<std::pair<char, double>> residues(sums.begin(), sums.end());
    std::ranges::stable_sort(residues, std::greater(), [](auto entry) { return entry.second; });
    return residues;
}

/// The entries near the mass that are listed for a good part of the sites, and then those that are nearer than they.
std::vector<UnimodEntry> entries_for(std::span<const MeasuredShift> cluster, double mass, double reach) {
    auto entries = modifications_near(mass, reach);
    // So coarse that a common entry stays ahead of a rare one that fits as well
    std::map<std::string_view, int> quarters;
    for (const auto& entry : entries) {
        double fitting = 0;
        for_each_site(cluster, [&](const SiteProbability& site, bool first, bool last) {
            fitting += is_listed_at(entry, site.letter, first, last) ? site.probability : 0;
        });
        quarters[entry.name] = std::min(3, static_cast<int>(4 * fitting / static_cast<double>(cluster.size())));
    }
    std::ranges::stable_sort(entries, std::greater(), [&](const UnimodEntry& entry) { return quarters[entry.name]; });
    if (!entries.empty() && quarters[entries[0].name] > 0) {
        const double fitting_error = std::abs(entries[0].mass - mass);
        std::erase_if(entries, [&](const UnimodEntry& entry) {
            return quarters[entry.name] == 0 && std::abs(entry.mass - mass) >= fitting_error;
        });
    }
    return entries;
}

/// The residues that each have a fifth of the shifts, or a terminus that has more than they do together.
std::string usual_site(const ShiftPeak& peak) {
    const double least = static_cast<double>(peak.spectra) / 5;
    std::string letters;
    double on_letters = 0;
    std::pair<char, double> terminus{0, least};
    for (const auto& [letter, sum] : peak.residues) {
        if (letter == 'n' || letter == 'c') {
            terminus = sum > terminus.second ? std::pair(letter, sum) : terminus;
        } else if (sum >= least && residue_mass(letter) + peak.mass >= 1) {
            letters += letter;
            on_letters += sum;
        }
    }
    if (terminus.first != 0 && terminus.second >= 0.9 * on_letters) {
        const bool is_of_one_residue = letters.size() == 1 && on_letters >= 0.9 * terminus.second && peak.spectra > 2;
        const auto site = fmt::format("{}term{}", terminus.first, is_of_one_residue ? ':' + letters : "");
        return is_of_one_residue || residue_mass('G') + peak.mass >= 1 ? site : letters;
    }
    return letters;
}

/// By the name of an entry that is listed for the whole site, or else by mass.
std::string spelt_modification(const std::string& site, std::span<const UnimodEntry> entries, double mass) {
    const auto is_listed = [&](const UnimodEntry& entry) {
        const auto fits = [&](char letter) {
            return is_listed_at(entry, letter, site.starts_with("nterm"), site.starts_with("cterm"));
        };
        return std::ranges::all_of(site.ends_with("term") ? "G" : site.substr(site.find(':') + 1), fits);
    };
    const auto listed = std::ranges::find_if(entries, is_listed);
    // A shift is on top of the fixed modifications, which a name would displace.
    if (listed != entries.end() && site.find('C') == std::string::npos) {
        return fmt::format("{}+{}", site, listed->name);
    }
    return fmt::format("{}{:+.4f}", site, listed != entries.end() ? listed->mass : mass);
}

ShiftPeak describe_peak(std::span<const MeasuredShift> cluster, double reach) {
    constexpr std::size_t most_names = 4;
    std::set<std::string_view> sequences;
    for (const auto& shift : cluster) {
        sequences.insert(shift.hit->peptide.sequence);
    }
    ShiftPeak peak{cluster[cluster.size() / 2].mass,
                   cluster.front().mass,
                   cluster.back().mass,
                   cluster.size(),
                   sequences.size(),
                   residues_of(cluster)};
    const double isotopes = std::round(peak.mass / isotope_spacing);
    if (std::abs(isotopes) <= 3 && std::abs(peak.mass - isotopes * isotope_spacing) <= reach) {
        peak.names.push_back(fmt::format("isotope {:+}", isotopes));
        return peak;
    }
    const auto entries = entries_for(cluster, peak.mass, reach);
    for (const auto& entry : std::span(entries).first(std::min(entries.size(), most_names))) {
        peak.names.emplace_back(entry.name);
    }
    if (const auto site = usual_site(peak); !site.empty()) {
        peak.variable_mod = spelt_modification(site, entries, peak.mass);
    }
    return peak;
}

std::string residue_list(const ShiftPeak& peak) {
    std::string list;
    for (const auto& [letter, sum] : peak.residues) {
        if (const double share = sum / static_cast<double>(peak.spectra); share >= 0.1) {
            const std::string site = letter == 'n' ? "N-term" : letter == 'c' ? "C-term" : std::string(1, letter);
            list += fmt::format("{}{} {:.0f}%", list.empty() ? "" : ", ", site, 100 * share);
        }
    }
    return list;
}

} // namespace

std::vector<ShiftPeak> shift_peaks(const SearchResult& result, std::span<const HitId> hits) {
    std::vector<MeasuredShift> shifts;
    for (const auto [index, rank] : hits) {
        const auto& spectrum = result.spectra[index];
        if (const Hit& hit = spectrum.matches.hits.at(rank - 1); hit.shifted && hit.mass_shift && !hit.decoy) {
            const auto tolerance = result.instrument_of(spectrum).precursor_tolerance;
            shifts.push_back({*hit.mass_shift, shift_error(tolerance, neutral_mass(hit.peptide)), &hit});
        }
    }
    if (shifts.empty()) {
        return {};
    }
    std::ranges::sort(shifts, {}, &MeasuredShift::reach);
    const double reach = shifts[shifts.size() / 2].reach;
    std::vector<ShiftPeak> peaks;
    for (const auto& cluster : clusters_of(std::move(shifts), reach)) {
        peaks.push_back(describe_peak(cluster, reach));
    }
    std::ranges::stable_sort(peaks, std::greater(), &ShiftPeak::spectra);
    return peaks;
}

std::span<const TableColumn<ShiftPeak>> shift_peak_columns() {
    using Column = TableColumn<ShiftPeak>;
    static const std::vector columns = {
        Column::of("mass_shift", &ShiftPeak::mass, Stored::tr("The median of its spectra, in Da"),
                   WindowLook{Stored::tr("Shift"), 10, 4}, 4),
        Column::of("spectra", &ShiftPeak::spectra, Stored::tr("The accepted hits with this shift"),
                   WindowLook{Stored::tr("Spectra"), 9, 0}),
        Column::of("peptides", &ShiftPeak::peptides, Stored::tr("Their distinct sequences"),
                   WindowLook{Stored::tr("Peptides"), 9, 0}),
        Column::of(
            "names", [](const ShiftPeak& peak) { return fmt::to_string(fmt::join(peak.names, "; ")); },
            Stored::tr(
                "The modifications and substitutions of that mass in Unimod, the best fit to the residues first"),
            WindowLook{Stored::tr("May be"), 34}),
        Column::of("residues", residue_list, Stored::tr("Where the shift lies, by the site probabilities"),
                   WindowLook{Stored::tr("Residues"), 28}),
        Column::of("variable_mod", &ShiftPeak::variable_mod,
                   Stored::tr("How to search for it. Empty if it lies on no residue in particular"),
                   WindowLook{Stored::tr("As a modification"), 24}),
    };
    return columns;
}

} // namespace peptail
