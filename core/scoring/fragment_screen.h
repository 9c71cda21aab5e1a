#pragma once

#include "core/database/peptide_index.h"
#include "core/scoring/screened_ions.h"
#include "core/scoring/site_evidence.h"

#include <cstdint>
#include <map>
#include <vector>

namespace peptail {

/// A fragment index, for ranges of tens of thousands of candidates of which only the best matter. It finds those
/// whose light C-terminal ions have most evidence, without looking at the others. It indexes the candidates as they
/// are asked for, and forgets them as the ranges move on, so they should come in order of mass. Each thread needs its
/// own.
class FragmentScreen {
public:
    /// The suffixes that count, by their residues.
    static constexpr int shortest_suffix = IonIndexer::shortest;
    static constexpr int longest_suffix = 11;
    /// Evidence is added in these steps.
    static constexpr float step = screening_step;

    explicit FragmentScreen(const PeptideIndex& index) : index_(index) {}

    /// For each candidate of the range, the evidence for its suffixes, in steps, up to 255. `evidence` must be on the
    /// fine grid.
    std::span<const std::uint8_t> prescores(CandidateRange range, const SiteEvidence& evidence);
    [[deprecated("use prescores()")]] std::span<const std::uint8_t> promises(CandidateRange range,
                                                                             const SiteEvidence& evidence);
    /// Some dozens with the highest prescores, in ascending order.
    std::vector<Candidate> shortlist(CandidateRange range, const SiteEvidence& evidence);

private:
    using Block = ScreenedIons;

    const Block& block(Candidate number, Candidate first_wanted, Candidate last_wanted);
    void fill(Block& block, Candidate number);

    const PeptideIndex& index_;
    std::map<Candidate, Block> blocks_;
    IonIndexer suffixes_{MassGrid::fine(), false, longest_suffix};
    std::vector<std::uint8_t> prescores_;
};

} // namespace peptail
