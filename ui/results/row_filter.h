#pragma once

#include "core/inspection/result_tables.h"

#include <optional>
#include <vector>

namespace peptail::ui {

/// What the user has chosen to see in the tables, but for the text to find.
struct RowFilter {
    enum class Show : std::uint8_t { targets, both, decoys, coeluted, poor_fits, accepted, rejected, noted };
    enum class Contaminants : std::uint8_t { with, without, only };

    double fdr = usual_fdr;
    Show show = Show::targets;
    std::optional<std::size_t> only_peptide;
    std::optional<std::size_t> only_group;
    int fewest_peptides = 1; ///< This and the next are for proteins alone.
    Contaminants contaminants = Contaminants::with;
    std::optional<ShiftRange> only_shifts;

    bool is_of_verdicts() const { return show >= Show::accepted; }
};

/// For each item of the three tables, whether it is listed.
struct KeptRows {
    std::vector<bool> psms;
    std::vector<bool> peptides;
    std::vector<bool> groups;
};

KeptRows keep_rows(const ResultTables& tables, const Reviews& reviews, const RowFilter& filter);

} // namespace peptail::ui
