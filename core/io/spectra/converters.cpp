#include "core/io/spectra/converters.h"

#include "core/io/files/encodings.h"
#include "core/io/files/file_kind.h"
#include "core/support/child_process.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <optional>
#include <random>
#include <span>

namespace peptail {
namespace {

namespace fs = std::filesystem;

#ifdef _WIN32
constexpr const char* path_separator = ";";
constexpr std::array program_suffixes = {".exe"}; // A batch file would go through the Command Prompt.
#else
constexpr const char* path_separator = ":";
constexpr std::array program_suffixes = {"", ".sh"};
#endif

fs::path whole_name(const fs::path& file) {
    return fs::absolute(file.has_filename() ? file : file.parent_path());
}

std::string lower_extension(const fs::path& file) {
    return to_lower(path_text(whole_name(file).extension()));
}

/// Waters has folders of that name.
bool is_thermo_raw(const fs::path& file) {
    std::error_code error;
    return lower_extension(file) == ".raw" && !fs::is_directory(file, error);
}

bool is_thermo_parser(const fs::path& program) {
    return to_lower(path_text(program.filename())).starts_with("thermorawfileparser");
}

std::vector<fs::path> entries_of(const fs::path& folder) {
    std::error_code error;
    std::vector<fs::path> entries(fs::directory_iterator(folder, error), {});
    std::ranges::sort(entries, std::greater()); // The newest version first
    return entries;
}

/// Those on the PATH, and those that ProteoWizard's installers make on Windows.
std::vector<fs::path> program_folders() {
    const auto variable = [](const char* name) {
        const char* value = std::getenv(name); // NOLINT(concurrency-mt-unsafe)
        return std::string_view(value != nullptr ? value : "");
    };
    std::vector<fs::path> folders;
    std::ranges::transform(split(variable("PATH"), path_separator), std::back_inserter(folders), path_named);
    for (const auto& [name, within] : {std::pair("ProgramFiles", "ProteoWizard"), {"LOCALAPPDATA", "Apps"}}) {
        if (!variable(name).empty()) {
            std::ranges::copy(entries_of(path_named(variable(name)) / within), std::back_inserter(folders));
        }
    }
    std::erase_if(folders, [](const fs::path& folder) { return folder.is_relative(); });
    return folders;
}

std::optional<fs::path> converter_in(std::span<const fs::path> folders, const fs::path& file) {
    for (const std::string name : {"ThermoRawFileParser", "thermorawfileparser", "msconvert"}) {
        for (const auto& folder : is_thermo_parser(name) && !is_thermo_raw(file) ? folders.first(0) : folders) {
            for (const char* suffix : program_suffixes) {
                if (std::error_code error; fs::is_regular_file(folder / (name + suffix), error)) {
                    return folder / (name + suffix);
                }
            }
        }
    }
    return std::nullopt;
}

/// msconvert takes each name for a pattern. Windows allows no wildcard in a name.
fs::path as_literal_pattern(const fs::path& file) {
#ifdef _WIN32
    return file;
#else
    std::string pattern;
    for (const char c : file.native()) {
        pattern.append(std::string_view("*?[\\").find(c) != std::string_view::npos ? 1 : 0, '\\') += c;
    }
    return pattern;
#endif
}

/// Follows what a converter prints: its progress, and the last lines, which have any error.
class ConverterOutput {
public:
    void take(std::string_view text) {
        for (const char c : text) {
            if (c == '\n' || c == '\r' || line_.size() > longest_line) {
                end_line();
            } else {
                line_ += c;
            }
        }
    }
    double share_done() const { return share_done_; }
    std::string last_words() {
        end_line();
        return as_utf8(fmt::to_string(fmt::join(last_lines_, " ")));
    }

private:
    static constexpr std::size_t longest_line = 400;
    static constexpr std::size_t kept_lines = 4;

    /// msconvert counts like "120/4000", and ThermoRawFileParser like "30%".
    void end_line() {
        const auto line = trim(line_);
        const auto word = line.substr(line.find_last_of(" \t") + 1);
        const auto slash = word.find('/');
        const auto done = parse_number<double>(word.substr(0, std::min(slash, word.find('%'))));
        const auto all = word.ends_with('%')               ? 100
                         : slash != std::string_view::npos ? parse_number<double>(word.substr(slash + 1)).value_or(0)
                                                           : 0;
        if (done && all > 0) {
            share_done_ = std::clamp(*done / all, 0.0, 1.0);
        } else if (!line.empty()) {
            last_lines_.emplace_back(line);
        }
        if (last_lines_.size() > kept_lines) {
            last_lines_.pop_front();
        }
        line_.clear();
    }

