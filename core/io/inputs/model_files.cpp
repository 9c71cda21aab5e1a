#include "core/io/inputs/model_files.h"

#include "core/io/files/text_source.h"
#include "core/io/spectra/labelled_spectra.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <stdexcept>

namespace peptail {
namespace {

/// Undoes what a spreadsheet does to a table of names and numbers: quotes, other separators and decimal commas.
std::string as_plain_table(std::string_view text) {
    std::string table;
    for (const auto line : split(text, "\n")) {
        const bool commas_separate = line.find_first_of("\t;") == std::string_view::npos;
        if (const auto cells = split(line, commas_separate ? " \"," : " \"\t;"); !cells.empty()) {
            table += fmt::format("{}\n", fmt::join(cells, "\t"));
        }
    }
    std::ranges::replace(table, ',', '.');
    return table;
}

} // namespace

FragmentModel read_fragment_model(const std::filesystem::path& path) {
    try {
        return parse_fragment_model(as_plain_table(read_small_text(path)));
    } catch (const std::invalid_argument& error) {
        throw FileError(path, error.what());
    }
}

SpectralLibrary read_spectral_library(const std::filesystem::path& path, Tolerance tolerance, Tally& warnings) {
    auto entries = read_msp(path);
    if (const auto unusable = std::erase_if(entries, std::not_fn(fits_precursor)); unusable > 0) {
        warnings[Stored::tr("library entries left out for an unknown modification, a wrong mass or too few peaks")] =
            unusable;
    }
    if (entries.empty()) {
        throw FileError(path,
                        Message::tr("it has no MSP entry with a Name like PEPTIDEK/2 whose mass fits its precursor"));
    }
    return {entries, tolerance};
}

} // namespace peptail
