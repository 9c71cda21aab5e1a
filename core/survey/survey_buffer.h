#pragma once

#include "core/survey/survey_scan.h"

#include <deque>
#include <optional>

namespace peptail {

/// Holds a file's MS2 spectra back until the MS1 scans after them have come, and gives each its survey window.
/// It keeps only a few scans at a time. What a spectrum gets does not depend on how early the scans come in.
class SurveyBuffer {
public:
    /// In the order of the file. A scan must come no later than the spectra that follow it.
    void add(SurveyScan scan);
    void add(Spectrum spectrum);
    /// The earliest spectrum, if its scans are all there or the file is `at_end`.
    std::optional<Spectrum> take(bool at_end);

private:
    /// The scans of the spectrum's FAIMS voltage that are near it in the file and in time. Empty if more may come.
    std::optional<std::vector<const SurveyScan*>> scans_around(const Spectrum& spectrum, bool at_end) const;
    void drop_passed_scans();

    std::deque<SurveyScan> scans_;
    std::deque<Spectrum> spectra_;
    std::size_t taken_ = 0;
};

} // namespace peptail
