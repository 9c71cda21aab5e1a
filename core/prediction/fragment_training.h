#pragma once

#include "core/prediction/fragment_network.h"

namespace peptail {

struct FragmentExample {
    Peptide peptide;
    int charge = 0;
    std::vector<SiteIons> sites;
};

/// Spectra that were acquired and annotated alike.
struct FragmentExamples {
    FragmentSource source;
    IonKindSet annotated = IonKindSet().set(); ///< Nothing is learned of the other kinds,
    int shortest_ion = 1;                      ///< nor of ions with fewer residues.
    std::vector<FragmentExample> spectra;
};

/// Minimises the angle between predicted and observed intensities, plus that between their roots.
/// Some set must have a spectrum.
Network fit_fragment_network(std::span<const FragmentExamples> sets, std::size_t steps = 25'000);

/// The offsets to the network's first layer that suit a run's spectra, by the same loss. They are few beside the
/// ions that they are fitted to, so they learn the instrument and not the peptides.
std::vector<float> fit_adaptation(const Network& network, const FragmentExamples& run);

} // namespace peptail
