#include "core/database/decoy_marks.h"

#include "core/database/decoy_pairs.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <unordered_map>

namespace peptail {
namespace {

constexpr auto marking_words = std::to_array<std::string_view>(
    {"decoy", "rev", "reverse", "reversed", "shuffle", "shuffled", "scrambled", "xxx", "rnd", "##"});
/// Of all proteins. No chance resemblance is so common.
constexpr double telling_share = 0.3;
/// More entries of one composition are a library of isomers, and too many to compare in pairs.
constexpr std::size_t most_rearranged = 16;

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool is_letter_or_digit(char c) {
    return is_digit(c) || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

/// The runs of letters and digits, after any ## at the start.
std::vector<std::string_view> words_of(std::string_view text) {
    std::vector<std::string_view> words;
    if (text.starts_with("##")) {
        words.push_back(text.substr(0, 2));
    }
    for (auto first = text.begin(); (first = std::find_if(first, text.end(), is_letter_or_digit)) != text.end();) {
        const auto last = std::find_if_not(first, text.end(), is_letter_or_digit);
        words.emplace_back(first, last);
        first = last;
    }
    return words;
}

/// The marking word that this is, or nothing. A long one may be numbered, as in Decoy12; REV1 is a gene.
std::string_view marking_word(std::string_view word) {
    const auto stem = word.substr(0, word.find_last_not_of("0123456789") + 1);
    const auto* const found = std::ranges::find_if(
        marking_words, [stem](std::string_view known) { return equal_ignoring_case(known, stem); });
    return found != marking_words.end() && (stem.size() == word.size() || stem.size() > 3) ? *found : "";
}

/// UniProt names an entry by its protein and species, as in REV_HV1H2.
bool starts_uniprot_name(std::string_view accession, std::string_view word) {
    const auto rest = accession.substr(word.data() + word.size() - accession.data());
    const bool is_upper_case = std::ranges::none_of(word, [](char c) { return c >= 'a'; });
    return is_upper_case && rest.size() >= 4 && rest.size() <= 6 && rest[0] == '_' && rest[1] >= 'A' &&
           rest[1] <= 'Z' && std::ranges::all_of(rest.substr(1), is_letter_or_digit);
}

/// What `longer` has in one place that `shorter` lacks, if that is all the difference.
std::string_view insertion(std::string_view longer, std::string_view shorter) {
    if (longer.size() <= shorter.size()) {
        return {};
    }
    const std::size_t extra = longer.size() - shorter.size();
    const auto common_end = static_cast<std::size_t>(
        std::mismatch(shorter.rbegin(), shorter.rend(), longer.rbegin()).first - shorter.rbegin());
    const std::size_t at = shorter.size() - common_end;
    return longer.starts_with(shorter.substr(0, at)) ? longer.substr(at, extra) : std::string_view();
}

class MarkFinder {
public:
    explicit MarkFinder(const ProteinDatabase& database)
        : database_(database), proteins_(database.proteins()), decoys_(proteins_.size()), targets_(proteins_.size()) {
        for (std::uint32_t i = 0; i < proteins_.size(); ++i) {
            by_composition_[compositions_.emplace_back(composition_hash(database.sequence(proteins_[i])))].push_back(i);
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
        for (const auto& entry : bearers_) {
            take_bearers(entry.second, doubtful);
        }
        if (const auto count = std::ranges::count_if(doubtful, [&](auto i) { return !decoys_[i]; }); count > 0) {
            warnings[Stored::tr("proteins that are named like decoys but were taken as targets; the setting "
                                "decoy-tag says otherwise")] = count;
        }
        return decoys_;
    }

private:
    /// A protein with a marking word in its accession.
    struct Bearer {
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

    static std::string joined_without(std::span<const std::string_view> words, std::string_view left_out) {
        std::string joined;
        for (const auto word : words) {
            if (word.data() != left_out.data() && word != "##") {
                (joined += word) += ' ';
            }
        }
        return joined;
    }

    /// Another protein whose accession has these words.
    std::optional<std::uint32_t> named(const std::string& words, std::uint32_t other_than) {
        for (std::uint32_t i = by_words_.empty() ? 0 : proteins_.size(); i < proteins_.size(); ++i) {
            if (!proteins_[i].accession.starts_with("##")) {
                by_words_.try_emplace(joined_without(words_of(proteins_[i].accession), {}), i);
            }
        }
        const auto found = by_words_.find(words);
        return found == by_words_.end() || found->second == other_than ? std::nullopt : std::optional(found->second);
    }

    void note_accession_words(std::uint32_t protein) {
        const std::string_view accession = proteins_[protein].accession;
        const auto words = words_of(accession);
        for (const auto word : words) {
            const auto mark = marking_word(word);
            if (mark.empty()) {
                continue;
            }
            const auto target = named(joined_without(words, word), protein);
            if (target) {
                targets_[*target] = true;
            }
            const bool looks_real = starts_uniprot_name(accession, word);
            const bool has_target = target || std::ranges::any_of(rearrangements(protein), [&](std::uint32_t other) {
                                        return count_marks(proteins_[other].accession) == 0;
                                    });
            const auto field = std::count(accession.data(), word.data(), '|');
            bearers_[{mark, field}].push_back({protein, has_target, looks_real});
        }
    }

    static std::ptrdiff_t count_marks(std::string_view text) {
        return std::ranges::count_if(words_of(text), [](auto word) { return !marking_word(word).empty(); });
    }

    /// Finds a mark that is no known word, or that stands in the description.
    void note_rearranged_twins(std::uint32_t protein) {
        const Protein& own = proteins_[protein];
        for (const auto other : rearrangements(protein)) {
            const Protein& twin = proteins_[other];
            auto mark = insertion(own.accession, twin.accession);
            if (own.accession == twin.accession) {
                mark = insertion(own.description, twin.description);
            }
            if (!std::ranges::all_of(mark, is_digit)) {
                inserted_[std::string(trim(mark))].push_back({protein, other});
            }
            if (count_marks(own.accession + ' ' + own.description) >
                count_marks(twin.accession + ' ' + twin.description)) {
                described_.push_back({protein, other});
            }
        }
    }

    void take_if_borne_out(std::span<const Twins> pairs) {
        for (const auto [marked, plain] : pairs) {
            const auto sequence = database_.sequence(proteins_[marked]);
            const auto original = database_.sequence(proteins_[plain]);
            if ((pairs.size() > 1 && is_telling(pairs.size())) ||
                std::equal(sequence.begin(), sequence.end(), original.rbegin(), original.rend())) {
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
                const auto more_marks = count_marks(description) - count_marks(proteins_[first->second].description);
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

    void take_bearers(std::span<const Bearer> bearers, std::vector<std::uint32_t>& doubtful) {
        const auto with_target = static_cast<std::size_t>(std::ranges::count_if(bearers, &Bearer::has_target));
        const auto real_looking = static_cast<std::size_t>(std::ranges::count_if(bearers, &Bearer::looks_real));
        const bool is_in_use = 2 * with_target > bearers.size() || is_telling(bearers.size() - real_looking);
        for (const auto& [protein, has_target, looks_real] : bearers) {
            if (has_target) {
                decoys_[protein] = true;
            } else if (looks_real || targets_[protein]) {
                continue;
            } else if (is_in_use) {
                decoys_[protein] = true;
            } else {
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
    std::map<std::pair<std::string_view, std::ptrdiff_t>, std::vector<Bearer>> bearers_;
    std::map<std::string, std::vector<Twins>> inserted_; ///< By what the one's header has beyond the other's
    std::vector<Twins> described_;                       ///< The one's header has more marking words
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
