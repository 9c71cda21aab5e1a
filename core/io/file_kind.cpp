#include "core/io/file_kind.h"

#include "core/io/text_source.h"
#include "core/support/errors.h"
#include "core/support/text.h"

namespace peptail {
namespace {

std::string extension_of(const std::filesystem::path& path) {
    return to_lower((path.has_filename() ? path : path.parent_path()).extension().string());
}

} // namespace

FileKind kind_of_text(std::string_view start, const std::filesystem::path& name) {
    if (start.starts_with("SQLite format 3")) {
        return FileKind::results;
    }
    if (start.substr(0, 1024).find('\0') != std::string_view::npos) {
        return FileKind::unknown;
    }
    if (trim(start).starts_with('<')) {
        const bool mzml =
            start.find("<mzML") != std::string_view::npos || start.find(":mzML ") != std::string_view::npos;
        return mzml ? FileKind::mzml : FileKind::unknown;
    }
    while (!start.empty()) {
        const auto line = trim(take_field(start, "\r\n"));
        if (line.starts_with('>')) {
            return FileKind::fasta;
        }
        if (equal_ignoring_case(line, "BEGIN IONS")) {
            return FileKind::mgf;
        }
        if (const auto fields = split(line);
            fields.size() >= 3 && fields[0] == "S" && parse_number<double>(fields[1])) {
            return FileKind::ms2;
        }
    }
    return extension_of(name) == ".mgf" ? FileKind::mgf : FileKind::unknown;
}

FileKind kind_of_file(const std::filesystem::path& path) {
    FileKind kind = FileKind::unknown;
    try {
        kind = kind_of_text(TextSource(path).peek(), path);
    } catch (const FileError&) {
        if (std::error_code error; !std::filesystem::exists(path, error)) {
            return FileKind::unknown;
        }
    }
    return kind == FileKind::unknown && has_vendor_name(path) ? FileKind::vendor : kind;
}

bool has_vendor_name(const std::filesystem::path& path) {
    const auto extension = extension_of(path);
    return extension == ".raw" || extension == ".d" || extension == ".wiff" || extension == ".wiff2";
}

} // namespace peptail
