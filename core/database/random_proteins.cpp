#include "core/database/random_proteins.h"

#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/random.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

constexpr std::size_t longest_protein = 10'000;
constexpr int filter_bits = 20;

char as_leucine(char residue) {
    return residue == 'I' ? 'L' : residue;
}

std::uint32_t ending_code(std::string_view chain) {
    std::uint32_t code = 0;
    for (const char residue : chain.substr(chain.size() - TruePeptides::shortest)) {
        code = (code << 5) | (as_leucine(residue) & 31U);
    }
    return code;
}

std::size_t filter_slot(std::uint32_t code) {
    return (code * 0x9e3779b1U) >> (32 - filter_bits);
}

/// Sixteen random bits pick a letter from a table in which each has its share of the entries.
class ResidueSource {
public:
    ResidueSource(const ResidueFrequencies& frequencies, std::uint64_t seed) : random_(seed) {
        const double total = std::accumulate(frequencies.begin(), frequencies.end(), 0.0);
        if (!(total > 0) || !std::isfinite(total) || std::ranges::min(frequencies) < 0) {
            throw SettingError(Message::tr("residue frequencies must be 0 or more, and not all 0"));
        }
        double below = 0;
        for (char letter = 'A'; const double frequency : frequencies) {
            below += frequency;
            letters_.resize(std::lround(below / total * 0x10000), letter++);
        }
    }

    char next() {
        const bool bits_are_spent = drawn_ % 4 == 0;
        bits_ = bits_are_spent ? random_.next() : bits_ >> 16;
        ++drawn_;
        return letters_[bits_ & 0xFFFF];
    }
    std::uint64_t drawn() const { return drawn_; }

private:
    Random random_;
    std::string letters_;
    std::uint64_t bits_ = 0;
    std::uint64_t drawn_ = 0;
};

} // namespace

ResidueFrequencies robinson_frequencies() {
    constexpr std::string_view letters = "ACDEFGHIKLMNPQRSTVWY";
    constexpr std::array per_thousand = {78.05, 19.25, 53.64, 62.95, 38.56, 73.77, 21.99, 51.42, 57.44, 90.19,
                                         22.43, 44.87, 52.03, 42.64, 51.29, 71.20, 58.41, 64.41, 13.30, 32.16};
    ResidueFrequencies frequencies{};
    for (std::size_t i = 0; i < letters.size(); ++i) {
        frequencies[letters[i] - 'A'] = per_thousand[i];
    }
    return frequencies;
}

ResidueFrequencies frequencies_of(const ProteinDatabase& database) {
    ResidueFrequencies frequencies{};
    for (const auto& protein : database.proteins()) {
        if (protein.decoy) {
            continue;
        }
        for (const char residue : database.sequence(protein)) {
            if (residue != ProteinDatabase::chain_end && residue != 'B' && residue != 'X' && residue != 'Z') {
                ++frequencies[residue - 'A'];
            }
        }
    }
    return frequencies;
}

void TruePeptides::add_peptide(std::string_view sequence) {
    if (sequence.size() >= shortest && ending(sequence) == 0) {
        known_endings_.resize(std::size_t{1} << filter_bits);
        known_endings_[filter_slot(ending_code(sequence))] = true;
        by_ending_[ending_code(sequence)].emplace_back(sequence);
    }
}

void TruePeptides::add_digest(const ProteinDatabase& proteins, const Enzyme& enzyme) {
    for (const auto& protein : proteins.proteins()) {
        if (protein.decoy) {
            continue;
        }
        for (const auto chain : split(proteins.sequence(protein), "*")) {
            add_chain(chain, enzyme);
        }
    }
}

void TruePeptides::add_chain(std::string_view chain, const Enzyme& enzyme) {
    std::size_t start = chain.starts_with('M') ? 1 : 0; // What stands with the initial Met also stands without it
    for (std::size_t end = 1; end <= chain.size(); ++end) {
        if (end == chain.size() || enzyme.cuts(chain[end - 1], chain[end])) {
            const auto length = std::min(end, std::max(shortest, end - start));
            add_peptide(chain.substr(end - length, length));
            start = end;
        }
    }
}

std::size_t TruePeptides::ending(std::string_view chain) const {
    if (by_ending_.empty() || chain.size() < shortest || !known_endings_[filter_slot(ending_code(chain))]) {
        return 0;
    }
    if (const auto found = by_ending_.find(ending_code(chain)); found != by_ending_.end()) {
        for (const auto& peptide : found->second) {
            if (peptide.size() <= chain.size() &&
                std::ranges::equal(peptide, chain.substr(chain.size() - peptide.size()), {}, as_leucine, as_leucine)) {
                return peptide.size();
            }
        }
    }
    return 0;
}

std::uint64_t draw_random_proteins(const RandomRecipe& recipe,
                                   const std::function<void(const std::string&, std::string_view)>& take,
                                   const std::stop_token& stop) {
    // The size is part of the seed, so that a small database is not the start of a large one.
    ResidueSource source(recipe.frequencies, mix_bits(recipe.seed) ^ recipe.residues);
    std::string chain(longest_protein, ' ');
    std::uint64_t cuts = 0;
    for (std::uint64_t kept = 0, proteins = 0; kept < recipe.residues;) {
        throw_if_stopped(stop);
        if (source.drawn() > 100 * (kept + longest_protein)) {
            throw SettingError(Message::tr("at these frequencies nearly every stretch is an excluded peptide"));
        }
        const auto wanted = std::min<std::uint64_t>(longest_protein, recipe.residues - kept);
        std::size_t length = 0;
        std::size_t cut = 0;
        while (length < wanted && cut == 0) {
            chain[length++] = source.next();
            cut = recipe.excluded.ending({chain.data(), length});
        }
        cuts += cut > 0 ? 1 : 0;
        if (length > cut) {
            take("RANDOM_" + std::to_string(++proteins), {chain.data(), length - cut});
            kept += length - cut;
        }
    }
    return cuts;
}

} // namespace peptail
