#pragma once

#include "core/calibration/report.h"
#include "core/inspection/result_inspector.h"
#include "core/pipeline/progress.h"

#include <cstdint>
#include <vector>

namespace peptail {

struct CheckOptions {
    std::vector<Method> methods; ///< Each gives a curve; none means the search's own
    std::uint64_t residues = 0;  ///< 0 means 10⁷, or fewer where the settings make many peptides of them
    std::uint64_t seed = 1;
    std::size_t most_spectra = 10'000; ///< As Alves et al. (2007) advise. They are spread evenly over the run.
    double highest_e = 1;
    std::size_t databases = 1; ///< With the seeds from `seed` on. Their hits are pooled, to judge smaller E-values.
};

/// Searches the file's spectra, with its settings, against a random database without the peptides that it
/// identified, and tests the E-values on what is found. No other file is read. Throws SettingError or Cancelled.
CalibrationReport check_results(const ResultsFile& file, const CheckOptions& options, const JobControl& control = {});

} // namespace peptail
