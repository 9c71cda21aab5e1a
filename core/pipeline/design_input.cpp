#include "core/pipeline/design_input.h"

#include "core/io/files/encodings.h"
#include "core/io/inputs/design_file.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>

namespace peptail {
namespace {

/// Beside the design or a run, perhaps as converted.
bool is_at_hand(const std::string& listed, const std::filesystem::path& design, std::span<const Run> runs) {
    const auto name = path_named(listed.substr(listed.find_last_of("/\\") + 1));
    std::vector places{path_named(listed), design.parent_path() / path_named(listed)};
    for (const auto& run : runs) {
        const auto path = path_named(run.path);
        places.insert(places.end(),
                      {path.parent_path() / name, (path.parent_path() / name).replace_extension(path.extension())});
    }
    return std::ranges::any_of(places, [](const auto& place) {
        std::error_code error;
        return std::filesystem::exists(place, error);
    });
}

} // namespace

void take_design(const std::filesystem::path& file, std::span<Run> runs, bool part, Tally& warnings) {
    const auto design = read_design(file);
    const auto unsearched = apply_design(design, runs);
    for (const auto& listed : part ? std::span<const std::string>() : unsearched) {
        if (!design.is_sdrf && !is_at_hand(listed, file, runs)) {
            const int line = std::ranges::find(design.rows, listed, &DesignRow::file)->holds.line;
            throw FileError(file, Message::tr("line {}", line),
                            Message::tr("the file {} is not among the runs, and was not found", listed));
        }
        ++warnings[Stored::tr("files of the design that were not searched")];
    }
}

} // namespace peptail
