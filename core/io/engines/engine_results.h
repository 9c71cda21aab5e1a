#pragma once

#include "core/calibration/reported_hits.h"

#include <filesystem>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace peptail {

/// What is left empty is recognised by its usual names.
struct ImportOptions {
    std::string score;
    std::optional<ScoreKind> kind;
    std::string spectrum_column; ///< These three concern tables alone
    std::string peptide_column;
    std::string protein_column;
};

struct EngineResults {
    ReportedHits reported;
    std::string format;
    std::vector<std::string> scores;  ///< The names of the numbers that the first hit has
    std::vector<std::string> columns; ///< Of a table
    std::string database;             ///< The FASTA file's path as the engine wrote it, if it did
    std::size_t spectra_stated = 0;   ///< How many the engine says that it searched, if it does
    std::vector<std::string> warnings;
};

/// Reads pepXML, mzIdentML, X!Tandem XML, SQT, a Peptail results file or any table, going by the content. A peptide
/// listed again for another protein is one hit. Throws FileError or Cancelled.
EngineResults read_engine_results(const std::filesystem::path& path, const ImportOptions& options = {},
                                  const std::stop_token& stop = {});

/// The same up to the first hit, which is left out. Where no score is recognised, none is chosen.
EngineResults preview_engine_results(const std::filesystem::path& path, const std::stop_token& stop = {});

} // namespace peptail
