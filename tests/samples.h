#pragma once

#include "core/pipeline/search_job.h"
#include "core/survey/survey_scan.h"
#include "tests/support.h"

#include <QString>

// Spectra in each format that Peptail reads, and a way to run other programs on what it writes.
namespace peptail::test {

struct XmlStyle {
    bool doubles = true;
    bool zlib = false;
    bool numpress = false; ///< mzML only
};

/// Scans are numbered from 1. The XML formats have a survey scan, 0, before them.
std::string to_ms2(const std::vector<Spectrum>& spectra);
std::string to_dta(const std::vector<Spectrum>& spectra);
std::string to_pkl(const std::vector<Spectrum>& spectra);
std::string to_mzml(const std::vector<Spectrum>& spectra, XmlStyle style = {});
std::string to_mzxml(const std::vector<Spectrum>& spectra, XmlStyle style = {});

/// The scans and spectra in the order of their times. A spectrum's MS3 scan comes after the next spectrum, and names
/// its parent only if `with_references`.
std::string to_mzml(const std::vector<SurveyScan>& scans, const std::vector<Spectrum>& spectra,
                    bool with_references = true);

/// Reads a file of spectra to its end.
Tally warnings_of(const Path& spectra);

std::string gzipped(std::string_view bytes);
std::string replaced(std::string text, std::string_view from, std::string_view to);

#ifdef _WIN32
inline constexpr auto awkward_fasta_name = "my &db;.fasta"; // No name may have < or > there.
#else
inline constexpr auto awkward_fasta_name = "my <db>.fasta";
#endif

/// Writes two runs and a database with awkward names and titles, and gives a search of them with modifications of
/// every kind. Each spectrum's best hit is the peptide that it was made from.
SearchRequest write_awkward_search(const Folder& folder);

struct Outcome {
    int status = 0; ///< −1 if a signal ended the program
    std::string error;
};

/// `prepare` runs in the child before the program does. A `signal` is sent after `delay_ms`.
struct Conditions {
    std::function<void()> prepare;
    int signal = 0;
    int delay_ms = 0;
};

/// Runs a program, peptail-cli or one on the PATH, in `folder`.
Outcome run_in(const Folder& folder, const QString& command, const Conditions& conditions = {});

} // namespace peptail::test
