#include "core/io/export/printers.h"
#include "core/io/export/sources.h"

namespace peptail {
namespace {

/// Skyline's libraries have a terminal modification on the first or last residue, and one mass to a residue.
std::string skyline_sequence(const Peptide& peptide) {
    std::vector<double> masses(peptide.sequence.size());
    for (const auto& modification : peptide.modifications) {
        masses[std::clamp<std::ptrdiff_t>(modification.position, 0, std::ssize(masses) - 1)] += modification.mass;
    }
    std::string sequence;
    for (std::size_t i = 0; i < masses.size(); ++i) {
        sequence += peptide.sequence[i];
        sequence += masses[i] != 0 ? fmt::format("[{:+.6f}]", masses[i]) : "";
    }
    return sequence;
}

/// A scan number where the file has such, and otherwise the position, which counts from 0.
std::string skyline_scan(const RunSource& run, const SearchedSpectrum& spectrum) {
    auto reference = run.reference_to(spectrum);
    const auto number = reference.rfind("scan=");
    const bool ends_in_number = number != std::string::npos && reference.find(' ', number) == std::string::npos;
    return ends_in_number && reference.find("frame=") == std::string::npos ? reference.substr(number + 5) : reference;
}

} // namespace

void print_skyline_list(const ExportSource& source, TextOutput& out) {
    const auto& result = source.result();
    const auto runs = run_sources(result);
    const auto selection = source.selected_or_accepted();
    const bool has_times = std::ranges::all_of(
        selection.hits, [&](HitId id) { return result.spectra[id.spectrum].spectrum.retention_seconds.has_value(); });
    out.print("file\tscan\tcharge\tsequence\tscore-type\tscore{}\n", has_times ? "\tretention-time" : "");
    for (const HitId id : selection.hits) {
        const auto& spectrum = result.spectra[id.spectrum];
        // The spectrum is mostly its first peptide's, and would mislead as the library's entry for another.
        if (const Hit& hit = source.hit(id); id.rank == 1 && !hit.decoy) {
            out.print("{}\t{}\t{}\t{}\tGENERIC Q-VALUE\t{:.6g}{}\n", unquoted_cell(result.runs[spectrum.run]),
                      unquoted_cell(skyline_scan(runs[spectrum.run], spectrum)), hit.charge,
                      skyline_sequence(hit.peptide), selection.acceptance.q_value(hit).value_or(1),
                      has_times ? fmt::format("\t{:.4f}", *spectrum.spectrum.retention_seconds / 60) : "");
        }
    }
}

} // namespace peptail
