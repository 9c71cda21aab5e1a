#pragma once

#include "core/io/export/vocabulary.h"
#include "core/results/result.h"

#include <string>
#include <vector>

// How other programs find the files and the spectra that a result came from.
namespace peptail {

struct RunSource {
    enum class Reference : std::uint8_t { native_id, position, file_name };

    std::string stem;      ///< Its name without the extension; no two are alike
    std::string extension; ///< With the dot, if there is one
    Term format;
    Term id_format;
    Reference reference = Reference::position;
    std::vector<std::size_t> spectra; ///< Indices into SearchResult::spectra

    /// In the form of `id_format`, like "scan=12" or "index=0".
    std::string reference_to(const SearchedSpectrum& searched) const;
};

/// One for each of SearchResult::runs.
std::vector<RunSource> run_sources(const SearchResult& result);

/// From SCANS, the native ID or the title. Failing those, the spectrum's position in its file, from 1.
std::uint32_t scan_number(const SearchedSpectrum& searched);

/// For each spectrum, "run.00012.00012" by its scan number. Where that repeats, the run's name is numbered.
std::vector<std::string> spectrum_names(const SearchResult& result, std::span<const RunSource> runs);

/// The FASTA files, joined by semicolons, or "unknown" if the results file does not say.
std::string database_name(const SearchResult& result);

/// The FASTA files. Where a results file does not say which protein came from which, one stands for them all.
struct DatabaseSources {
    struct File {
        std::string name;
        std::size_t proteins = 0;
    };

    explicit DatabaseSources(const SearchResult& result);

    /// An index into `files`.
    std::size_t file_of(const Protein& protein) const { return files.size() == 1 ? 0 : protein.file; }

    std::vector<File> files;
};

/// A file's name as the path of a URI.
std::string percent_encoded(std::string_view name);

/// A user's text in a table that has no quoting: on one line, and with an apostrophe in front of a formula.
std::string unquoted_cell(std::string_view text);

} // namespace peptail
