#include "core/database/decoy_marks.h"

#include "core/database/decoy_pairs.h"
#include "core/database/header_words.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <span>
#include <unordered_map>

namespace peptail {
namespace {

/// A mark on this share of all proteins is no chance resemblance.
constexpr double telling_share = 0.3;
/// More entries of one composition are a library of isomers, and too many to compare in pairs.
constexpr std::size_t most_rearranged = 16;

class MarkFinder {
public:
    explicit MarkFinder(const ProteinDatabase& database)
        : database_(database), proteins_(database.proteins()), decoys_(proteins_.size()), targets_(proteins_.size()) {
        for (std::uint32_t i = 0; i < proteins_.size(); ++i) {
            const auto composition = composition_hash(database.sequence(proteins_[i]));
            compositions_.push_back(composition);
            by_composition_[composition].push_back(i);
        }
    }

    std::vector<bool> find(Tally& warnings) {
        for (std::uint32_t i = 0; i < proteins_.size(); ++i) {
            note_accession_words(i);
            note_rearranged_twins(i);
        }
        for (const auto& entry : inserted_) {
            take_if_borne_out(entry.second);
        }
        take_described_decoys();
        std::vector<std::uint32_t> doubtful;
        for (const auto& entry : marked_) {
            take_marked_proteins(entry.second, doubtful);
        }
        if (const auto count = std::ranges::count_if(doubtful, [&](auto i) { return !decoys_[i]; }); count > 0) {
            warnings[Stored::tr("proteins that are named like decoys but were taken as targets; the setting "
                                "decoy-tag says otherwise")] = count;
        }
        return decoys_;
    }

private:
    /// A protein with a marking word in its accession.
    struct MarkedProtein {
        std::uint32_t protein;
        bool has_target;
        bool looks_real;
    };
    struct Twins {
        std::uint32_t marked;
        std::uint32_t plain;
    };

    bool is_telling(std::size_t count) const {
        return static_cast<double>(count) >= telling_share * static_cast<double>(proteins_.size());
    }

    /// The others with the same residues in another order.
    std::vector<std::uint32_t> rearrangements(std::uint32_t protein) const {
        std::vector<std::uint32_t> others;
        if (const auto& alike = by_composition_.at(compositions_[protein]); alike.size() > 1) {
            std::ranges::copy_if(std::span(alike).first(std::min(alike.size(), most_rearranged)),
                                 std::back_inserter(others), [&](std::uint32_t other) {
                                     return database_.sequence(proteins_[other]) !=
                                            database_.sequence(proteins_[protein]);
                                 });
        }
        return others;
    }

    /// Another protein whose accession has these words.
    std::optional<std::uint32_t> protein_named(const std::string& words, std::uint32_t other_than) {
        if (by_words_.empty()) {
            index_accessions();
        }
        const auto found = by_words_.find(words);
        if (found == by_words_.end() || found->second == other_than) {
            return std::nullopt;
        }
        return found->second;
    }

    void index_accessions() {
        for (std::uint32_t i = 0; i < proteins_.size(); ++i) {
            if (!proteins_[i].accession.starts_with("##")) {
                const auto words = header_words::words_of(proteins_[i].accession);
                by_words_.try_emplace(header_words::joined_without(words, {}), i);
            }
        }
    }

    void note_accession_words(std::uint32_t protein) {
        const std::string_view accession = proteins_[protein].accession;
        const auto words = header_words::words_of(accession);
        for (const auto word : words) {
            const auto mark = header_words::marking_word(word);
            if (mark.empty()) {
                continue;
            }
            const auto target = protein_named(header_words::joined_without(words, word), protein);
            if (target) {
                targets_[*target] = true;
            }
            const bool looks_real = header_words::starts_uniprot_name(accession, word);
            const bool has_target = target || std::ranges::any_of(rearrangements(protein), [&](std::uint32_t other) {
                                        return header_words::count_marks(proteins_[other].accession) == 0;
                                    });
            const auto field = std::ranges::count(accession.substr(0, word.data() - accession.data()), '|');
            marked_[{mark, field}].push_back({protein, has_target, looks_real});
        }
    }

    /// Finds a mark that is no known word, or that stands in the description.
    void note_rearranged_twins(std::uint32_t protein) {
        const Protein& entry = proteins_[protein];
        for (const auto other : rearrangements(protein)) {
            const Protein& twin = proteins_[other];
            auto mark = header_words::insertion(entry.accession, twin.accession);
            if (entry.accession == twin.accession) {
                mark = header_words::insertion(entry.description, twin.description);
            }
            if (!std::ranges::all_of(mark, header_words::is_digit)) {
                inserted_[std::string(trim(mark))].push_back({protein, other});
            }
            if (header_words::count_marks(entry.accession + ' ' + entry.description) >
                header_words::count_marks(twin.accession + ' ' + twin.description)) {
                described_.push_back({protein, other});
            }
        }
    }

