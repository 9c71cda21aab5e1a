#pragma once

#include "core/proteins/protein_groups.h"
#include "core/quantification/ion_readings.h"

namespace peptail {

struct PeptideQuantity {
    AcceptedForm form;
    std::optional<std::size_t> protein; ///< An index into Quantities::proteins, if its group is accepted
    bool is_unique = true;              ///< Otherwise it is a razor peptide: it counts for the group with most peptides
    Profile values;                     ///< By sample
    std::size_t transferred = 0;        ///< Its areas that were matched between runs
};

struct ProteinQuantity {
    ProteinGroup group;
    std::vector<std::size_t> peptides; ///< Indices into Quantities::peptides
    Profile values;
    std::vector<std::size_t> spectral_counts;
};

/// How much of each peptide and protein group, as accepted at the usual FDR, each sample has. It points into the
/// result. Without intensities, all values are missing.
class Quantities {
public:
    /// The rows and groups may leave out what the user rejected.
    Quantities(const SearchResult& result, std::span<const PeptideRow> rows, std::span<const ProteinGroup> groups);
    Quantities(const Quantities&) = delete;
    Quantities& operator=(const Quantities&) = delete;

    const SearchResult& result;
    SampleLayout layout;
    std::vector<PeptideQuantity> peptides;
    std::vector<ProteinQuantity> proteins;

    const IonReadings& readings() const { return *readings_; }
    std::string accession(const ProteinQuantity& protein) const {
        return result.accession(protein.group.proteins.front(), false);
    }

private:
    void assign_proteins(std::span<const PeptideRow> rows, std::span<const ProteinGroup> groups);
    std::vector<std::size_t> count_spectra(const ProteinQuantity& protein) const;

    std::unique_ptr<IonReadings> readings_;
};

} // namespace peptail
