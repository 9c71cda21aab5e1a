#include "core/database/protein_database.h"

#include "core/support/huge_pages.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace peptail {

void ProteinDatabase::add(std::string accession, std::string description, std::string_view sequence) {
    const std::uint32_t offset = add_chain(sequence);
    const bool decoy = is_decoy_accession(accession);
    decoy_count_ += decoy ? 1 : 0;
    proteins_.push_back(
        {std::move(accession), std::move(description), offset, static_cast<std::uint32_t>(sequence.size()), decoy});
}

std::uint32_t ProteinDatabase::add_chain(std::string_view sequence) {
    if (residues_.size() + sequence.size() > 4'000'000'000U) {
        throw std::length_error(Message::tr("the database has more than 4,000,000,000 residues"));
    }
    const auto offset = static_cast<std::uint32_t>(residues_.size());
    if (const std::size_t needed = residues_.size() + sequence.size() + 1; needed > residues_.capacity()) {
        // Peptides in order of mass read the residues at random, which huge pages make faster.
        std::string larger;
        larger.reserve(2 * needed);
        prefer_huge_pages(larger.data(), larger.capacity());
        larger += residues_;
        residues_.swap(larger);
    }
    residues_ += sequence;
    residues_ += chain_end;
    return offset;
}

void ProteinDatabase::set_decoy(std::uint32_t protein, bool decoy) {
    decoy_count_ -= proteins_[protein].decoy ? 1 : 0;
    decoy_count_ += decoy ? 1 : 0;
    proteins_[protein].decoy = decoy;
}

std::uint32_t ProteinDatabase::protein_at(std::uint32_t offset) const {
    return static_cast<std::uint32_t>(std::ranges::upper_bound(proteins_, offset, {}, &Protein::offset) -
                                      proteins_.begin() - 1);
}

bool is_decoy_accession(std::string_view accession) {
    return without_decoy_mark(accession).size() != accession.size();
}

std::string without_decoy_mark(std::string_view accession) {
    constexpr std::array prefixes = {"rev__",     "decoy_", "decoy-",    "decoy|",   "rev_",      "reverse_",
                                     "reversed_", "xxx_",   "shuffled_", "shuffle_", "###rev###", "##decoy##"};
    constexpr std::array suffixes = {"_reversed", "_reverse", "_decoy", "_rev", ":reversed"};
    // REV_HV1H2 and its kin are UniProt's names for the Rev protein of retroviruses.
    constexpr std::array rev_proteins = {"REV_HV1", "REV_HV2", "REV_SIV", "REV_FIV", "REV_BIV", "REV_EIAV"};
    std::string name(accession);
    if (std::ranges::any_of(rev_proteins, [&](const char* real) { return name.starts_with(real); })) {
        return name;
    }
    const auto lower = to_lower(accession) + '|';
    for (const std::string_view prefix : prefixes) {
        if (lower.starts_with(prefix) && prefix.size() < name.size()) {
            return name.erase(0, prefix.size());
        }
    }
    for (const std::string suffix : suffixes) { // SearchGUI marks the middle field: sp|P02769_REVERSED|ALBU_BOVIN.
        if (const auto at = lower.find(suffix + '|'); at != std::string::npos) {
            return name.erase(at, suffix.size());
        }
    }
    return name;
}

} // namespace peptail
