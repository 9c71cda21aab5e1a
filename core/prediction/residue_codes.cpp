#include "core/prediction/residue_codes.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace peptail {
namespace {

constexpr double phosphate_mass = 79.9663;

struct CodedModification {
    char residue;
    double mass;
    char letter;
};

constexpr auto coded_modifications = std::to_array<CodedModification>({
    {'M', 15.9949, 'm'},
    {'S', phosphate_mass, 's'},
    {'T', phosphate_mass, 't'},
    {'Y', phosphate_mass, 'y'},
    {'C', 57.0215, 'C'},  // Carbamidomethyl
    {'N', 0.9840, 'D'},   // Deamidated
    {'Q', 0.9840, 'E'},   // Deamidated
    {'K', 114.0429, 'g'}, // GG
    {'K', 27.9949, 'k'},  // Formyl
    {'K', 42.0106, 'k'},  // Acetyl
    {'K', 43.0058, 'k'},  // Carbamyl
    {'K', 86.0004, 'k'},  // Malonyl
    {'K', 100.0160, 'k'}, // Succinyl
    {'K', 56.0262, 'l'},  // Propionyl
    {'K', 68.0262, 'l'},  // Crotonyl
    {'K', 70.0419, 'l'},  // Butyryl
    {'K', 226.0776, 'l'}, // Biotin
});

/// Acetyl, carbamyl, formyl, the two pyroglutamates and pyro-carbamidomethyl.
constexpr std::array blocking_masses = {42.0106, 43.0058, 27.9949, -17.0265, -18.0106, 39.9949};

bool weighs(const PlacedModification& modification, double mass) {
    return std::abs(modification.mass - mass) < 0.008; // Tells phosphate from sulfate
}

constexpr auto codes_of_letters = [] {
    std::array<std::uint8_t, 256> codes{};
    for (std::uint8_t code = 0; const unsigned char letter : CodedPeptide::alphabet) {
        codes[letter] = code++;
    }
    codes['J'] = codes['L'];
    codes['O'] = codes['l'];
    codes['U'] = codes['C'];
    return codes;
}();

} // namespace

CodedPeptide::CodedPeptide(std::string_view sequence, std::span<const PlacedModification> modifications)
    : residues(sequence.size()) {
    std::ranges::transform(sequence, residues.begin(), [](unsigned char letter) { return codes_of_letters[letter]; });
    for (const auto& modification : modifications) {
        const int position = modification.position;
        const char residue = position >= 0 && position < length() ? sequence[position] : '-';
        const auto has_mass = [&](double mass) { return weighs(modification, mass); };
        const auto coded = std::ranges::find_if(coded_modifications, [&](const CodedModification& one) {
            return one.residue == residue && has_mass(one.mass);
        });
        if (coded != coded_modifications.end()) {
            residues[position] = code_of(coded->letter);
        } else if (position <= 0 && std::ranges::any_of(blocking_masses, has_mass)) {
            blocked = true;
        } else {
            ++other_modifications;
        }
    }
}

bool is_phosphate(const PlacedModification& modification) {
    return weighs(modification, phosphate_mass);
}

} // namespace peptail
