#pragma once

#include "core/chemistry/peptide.h"

#include <cstdint>
#include <span>

namespace peptail {

/// A peptide as the networks know it. They tell a modification by its mass and residue, whatever its name.
struct CodedPeptide {
    /// The amino acids, then oxidised M, phosphorylated S, T and Y, and K with GG, a short acyl or a long one.
    /// C stands for cysteine with any alkyl, and the last letter for a place beyond the ends.
    static constexpr std::string_view alphabet = "ACDEFGHIKLMNPQRSTVWYmstygkl-";
    static constexpr int codes = alphabet.size();
    static constexpr int code_of(char letter) { return static_cast<int>(alphabet.find(letter)); }

    CodedPeptide(std::string_view sequence, std::span<const PlacedModification> modifications);

    int length() const { return static_cast<int>(residues.size()); }
    int at(int position) const { return position >= 0 && position < length() ? residues[position] : codes - 1; }

    std::vector<std::uint8_t> residues;
    bool blocked = false;        ///< Whether the N terminus is acylated or cyclised, and so takes no proton
    int other_modifications = 0; ///< Those without a code, whose residues are taken as plain
};

bool is_phosphate(const PlacedModification& modification);

} // namespace peptail
