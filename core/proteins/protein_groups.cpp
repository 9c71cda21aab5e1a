#include "core/proteins/protein_groups.h"

#include "core/database/decoy_pairs.h"
#include "core/proteins/acceptance.h"
#include "core/proteins/protein_scores.h"
#include "core/statistics/fdr.h"
#include "core/support/text.h"

#include <algorithm>
#include <limits>
#include <map>
#include <optional>
#include <queue>
#include <set>
#include <tuple>
#include <utility>

namespace peptail {
namespace {

/// A sequence in all its modified forms.
struct Sequence {
    const Hit* best;
    std::vector<const Hit*> hits;
    std::size_t groups = 0; ///< Among those chosen

    double lowest_e_value() const { return std::ranges::min(hits, {}, &Hit::e_value)->e_value; }
};

/// Proteins with the same peptides, which may become a group.
struct ProteinSet {
    ProteinGroup group;
    std::vector<std::size_t> sequences; ///< Ascending, and so the best first
    double sort_key = 0;
    double own_e_value = std::numeric_limits<double>::max(); ///< The lowest of the peptides that it was chosen for
};

std::vector<Sequence> accepted_sequences(std::span<const PeptideRow> peptides, const Acceptance& acceptance,
                                         double fdr) {
    std::vector<Sequence> sequences;
    std::map<std::string_view, std::size_t> indices;
    for (const auto& row : peptides) {
        if (row.q_value <= fdr || acceptance.passes(row, fdr)) {
            const auto [entry, is_new] = indices.try_emplace(row.best->peptide.sequence, sequences.size());
            auto& sequence = is_new ? sequences.emplace_back(Sequence{row.best}) : sequences[entry->second];
            std::ranges::copy(row.hits, std::back_inserter(sequence.hits));
        }
    }
    return sequences;
}

std::vector<ProteinSet> indistinguishable_sets(std::span<const Sequence> sequences) {
    std::map<std::pair<std::uint32_t, bool>, std::vector<std::size_t>> by_protein;
    for (std::size_t i = 0; i < sequences.size(); ++i) {
        for (const auto protein : sequences[i].best->proteins) {
            by_protein[{protein, sequences[i].best->decoy}].push_back(i);
        }
    }
    std::map<std::vector<std::size_t>, ProteinGroup> by_sequences;
    for (const auto& [protein, sequence_indices] : by_protein) {
        by_sequences[sequence_indices].proteins.push_back(protein.first);
        by_sequences[sequence_indices].decoy = protein.second;
    }
    std::vector<ProteinSet> sets;
    sets.reserve(by_sequences.size());
    for (const auto& [sequence_indices, group] : by_sequences) {
        sets.push_back({group, sequence_indices});
    }
    return sets;
}

/// Takes the set that explains most of what is left, again and again.
std::vector<ProteinSet> parsimonious(std::vector<ProteinSet> sets, std::span<Sequence> sequences,
                                     const Ranking& ranking) {
    const auto unexplained = [&](std::size_t sequence) { return sequences[sequence].groups == 0; };
    std::priority_queue<std::pair<std::ptrdiff_t, std::ptrdiff_t>> queue; // Of equals, the one with the best peptide
    for (std::ptrdiff_t i = 0; i < std::ssize(sets); ++i) {
        queue.emplace(std::ssize(sets[i].sequences), -i);
    }
    std::vector<ProteinSet> chosen;
    while (!queue.empty()) {
        const auto [claimed, negated] = queue.top();
        queue.pop();
        auto& set = sets[-negated];
        if (const auto left = std::ranges::count_if(set.sequences, unexplained); left == claimed) {
            set.sort_key = ranking(*sequences[*std::ranges::find_if(set.sequences, unexplained)].best);
            for (const auto sequence : set.sequences) {
                if (unexplained(sequence)) {
                    set.own_e_value = std::min(set.own_e_value, sequences[sequence].lowest_e_value());
                }
                ++sequences[sequence].groups;
            }
            chosen.push_back(std::move(set));
        } else if (left > 0) {
            queue.emplace(left, negated);
        }
    }
    std::ranges::stable_sort(chosen, {}, &ProteinSet::sort_key);
    return chosen;
}

/// Picked protein FDR: of a target and its decoy, only the one that comes first stays.
void keep_picked(std::vector<ProteinSet>& sets, const ProteinDatabase& database) {
    const auto targets = targets_of_decoys(database);
    std::set<std::pair<std::uint32_t, bool>> seen;
    std::erase_if(sets, [&](const ProteinSet& set) {
        bool beaten = false;
        for (const auto protein : set.group.proteins) {
            const auto target = targets[protein].value_or(protein);
            beaten = beaten || seen.contains({target, !set.group.decoy});
            seen.emplace(target, set.group.decoy);
        }
        return beaten;
    });
}

/// By composition, which a made decoy shares with its target and so finds it.
void mark_covered(std::string_view protein, const Hit& hit, bool reversed, std::vector<bool>& covered) {
    const std::string_view peptide = hit.peptide.sequence;
    for (std::size_t at = 0; at + peptide.size() <= protein.size(); ++at) {
        const auto here = protein.substr(at, peptide.size());
        if (reversed ? std::ranges::is_permutation(here, peptide, same_residue)
                     : std::ranges::equal(here, peptide, same_residue)) {
            std::fill_n(covered.begin() + static_cast<std::ptrdiff_t>(at), peptide.size(), true);
        }
    }
}

/// Lower for the better known of UniProt's entries: reviewed, whole and canonical.
std::tuple<int, bool, bool> obscurity(const Protein& protein) {
    const auto fields = split(protein.accession, "|");
    const auto is_from = [&](std::string_view code) { return fields.size() > 1 && fields[0].ends_with(code); };
    enum Section : std::uint8_t { swiss_prot, not_uniprot, trembl };
    Section section = not_uniprot;
    if (is_from("sp")) {
        section = swiss_prot;
    } else if (is_from("tr")) {
        section = trembl;
    }
    const bool fragment = to_lower(protein.description).find("fragment") != std::string::npos;
    const bool isoform = section != not_uniprot && fields[1].find('-') != std::string_view::npos;
    return {section, fragment, isoform};
}

void put_leader_first(std::vector<std::uint32_t>& proteins, const ProteinDatabase& database) {
    const auto leader = std::ranges::min_element(
        proteins, {}, [&](std::uint32_t protein) { return obscurity(database.proteins()[protein]); });
    std::rotate(proteins.begin(), leader, leader + 1);
}

void describe_group(const SearchResult& result, std::span<const Sequence> sequences, ProteinSet& set) {
    auto& group = set.group;
    put_leader_first(group.proteins, *result.database);
    const Protein& leader = result.database->proteins()[group.proteins.front()];
    std::vector<bool> covered(leader.length);
    std::vector<double> descriptive;
    std::vector<double> pp;
    double mass_sum = 0;
    group.best_e_value = std::numeric_limits<double>::max();
    for (const auto number : set.sequences) {
        const auto& sequence = sequences[number];
        mark_covered(result.database->sequence(leader), *sequence.best, group.decoy && !leader.decoy, covered);
        group.unique_peptides += sequence.groups == 1 ? 1 : 0;
        mass_sum += neutral_mass(sequence.best->peptide);
        for (const Hit* hit : sequence.hits) {
            descriptive.push_back(hit->massmatrix.descriptive);
            pp.push_back(hit->massmatrix.pp);
            group.best_e_value = std::min(group.best_e_value, hit->e_value);
        }
    }
    const auto& settings = result.settings;
    group.spectra = pp.size();
    group.peptides = set.sequences.size();
    group.coverage = static_cast<double>(std::count(covered.begin(), covered.end(), true)) / leader.length;
    group.descriptive_score = descriptive_protein_score(descriptive);
    const double reach = settings.precursor_reach(mass_sum / static_cast<double>(group.peptides));
    const auto comparisons =
        static_cast<double>(count_forms(*result.database, leader, settings.index) * result.spectra.size());
    const double match_chance = precursor_match_chance(reach, settings.mass_range());
    group.pp = protein_pp(pp, comparisons, match_chance, settings.critical_pp);
}

} // namespace

std::vector<ProteinGroup> protein_groups(const SearchResult& result, std::span<const PeptideRow> peptides, double fdr) {
    auto sequences = accepted_sequences(peptides, Acceptance(result, peptides), fdr);
    auto sets = parsimonious(indistinguishable_sets(sequences), sequences, Ranking(leading_hits(result)));
    keep_picked(sets, *result.database);
    std::vector<RankedHit> competitors;
    std::vector<Competitor> by_own_e_value;
    for (const auto& set : sets) {
        competitors.push_back({set.sort_key, set.group.decoy});
        by_own_e_value.push_back({set.own_e_value, set.group.decoy});
    }
    const auto q_values = competition_q_values(competitors);
    const auto soric = soric_q_values_in(result, by_own_e_value);
    std::vector<ProteinGroup> groups;
    for (auto& set : sets) {
        describe_group(result, sequences, set);
        set.group.q_value = result.has_decoys ? std::optional(q_values[groups.size()]) : std::nullopt;
        set.group.soric_q_value = soric[groups.size()];
        groups.push_back(std::move(set.group));
    }
    return groups;
}

} // namespace peptail
