#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// The chance that a modification stands at one site of a hit's peptide, given that the peptide is right.
struct SiteProbability {
    std::string name; ///< Unimod's, or the signed mass
    int position = 0; ///< As in PlacedModification
    char letter = 0;  ///< n or c at a terminus
    double probability = 0;

    bool operator==(const SiteProbability&) const = default;
};

/// How a modification is named in one.
std::string site_name(std::string_view unimod_name, double mass);

/// Like "Phospho@S3:0.98;Acetyl@n0:1;Amidated@c9:1": residues count from 1, and the termini lie beside them.
std::string to_string(std::span<const SiteProbability> sites);
/// Throws std::invalid_argument.
std::vector<SiteProbability> parse_site_probabilities(std::string_view text);

} // namespace peptail
