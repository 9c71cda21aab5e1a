#pragma once

#include "core/spectra/spectrum.h"

#include <deque>
#include <optional>
#include <string_view>

namespace peptail {

/// An MS3 scan, with what its file says of the MS2 spectrum that it came from.
struct Ms3Scan {
    Spectrum scan;
    std::vector<std::string> parent_ids;
    std::vector<double> isolated_mz; ///< At either stage
};

/// Holds MS2 spectra back for as long as their MS3 scans may take to come, and gives each its reporter ions.
class Ms3Linker {
public:
    void add(Spectrum spectrum) { spectra_.push_back(std::move(spectrum)); }
    /// Goes by the parent's ID or, failing that, takes the latest spectrum of the same precursor. False if there is
    /// none.
    bool add(Ms3Scan ms3);
    /// The earliest spectrum, if it has waited long enough or the file is `at_end`.
    std::optional<Spectrum> take(bool at_end);

private:
    std::deque<Spectrum> spectra_;
};

} // namespace peptail
