#pragma once

#include "core/calibration/calibration_fit.h"
#include "core/io/engines/engine_results.h"

#include <filesystem>
#include <optional>
#include <span>
#include <stop_token>

// The workbench's steps on files of any engine. Each throws FileError, SettingError or Cancelled.
namespace peptail {

struct EngineFile {
    std::filesystem::path path;
    ImportOptions options;
    /// Of the database. If 0, they are counted in the FASTA file that the results name.
    double residues = 0;
    /// How many had a candidate, for an engine that lists only those with a good hit.
    std::size_t spectra = 0;
};

/// The size of the database that the results name, if it lies there or beside them; otherwise 0. Decoys that the
/// engine made for itself count too.
double named_database_size(const std::filesystem::path& results_path, const EngineResults& results,
                           const std::stop_token& stop = {});

/// Reads the files, and gives them names that tell them apart.
std::vector<ReportedHits> load_searches(std::span<const EngineFile> files, bool needs_size,
                                        std::vector<std::string>& warnings, const std::stop_token& stop);

/// Fits a calibration to searches of random databases.
CalibrationFit calibrate_engine(std::span<const EngineFile> files, double highest_e, const std::stop_token& stop = {});

/// Tests the E-values of searches of random databases: the engine's own if it has any, and the calibrated ones.
CalibrationReport verify_engine(std::span<const EngineFile> files, const std::optional<Calibration>& calibration,
                                double highest_e, const std::stop_token& stop = {});

/// Writes the file's hits with their calibrated E-values as a table.
CalibrationReport apply_calibration(const EngineFile& file, const Calibration& calibration,
                                    const std::filesystem::path& target, const std::stop_token& stop = {});

} // namespace peptail
