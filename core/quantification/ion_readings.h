#pragma once

#include "core/quantification/accepted_forms.h"
#include "core/quantification/max_lfq.h"
#include "core/quantification/sample_layout.h"

#include <unordered_map>

namespace peptail {

/// What one run or spectrum measured of a peptide in one channel.
struct Reading {
    std::size_t ion = 0; ///< It tells the peptide's charges and FAIMS voltages apart
    int charge = 0;
    std::uint32_t run = 0;
    std::uint32_t channel = 0;
    double intensity = 0;
};

/// Why a spectrum's reporter ions count towards no quantity.
enum class ReporterUse : std::uint8_t { used, no_reporters, chimeric, impure };
ReporterUse reporter_use(const SearchResult& result, HitId hit);

/// The intensities of the accepted peptides, and the factors that normalise them: between the runs of each fraction, or
/// between the channels of each plex.
class IonReadings {
public:
    /// `result` and `layout` must outlive it.
    IonReadings(const SearchResult& result, const SampleLayout& layout, std::span<const AcceptedForm> forms);

    /// As measured. An area is left out if the user has rejected its identifications.
    std::vector<Reading> of(const AcceptedForm& form) const;
    std::vector<IonArea> areas_of(const AcceptedForm& form) const;
    /// For each of the peptide's ions, by assay: normalised, and summed over fractions and spectra.
    std::vector<Profile> profiles_of(const AcceptedForm& form) const;
    /// Stored text on the samples that could not be normalised, or only by a suspect factor.
    const std::vector<std::string>& remarks() const { return remarks_; }

private:
    std::size_t group_of(std::size_t run) const;
    void normalise(std::span<const AcceptedForm> forms);

    const SearchResult& result_;
    const SampleLayout& layout_;
    std::unordered_map<std::string_view, std::vector<std::uint32_t>> ions_by_peptide_;
    std::map<std::size_t, std::vector<double>> factors_; ///< For each fraction or plex, by assay
    std::vector<std::string> remarks_;
};

} // namespace peptail
