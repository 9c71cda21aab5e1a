#pragma once

#include "core/settings/search_context.h"
#include "core/spectra/spectrum.h"
#include "core/support/random.h"
#include "tests/suite.h"

#include <QTemporaryDir>
#include <QTest>

#include <filesystem>
#include <functional>

#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                           \
             qPrintable(QString("%1 is not %2").arg(double(actual), 0, 'g', 9).arg(double(expected), 0, 'g', 9)))

#define VERIFY_HOLDS(text, part) QVERIFY2(std::string(text).find(part) != std::string::npos, std::string(text).c_str())

/// For a test that checks a file with another program, which only the Linux build installs.
#ifdef _WIN32
#define NEEDS_PROGRAM(name) QSKIP("It needs " name)
#else
#define NEEDS_PROGRAM(name) static_cast<void>(name)
#endif

namespace peptail::test {

using Path = std::filesystem::path;

Path source_folder();
Path program_folder();
Path shared_data();

/// A temporary folder.
class Folder {
public:
    Path operator/(const std::string& name) const { return Path(folder_.path().toStdString()) / name; }
    Path write(const std::string& name, std::string_view content) const;

private:
    QTemporaryDir folder_;
};

std::string read_text(const Path& path);
std::vector<Spectrum> read_spectra(const Path& path);

/// The message of the exception that `work` throws, or "no error".
std::string error_of(const std::function<void()>& work);

/// Runs `check` once for each instruction set that this processor has.
void on_every_target(const std::function<void()>& check);

std::string random_sequence(Random& random, int length);
std::shared_ptr<ProteinDatabase> database_of(const std::vector<std::string>& sequences);
std::shared_ptr<ProteinDatabase> random_database(std::uint64_t seed, int proteins);

/// A doubly charged spectrum with the peptide's singly charged b and y ions among `noise` weaker peaks.
Spectrum synthetic_spectrum(const Peptide& peptide, Random& random, int noise = 60);
std::string to_mgf(const std::vector<Spectrum>& spectra);

/// Writes spectra.mgf, with one spectrum for each of `count` tryptic peptides, and proteins.fasta, which holds them.
/// Returns the peptides.
std::vector<std::string> write_small_run(const Folder& folder, int count);

} // namespace peptail::test
