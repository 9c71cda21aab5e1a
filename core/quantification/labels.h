#pragma once

#include "core/annotation/reporter_ions.h"
#include "core/settings/settings.h"

namespace peptail {

/// The isobaric tag among a search's modifications, by name or by mass, or null.
const IsobaricTag* isobaric_tag_of(const SearchSettings& settings);

/// The heavy residues among a search's variable modifications.
class SilacLabels {
public:
    explicit SilacLabels(const SearchSettings& settings);

    /// light and heavy, with medium between them if a residue has two labels. None without SILAC.
    std::vector<std::string> channels() const;
    Peptide unlabelled(Peptide peptide) const;
    /// What an unlabelled peptide gains in each channel, in Da. Empty if the channels would weigh the same.
    std::vector<double> gains(const Peptide& unlabelled) const;
    /// Empty if its labels are mixed.
    std::optional<std::size_t> channel_of(const Peptide& peptide) const;

private:
    std::map<char, std::vector<double>> masses_; ///< By residue, ascending
    std::size_t channel_count_ = 0;
};

} // namespace peptail
