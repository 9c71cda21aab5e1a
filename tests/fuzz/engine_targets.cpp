#include "core/calibration/false_hits.h"
#include "core/io/engines/calibration_file.h"
#include "core/io/engines/engine_results.h"
#include "core/io/engines/protein_files.h"
#include "tests/fuzz/target.h"

#include <algorithm>
#include <cmath>

namespace peptail::fuzz {
namespace {

using Path = std::filesystem::path;

// The formats are told apart by content, so their targets differ only in their seeds.
void read_hits(std::string_view /*bytes*/, const Path& file) {
    const auto preview = preview_engine_results(file);
    const auto reported = read_engine_results(file).reported;
    require(preview.reported.score == reported.score, "the preview names the score that is read");
    for (const auto& hit : reported.hits) {
        require(hit.spectrum < reported.spectra.size(), "a hit's spectrum is listed");
        require(std::isfinite(reported.ln_x(hit)), "the effective variable is finite");
        require(std::ranges::all_of(hit.peptide, [](char c) { return c >= 'A' && c <= 'Z'; }), "a peptide is bare");
    }
    require(reported.best_hits().size() == reported.spectra.size(), "each spectrum has a hit");
    require(std::ranges::is_sorted(FalseHits(reported).curve("", 10).y), "the count of false hits rises");
}

const Target pepxml("pepxml", read_hits);
const Target mzidentml("mzidentml", read_hits);
const Target tandem("tandem", read_hits);
const Target sqt("sqt", read_hits);
const Target table("table", read_hits);

const Target calibration("calibration", [](std::string_view /*bytes*/, const Path& file) {
    const auto read = read_calibration(file);
    for (const double score : {0.0, 1e-9, 3.5, 1e300}) {
        require(read.e_value(score, 1e7) > 0 && std::isfinite(read.e_value(score, 1e7)), "an E-value is positive");
    }
});

const Target frequencies("frequencies", [](std::string_view /*bytes*/, const Path& file) {
    require(std::ranges::min(read_frequencies(file)) >= 0, "no frequency is negative");
});

} // namespace
} // namespace peptail::fuzz