    void take_if_borne_out(std::span<const Twins> pairs) {
        const bool is_common = pairs.size() > 1 && is_telling(pairs.size());
        for (const auto [marked, plain] : pairs) {
            const auto sequence = database_.sequence(proteins_[marked]);
            const auto original = database_.sequence(proteins_[plain]);
            if (is_common || std::equal(sequence.begin(), sequence.end(), original.rbegin(), original.rend())) {
                decoys_[marked] = true;
            }
        }
    }

    /// Real descriptions speak of decoy receptors and reverse complements, so a word there needs more behind it.
    void take_described_decoys() {
        take_if_borne_out(described_);
        std::unordered_map<std::string_view, std::uint32_t> by_accession;
        std::vector<std::uint32_t> called_decoy;
        for (std::uint32_t i = 0; i < proteins_.size(); ++i) {
            const auto& description = proteins_[i].description;
            if (const auto [first, is_new] = by_accession.try_emplace(proteins_[i].accession, i); !is_new) {
                const auto more_marks = header_words::count_marks(description) -
                                        header_words::count_marks(proteins_[first->second].description);
                if (more_marks != 0) {
                    decoys_[more_marks > 0 ? i : first->second] = true;
                }
            }
            if (description.find("DECOY") != std::string::npos || equal_ignoring_case(description, "decoy")) {
                called_decoy.push_back(i);
            }
        }
        for (const auto protein : called_decoy) {
            decoys_[protein] = decoys_[protein] || (is_telling(called_decoy.size()) && !targets_[protein]);
        }
    }

    void take_marked_proteins(std::span<const MarkedProtein> marked, std::vector<std::uint32_t>& doubtful) {
        const auto with_target = static_cast<std::size_t>(std::ranges::count_if(marked, &MarkedProtein::has_target));
        const auto real_looking = static_cast<std::size_t>(std::ranges::count_if(marked, &MarkedProtein::looks_real));
        const bool is_in_use = 2 * with_target > marked.size() || is_telling(marked.size() - real_looking);
        for (const auto& [protein, has_target, looks_real] : marked) {
            const bool is_target = looks_real || targets_[protein];
            if (has_target || (is_in_use && !is_target)) {
                decoys_[protein] = true;
            } else if (!is_target) {
                doubtful.push_back(protein);
            }
        }
    }

    const ProteinDatabase& database_;
    const std::vector<Protein>& proteins_;
    std::vector<bool> decoys_;
    std::vector<bool> targets_; ///< Those that a marked protein is named after
    std::vector<std::uint64_t> compositions_;
    std::unordered_map<std::uint64_t, std::vector<std::uint32_t>> by_composition_;
    std::unordered_map<std::string, std::uint32_t> by_words_;
    /// By the word, and the field between bars that it stands in.
    std::map<std::pair<std::string_view, std::ptrdiff_t>, std::vector<MarkedProtein>> marked_;
    std::map<std::string, std::vector<Twins>> inserted_; ///< By the text that only the marked header has
    std::vector<Twins> described_;                       ///< The marked header has more marking words
};

/// Descriptions count only if no accession has the tag.
std::vector<bool> tagged_proteins(const ProteinDatabase& database, std::string_view tag, Tally& warnings) {
    for (const auto part : {&Protein::accession, &Protein::description}) {
        std::vector<bool> tagged;
        for (const auto& protein : database.proteins()) {
            tagged.push_back((protein.*part).find(tag) != std::string::npos);
        }
        if (std::ranges::count(tagged, true) > 0) {
            return tagged;
        }
    }
    ++warnings[Stored::tr("no header has the decoy tag {}, so the database's own marks were looked for", excerpt(tag))];
    return MarkFinder(database).find(warnings);
}

} // namespace

void mark_decoys(ProteinDatabase& database, std::string_view tag, Tally& warnings) {
    std::vector<bool> decoys(database.proteins().size());
    if (tag.empty() || tag == "auto") {
        decoys = MarkFinder(database).find(warnings);
    } else if (tag != "none") {
        decoys = tagged_proteins(database, tag.starts_with('>') ? tag.substr(1) : tag, warnings);
    }
    for (std::uint32_t i = 0; i < decoys.size(); ++i) {
        database.set_decoy(i, decoys[i]);
    }
}

} // namespace peptail
