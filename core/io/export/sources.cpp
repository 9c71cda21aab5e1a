#include "core/io/export/sources.h"

#include "core/io/files/file_kind.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>
#include <unordered_map>

namespace peptail {
namespace {

constexpr Term by_position{1000774, "multiple peak list nativeID format"};
constexpr Term by_file_name{1000775, "single peak list nativeID format"};
constexpr Term by_scan{1000776, "scan number only nativeID format"};
/// For the IDs of every vendor. Under most of the vendors' own terms, PRIDE looks a spectrum up by its title.
constexpr Term by_mzml_id{1001530, "mzML unique identifier"};

/// A results file keeps a run's name and not its format. Of the formats, only the XML ones declare a peak mode.
FileKind kind_of_run(const std::string& name, const Spectrum* first) {
    const auto named = kind_of_name(name);
    if (first != nullptr && first->mode != PeakMode::undeclared) {
        return named == FileKind::mzxml ? named : FileKind::mzml;
    }
    if (named != FileKind::unknown && named != FileKind::vendor) {
        return named;
    }
    return first != nullptr && kind_of_name(first->id) == FileKind::dta ? FileKind::dta : FileKind::mgf;
}

void name_formats(const SearchResult& result, const std::string& name, RunSource& run) {
    using enum RunSource::Reference;
    const Spectrum* first = run.spectra.empty() ? nullptr : &result.spectra[run.spectra.front()].spectrum;
    const auto ids_differ = [&] {
        std::set<std::string_view> ids;
        return std::ranges::all_of(run.spectra,
                                   [&](auto index) { return ids.insert(result.spectra[index].spectrum.id).second; });
    };
    const auto choose = [&](Term format, RunSource::Reference reference, Term id_format) {
        run.format = format;
        run.reference = reference;
        run.id_format = reference == position ? by_position : id_format;
    };
    switch (kind_of_run(name, first)) {
    case FileKind::mzml:
        return choose({1000584, "mzML format"}, native_id, by_mzml_id);
    case FileKind::mzxml:
        return choose({1000566, "ISB mzXML format"}, native_id, by_scan);
    case FileKind::ms2:
        return choose({1001466, "MS2 format"}, ids_differ() ? native_id : position, by_scan);
    case FileKind::dta:
        return choose({1000613, "DTA format"},
                      kind_of_name(name) != FileKind::dta && ids_differ() ? file_name : position, by_file_name);
    case FileKind::pkl:
        return choose({1000565, "Micromass PKL format"}, position, {});
    default:
        return choose({1001062, "Mascot MGF format"}, position, {});
    }
}

std::string without_extension(const std::string& name) {
    const auto dot = name.rfind('.');
    return dot > name.rfind('/') + 1 ? name.substr(0, dot) : name;
}

std::optional<std::uint32_t> leading_number(std::string_view text) {
    return parse_number<std::uint32_t>(text.substr(0, text.find_first_not_of("0123456789")));
}

} // namespace

std::string RunSource::reference_to(const SearchedSpectrum& searched) const {
    if (reference == Reference::position) {
        return fmt::format("index={}", searched.index);
    }
    return reference == Reference::file_name ? "file=" + searched.spectrum.id : searched.spectrum.id;
}

std::vector<RunSource> run_sources(const SearchResult& result) {
    std::vector<RunSource> runs(result.runs.size());
    for (std::size_t index = 0; index < result.spectra.size(); ++index) {
        runs[result.spectra[index].run].spectra.push_back(index);
    }
    std::set<std::string> stems;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const auto& name = result.runs[i];
        runs[i].stem = without_extension(to_lower(name).ends_with(".gz") ? without_extension(name) : name);
        runs[i].extension = name.substr(runs[i].stem.size());
        while (!stems.insert(runs[i].stem).second) {
            runs[i].stem += fmt::format("_{}", i + 1);
        }
        name_formats(result, name, runs[i]);
    }
    return runs;
}

std::uint32_t scan_number(const SearchedSpectrum& searched) {
    if (searched.spectrum.scan > 0) {
        return searched.spectrum.scan;
    }
    const auto id = to_lower(searched.spectrum.id);
    for (const std::string_view key : {"scan=", "scanid=", "spectrum=", "scan:", "scans:", "scan "}) {
        if (const auto at = id.find(key); at != std::string::npos) {
            if (const auto number = leading_number(trim(std::string_view(id).substr(at + key.size())))) {
                return *number;
            }
        }
    }
    // "run.first scan.last scan.charge", as titles and DTA files are named
    const auto name = std::string_view(id).substr(0, std::min(id.find(".dta"), id.find(" file:")));
    auto parts = split(name, ".");
    if (!name.ends_with('.') && parts.size() >= 4 && parts.back().size() <= 2) {
        parts.pop_back();
    }
    const auto first = parts.size() >= 3 ? parse_number<std::uint32_t>(parts[parts.size() - 2]) : std::nullopt;
    return first && parse_number<std::uint32_t>(parts.back()) >= first ? *first : searched.index + 1;
}

std::vector<std::string> spectrum_names(const SearchResult& result, std::span<const RunSource> runs) {
    std::vector<std::string> names(result.spectra.size());
    for (const auto& run : runs) {
        auto stem = run.stem;
        std::ranges::replace(stem, '/', '_');
        std::unordered_map<std::uint32_t, int> seen;
        for (const auto index : run.spectra) {
            const auto scan = scan_number(result.spectra[index]);
            const int count = ++seen[scan];
            names[index] = fmt::format("{0}{1}.{2:05}.{2:05}", stem, count == 1 ? "" : fmt::format("~{}", count), scan);
        }
    }
    return names;
}

std::string database_name(const SearchResult& result) {
    return result.databases.empty() ? "unknown" : fmt::to_string(fmt::join(result.databases, ";"));
}

DatabaseSources::DatabaseSources(const SearchResult& result) {
    const auto& proteins = result.database->proteins();
    const auto last = std::ranges::max_element(proteins, {}, &Protein::file);
    if (last == proteins.end() || last->file == 0 || last->file >= result.databases.size()) {
        files.push_back({database_name(result), proteins.size()});
        return;
    }
    for (const auto& name : result.databases) {
        files.push_back({name, 0});
    }
    for (const auto& protein : proteins) {
        ++files[protein.file].proteins;
    }
}

std::string percent_encoded(std::string_view name) {
    std::string path;
    for (const char c : name) {
        const bool plain = (c >= '-' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
        path += plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
    return path;
}

std::string unquoted_cell(std::string_view text) {
    std::string cell(trim(text));
    std::ranges::replace_if(cell, [](unsigned char c) { return c < ' '; }, ' ');
    const bool looks_like_formula = !cell.empty() && cell.find_first_of("=+-@\"") == cell.find_first_not_of(' ');
    return looks_like_formula ? '\'' + cell : cell;
}

} // namespace peptail
