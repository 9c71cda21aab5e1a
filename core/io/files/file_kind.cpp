#include "core/io/files/file_kind.h"

#include "core/io/files/encodings.h"
#include "core/io/files/peak_text.h"
#include "core/io/files/text_source.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <utility>

namespace peptail {
namespace {

namespace fs = std::filesystem;

FileKind kind_of_xml(std::string_view start) {
    auto first = std::pair(std::string_view::npos, FileKind::unknown);
    for (const auto& [tag, kind] :
         {std::pair("<mzML", FileKind::mzml), std::pair(":mzML ", FileKind::mzml), std::pair("<mzXML", FileKind::mzxml),
          std::pair(":mzXML ", FileKind::mzxml), std::pair("<msRun", FileKind::mzxml)}) {
        first = std::min(first, {start.find(tag), kind});
    }
    return first.second;
}

/// From the first line that is not a comment, a title or a key.
FileKind kind_of_numbers(std::string_view line, FileKind named) {
    const auto first = take_field(line);
    const auto second = take_field(line);
    const auto third = take_field(line);
    if (!parse_decimal(first)) {
        return FileKind::unknown;
    }
    if (parse_decimal(second) && likely_charge(third)) {
        return FileKind::pkl;
    }
    if (likely_charge(second) && !parse_decimal(third)) {
        return FileKind::dta;
    }
    return named == FileKind::dta || named == FileKind::pkl ? named : FileKind::unknown;
}

/// Whether the text is H lines alone, as a blank run is in MS2.
bool is_ms2_header(std::string_view text) {
    bool any = false;
    while (!text.empty()) {
        const auto line = trim(take_field(text, "\r\n"));
        if (!line.empty() && !line.starts_with("H\t")) {
            return false;
        }
        any = any || !line.empty();
    }
    return any;
}

/// S, the first scan, and more.
bool is_ms2_scan_line(std::string_view line) {
    if (!equal_ignoring_case(take_field(line), "S")) {
        return false;
    }
    const auto first_scan = parse_number<double>(take_field(line));
    return first_scan && !take_field(line).empty();
}

/// The name with each number padded, so that scan 9 sorts before scan 10.
std::string sorting_key(std::string_view name) {
    std::string key;
    while (!name.empty()) {
        const auto digits = std::min(name.find_first_not_of("0123456789"), name.size());
        constexpr std::size_t padded_digits = 12;
        if (digits > 0 && digits < padded_digits) {
            key.append(padded_digits - digits, '0');
        }
        const auto taken = std::max<std::size_t>(digits, 1);
        key += name.substr(0, taken);
        name.remove_prefix(taken);
    }
    return key;
}

} // namespace

FileKind kind_of_name(const fs::path& name) {
    static const std::map<std::string, FileKind> kinds = {
        {".mzml", FileKind::mzml},    {".mzxml", FileKind::mzxml}, {".mgf", FileKind::mgf},
        {".ms2", FileKind::ms2},      {".dta", FileKind::dta},     {".pkl", FileKind::pkl},
        {".raw", FileKind::vendor},   {".d", FileKind::vendor},    {".wiff", FileKind::vendor},
        {".wiff2", FileKind::vendor}, {".tdf", FileKind::vendor},  {".baf", FileKind::vendor}};
    const auto extension = [](const fs::path& path) { return to_lower(path_text(path.extension())); };
    const auto file = name.has_filename() ? name : name.parent_path();
    const auto found = kinds.find(extension(extension(file) == ".gz" ? file.stem() : file));
    return found == kinds.end() ? FileKind::unknown : found->second;
}

FileKind kind_of_text(std::string_view start, const fs::path& name) {
    const auto named = kind_of_name(name);
    if (start.starts_with("SQLite format 3")) {
        return named == FileKind::vendor ? named : FileKind::results; // Bruker's .tdf is SQLite too.
    }
    if (start.substr(0, 1024).find('\0') != std::string_view::npos) {
        return FileKind::unknown;
    }
    if (trim(start).starts_with('<')) {
        return kind_of_xml(start);
    }
    if (is_ms2_header(start)) {
        return FileKind::ms2;
    }
    const bool goes_on = start.size() > 100'000; // Then MGF's first spectrum may be still to come.
    std::string_view first_data;
    while (!start.empty()) {
        const auto line = trim(take_field(start, "\r\n"));
        if (line.starts_with('>')) {
            return FileKind::fasta;
        }
        if (equal_ignoring_case(line, "BEGIN IONS")) {
            return FileKind::mgf;
        }
        if (is_ms2_scan_line(line)) {
            return FileKind::ms2;
        }
        if (first_data.empty() && !is_comment(line) && !line.starts_with('=') && key_and_value(line).first.empty()) {
            first_data = line;
        }
    }
    const auto kind = kind_of_numbers(first_data, named);
    return named == FileKind::mgf && (goes_on || kind == FileKind::unknown) ? named : kind;
}

FileKind kind_of_file(const fs::path& path) {
    std::error_code error;
    if (!fs::exists(path, error)) {
        return FileKind::unknown;
    }
    FileKind kind = FileKind::unknown;
    try {
        if (fs::is_regular_file(path, error)) {
            kind = kind_of_text(TextSource(path).peek(), path);
        } else if (fs::is_directory(path, error) && !dta_files_in(path).empty()) {
            kind = FileKind::dta;
        }
    } catch (const FileError&) {
        kind = FileKind::unknown;
    }
    return kind == FileKind::unknown && kind_of_name(path) == FileKind::vendor ? FileKind::vendor : kind;
}

std::vector<fs::path> dta_files_in(const fs::path& folder) {
    std::map<std::pair<std::string, std::string>, fs::path> sorted;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
        if (const auto name = path_text(entry->path().filename());
            !name.starts_with('.') && kind_of_name(entry->path()) == FileKind::dta) {
            sorted[{sorting_key(name), name}] = entry->path();
        }
    }
    if (error) {
        throw FileError(folder, Message::tr("it cannot be opened: {}", error.message()));
    }
    std::vector<fs::path> files;
    files.reserve(sorted.size());
    for (auto& entry : sorted) {
        files.push_back(std::move(entry.second));
    }
    return files;
}

} // namespace peptail
