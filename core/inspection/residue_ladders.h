#pragma once

#include "core/spectra/peak.h"
#include "core/spectra/tolerance.h"

#include <span>

namespace peptail {

/// Tells, without any database, whether spectra are of peptides: their peaks then form longer ladders with steps of
/// the residues' masses than with steps that no residue has. In noise, each kind is the longer as often as the other.
class LadderCount {
public:
    /// `peaks` are centroided, and ordered by m/z.
    void add(std::span<const Peak> peaks, Tolerance fragment_tolerance);

    /// A lower estimate of the spectra that are of peptides; 0 if chance could give as much.
    int peptide_like() const;

private:
    int real_longer_ = 0;
    int false_longer_ = 0;
};

} // namespace peptail
