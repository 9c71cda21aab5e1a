#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace peptail {

struct PlacedModification {
    /// The residue's index from 0; −1 is the N terminus and the peptide's length is the C terminus.
    int position = 0;
    double mass = 0;  ///< Da
    std::string name; ///< Unimod name, or empty

    bool operator==(const PlacedModification&) const = default;
};

struct Peptide {
    std::string sequence;
    std::vector<PlacedModification> modifications; ///< Ordered by position

    bool operator==(const Peptide&) const = default;
};

/// Each residue's mass in Da with its modifications; terminal ones count with the first or last residue.
std::vector<double> residue_masses(const Peptide& peptide);

double neutral_mass(const Peptide& peptide);

/// With L for I, which no spectrum tells apart.
std::string with_leucine(std::string sequence);

/// ProForma 2, such as "[Acetyl]-PEM[+15.994915]K".
std::string to_proforma(const Peptide& peptide);

/// Where the bracket that `text` starts with closes, or npos. A name like Cation:Fe[II] has brackets of its own.
std::size_t end_of_tag(std::string_view text);

/// Reads ProForma with masses or Unimod names at residues and termini. Throws std::invalid_argument.
Peptide parse_proforma(std::string_view text);

} // namespace peptail
