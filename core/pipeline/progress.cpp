#include "core/pipeline/progress.h"

#include <fmt/format.h>

namespace peptail {

std::string describe(const Progress& progress) {
    switch (progress.stage) {
    case Progress::Stage::reading_proteins:
        return "Reading proteins";
    case Progress::Stage::digesting:
        return "Digesting proteins";
    case Progress::Stage::detecting_instrument:
        return "Measuring the instrument's accuracy";
    case Progress::Stage::searching:
        return fmt::format("Searching: {} spectra, {:.0f}%", progress.spectra_done, 100 * progress.fraction);
    case Progress::Stage::rescoring:
        return "Rescoring";
    case Progress::Stage::seeking_coeluted:
        return fmt::format("Looking for co-eluted peptides: {:.0f}%", 100 * progress.fraction);
    default:
        return "Writing results";
    }
}

} // namespace peptail
