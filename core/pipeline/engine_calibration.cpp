#include "core/pipeline/engine_calibration.h"

#include "core/calibration/accuracy.h"
#include "core/calibration/mixture.h"
#include "core/calibration/real_database.h"
#include "core/io/engines/protein_files.h"
#include "core/io/engines/report_tables.h"
#include "core/io/files/encodings.h"
#include "core/io/files/file_kind.h"
#include "core/pipeline/output_folder.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>

namespace peptail {
namespace {

namespace fs = std::filesystem;

ReportedHits load_search(const EngineFile& file, bool needs_size, std::vector<std::string>& warnings,
                         const std::stop_token& stop) {
    auto results = read_engine_results(file.path, file.options, stop);
    auto& reported = results.reported;
    std::ranges::move(results.warnings, std::back_inserter(warnings));
    if (file.residues > 0) {
        reported.residues = file.residues;
    } else if (needs_size) {
        reported.residues = named_database_size(file.path, results, stop);
    }
    if (needs_size && reported.residues == 0) {
        throw SettingError(Message::tr("{} names no FASTA file that can be found, so give its database's residues",
                                       path_text(file.path)));
    }
    if (file.spectra > 0 && file.spectra < reported.spectra.size()) {
        throw SettingError(Message::tr("{} lists {} spectra, more than the {} said to be searched",
                                       path_text(file.path), reported.spectra.size(), file.spectra));
    }
    if (file.spectra == 0 && results.spectra_stated > 2 * reported.spectra.size()) {
        warnings.push_back(Message::tr("{} lists only {} of the {} spectra searched. If the rest were left out for a "
                                       "poor score, give the number of spectra.",
                                       reported.name, reported.spectra.size(), results.spectra_stated));
    }
    reported.spectra_searched = file.spectra;
    return std::move(reported);
}

/// The calibration's score is read, unless the user names its column.
EngineFile with_score_of(const Calibration& calibration, EngineFile file) {
    if (file.options.score.empty()) {
        file.options.score = calibration.score;
        file.options.kind = calibration.kind;
    }
    return file;
}

/// In English, as the origin is, so that the window can translate both.
std::string origin_finding(const Calibration& calibration) {
    return Stored::tr("The calibration: {:s}", calibration.origin);
}

} // namespace

double named_database_size(const fs::path& results_path, const EngineResults& results, const std::stop_token& stop) {
    if (results.reported.residues > 0) {
        return results.reported.residues;
    }
    const auto folder = results_path.parent_path();
    const auto& named = results.database;
    for (const auto& path :
         {folder / path_named(named), folder / path_named(named.substr(named.find_last_of("/\\") + 1))}) {
        if (std::error_code error; fs::is_regular_file(path, error) && kind_of_file(path) == FileKind::fasta) {
            const auto size = measure_fasta(path, stop);
            return size.residues * (results.reported.has_decoys() && !size.has_decoys ? 2 : 1);
        }
    }
    return 0;
}

std::vector<ReportedHits> load_searches(std::span<const EngineFile> files, bool needs_size,
                                        std::vector<std::string>& warnings, const std::stop_token& stop) {
    std::vector<ReportedHits> searches;
    for (const auto& file : files) {
        auto& search = searches.emplace_back(load_search(file, needs_size, warnings, stop));
        if (std::ranges::count(files, file.path, &EngineFile::path) > 1) {
            search.name += ", " + search.score;
        } else if (std::ranges::count(files, file.path.filename(),
                                      [](const auto& one) { return one.path.filename(); }) > 1) {
            search.name = path_text(file.path);
        }
    }
    return searches;
}

CalibrationFit calibrate_engine(std::span<const EngineFile> files, double highest_e, const std::stop_token& stop) {
    std::vector<std::string> warnings;
    auto fit = fit_calibration(load_searches(files, true, warnings, stop), highest_e);
    std::ranges::move(warnings, std::back_inserter(fit.report.warnings));
    return fit;
}

CalibrationReport verify_engine(std::span<const EngineFile> files, const std::optional<Calibration>& calibration,
                                double highest_e, const std::stop_token& stop) {
    check_highest_e(highest_e);
    std::vector<EngineFile> chosen;
    for (const auto& file : files) {
        chosen.push_back(calibration ? with_score_of(*calibration, file) : file);
    }
    CalibrationReport report;
    std::size_t spectra = 0;
    for (const auto& search : load_searches(chosen, calibration.has_value(), report.warnings, stop)) {
        spectra = std::max(spectra, search.spectrum_count());
        if (search.kind != ScoreKind::e_value && !calibration) {
            throw SettingError(Message::tr("{} in {} is no E-value, so it can be tested only with a calibration",
                                           search.score, search.name));
        }
        const auto after = calibration ? calibrated(search, *calibration, report.warnings) : ReportedHits();
        const auto doubt = suspect_real_database(search.kind == ScoreKind::e_value ? search : after);
        if (doubt) {
            report.findings.push_back(*doubt);
        }
        const auto test = [&](const ReportedHits& hits) {
            const auto name = doubt ? Message::tr("{}, if every hit is false", hits.name) : hits.name;
            add_accuracy(report, name, FalseHits(hits), highest_e);
        };
        if (search.kind == ScoreKind::e_value) {
            test(search);
        }
        if (calibration) {
            test(after);
        }
    }
    add_guides(report, spectra, highest_e);
    if (calibration) {
        report.findings.push_back(origin_finding(*calibration));
    }
    return report;
}

CalibrationReport apply_calibration(const EngineFile& file, const Calibration& calibration, const fs::path& target,
                                    const std::stop_token& stop) {
    refuse_to_overwrite({&file.path, 1}, target);
    CalibrationReport report;
    const auto search = load_search(with_score_of(calibration, file), true, report.warnings, stop);
    const auto after = calibrated(search, calibration, report.warnings);
    const PendingFile table(target);
    write_calibrated_hits(search, calibration, table, stop);
    table.commit();
    report.findings.push_back(Message::tr("{} holds {} hits of {} spectra, with E-values for {:.3g} residues.",
                                          path_text(target), search.hits.size(), search.spectra.size(),
                                          search.residues));
    report.findings.push_back(origin_finding(calibration));
    add_pfd_curves(report, after, nullptr);
    return report;
}

} // namespace peptail
