#pragma once

#include "core/chemistry/enzyme.h"
#include "core/database/protein_database.h"

#include <array>
#include <cstdint>
#include <functional>
#include <stop_token>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

// Random databases, in which every hit is false (Alves et al. 2007, Biology Direct 2:26).
namespace peptail {

/// How common each letter from A to Z is, on any scale.
using ResidueFrequencies = std::array<double, 26>;

/// Robinson and Robinson (1991), PNAS 88:8880.
ResidueFrequencies robinson_frequencies();

/// The composition of the target proteins, without the ambiguous B, X and Z.
ResidueFrequencies frequencies_of(const ProteinDatabase& database);

/// The stretches that a random database must not hold. I and L are alike.
class TruePeptides {
public:
    static constexpr std::size_t shortest = 5;

    /// One shorter than `shortest` is ignored.
    void add_peptide(std::string_view sequence);
    /// Adds each stretch between two cuts, lengthened towards the N terminus if it is too short. Every peptide of
    /// the digest holds one of them, whatever its missed cleavages.
    void add_digest(const ProteinDatabase& proteins, const Enzyme& enzyme);

    /// The length of a true peptide that `chain` ends with, or 0.
    std::size_t ending(std::string_view chain) const;

private:
    void add_chain(std::string_view chain, const Enzyme& enzyme);

    std::vector<bool> known_endings_; ///< Rules out nearly every position without a look into the map
    std::unordered_map<std::uint32_t, std::vector<std::string>> by_ending_;
};

struct RandomRecipe {
    std::uint64_t residues = 0; ///< Those that are left after the removal
    std::uint64_t seed = 1;
    ResidueFrequencies frequencies = robinson_frequencies();
    TruePeptides excluded;
};

/// Draws independent residues, and ends a protein where a true peptide was cut out or at 10,000 residues. Calls
/// `take(accession, sequence)` for each and returns the number of cuts. Throws SettingError or Cancelled.
std::uint64_t draw_random_proteins(const RandomRecipe& recipe,
                                   const std::function<void(const std::string&, std::string_view)>& take,
                                   const std::stop_token& stop = {});

} // namespace peptail
