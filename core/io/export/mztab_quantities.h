#pragma once

#include "core/io/export/quantity_rows.h"
#include "core/io/files/text_output.h"

namespace peptail {

/// What mzTab says of quantities. Each sample is a study variable, and each run or channel an assay.
class MztabQuantities {
public:
    /// The result must have intensities.
    explicit MztabQuantities(const ExportSource& source);

    void write_metadata(TextOutput& out) const;
    /// For "protein" or "peptide". Each heading and cell has a tab before it.
    std::string headings(std::string_view level) const;
    std::string cells(const Profile& values) const;
    /// They are null for a group that is not quantified.
    std::string cells(const ProteinGroup& group) const;
    const ExportedQuantities& rows() const { return quantities_; }

private:
    ExportedQuantities quantities_;
    std::map<std::uint32_t, const Profile*> by_leader_;
};

} // namespace peptail