    std::string line_;
    std::deque<std::string> last_lines_;
    double share_done_ = 0;
};

} // namespace

bool needs_converter(const fs::path& file) {
    constexpr std::array open_formats = {".mzmlb", ".mz5", ".cms2", ".bms2"};
    const bool is_vendors = kind_of_name(file) == FileKind::vendor;
    if (std::error_code error;
        !fs::exists(file, error) || !(is_vendors || std::ranges::count(open_formats, lower_extension(file)) > 0)) {
        return false;
    }
    return kind_of_file(file) == (is_vendors ? FileKind::vendor : FileKind::unknown);
}

fs::path find_converter(const fs::path& file, const fs::path& chosen) {
    auto folders = program_folders();
    if (std::error_code error; fs::is_directory(chosen, error)) {
        folders.insert(folders.begin(), fs::absolute(chosen));
    } else if (!chosen.empty()) {
        const bool is_known =
            is_thermo_parser(chosen) || to_lower(path_text(chosen.filename())).starts_with("msconvert");
        if (!is_known || !fs::is_regular_file(chosen, error)) {
            throw SettingError(Message::tr(
                "converter must be the path of msconvert or ThermoRawFileParser, and {} is not", path_text(chosen)));
        }
        if (!is_thermo_parser(chosen) || is_thermo_raw(file)) {
            return fs::absolute(chosen);
        }
    }
    if (const auto found = converter_in(folders, file)) {
        return *found;
    }
    throw FileError(
        file,
        Message::tr("it needs a converter, and none was found; install {}, or give its path in the setting converter",
                    is_thermo_raw(file) ? "ThermoRawFileParser / ProteoWizard msconvert" : "ProteoWizard msconvert"));
}

std::vector<fs::path> converter_arguments(const fs::path& converter, const fs::path& file, const fs::path& folder) {
    auto input = whole_name(file); // So it cannot be taken for an option.
    if (is_thermo_parser(converter)) {
        return {fs::path("-i=") += input, fs::path("-o=") += folder, "-f=1"};
    }
    if (lower_extension(input) == ".tdf" || lower_extension(input) == ".baf") {
        input = input.parent_path();
    }
    std::vector<fs::path> arguments{as_literal_pattern(input), "--outdir", folder, "--mzML", "--zlib", "--verbose"};
    if (kind_of_name(file) == FileKind::vendor) {
        arguments.insert(arguments.end(), {"--filter", "peakPicking vendor msLevel=1-"});
    }
    if (std::error_code error; fs::exists(input / "analysis.tdf", error)) {
        arguments.emplace_back("--combineIonMobilitySpectra");
    }
    return arguments;
}

ConvertedRun::TemporaryFolder::TemporaryFolder() {
    std::error_code error;
    const auto parent = fs::temp_directory_path(error);
    std::random_device random;
    while (!error &&
           !fs::create_directory(path = parent / fmt::format("peptail-{:08x}{:08x}", random(), random()), error)) {
    }
    if (error) {
        throw FileError(parent,
                        Message::tr("no temporary folder can be made for a converted run: {}", error.message()));
    }
    fs::permissions(path, fs::perms::owner_all, error);
}

ConvertedRun::TemporaryFolder::~TemporaryFolder() {
    std::error_code error;
    fs::remove_all(path, error);
}

ConvertedRun::ConvertedRun(const fs::path& converter, const fs::path& file, const std::function<void(double)>& report,
                           const std::stop_token& stop) {
    ConverterOutput output;
    report(0);
    const auto follow = [&](std::string_view text) {
        output.take(text);
        report(output.share_done());
    };
    const int status = run_program(converter, converter_arguments(converter, file, folder_.path), follow, stop);
    auto written = entries_of(folder_.path);
    std::erase_if(written, [](const fs::path& one) { return lower_extension(one) != ".mzml"; });
    if (status != 0 || written.empty()) {
        throw FileError(file, Message::tr("{} could not convert it, and ended with status {}: {}",
                                          path_text(converter.filename()), status, output.last_words()));
    }
    if (written.size() > 1) {
        throw FileError(file,
                        Message::tr("it holds {} runs; convert it with msconvert, and search those", written.size()));
    }
    mzml_ = written.front();
}

} // namespace peptail
