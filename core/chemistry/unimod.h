#pragma once

#include "core/chemistry/modification.h"

#include <string>
#include <vector>

// Unimod's table of modifications: the one that is compiled in, and what a user's newer one adds to it.
namespace peptail {

/// The first line of a table. The others have those fields of a UnimodEntry, parted by tabs.
inline constexpr std::string_view unimod_header = "accession\tname\tmass\tusual_site\tsites\tlosses\tdescription";

/// The common ones first.
std::vector<UnimodEntry> all_modifications();

/// Those that a user may mean by a name, a word, a site, a number or a mass, the likeliest first. Empty text finds all.
std::vector<UnimodEntry> search_modifications(std::string_view text);
/// A line of a table.
std::string to_row(const UnimodEntry& entry);

/// Makes the table's new entries known to the whole program, for good. Throws std::invalid_argument if it cannot be
/// read, or gives another mass to a name that an earlier one added.
void add_modifications(std::string table);
/// A table of those among the modifications that were added, so that a results file can carry them. Empty if none was.
std::string added_modifications_among(std::span<const Modification> modifications);

/// The Unimod entry of a term of PSI-MOD, like 46 for MOD:00046.
std::optional<UnimodEntry> find_psi_mod(int accession);

/// Whether Unimod lists it for this residue, which may be the peptide's first or last.
bool is_listed_at(const UnimodEntry& entry, char letter, bool first, bool last);
/// Whether any of them is listed for the residue at this index.
bool is_known_at(std::span<const UnimodEntry> entries, std::string_view sequence, int position);
/// The entries within `reach` Da of a mass: the common ones first, and then the nearest.
std::vector<UnimodEntry> modifications_near(double mass, double reach);

/// What a fragment may lose, in Da, if it has this modification on this residue. One without a name has the losses of
/// the common one of its mass.
std::vector<double> neutral_losses(std::string_view name, double mass, char letter);

} // namespace peptail
