#include "core/io/export/writers.h"
#include "core/io/tables.h"
#include "core/scoring/annotation.h"

namespace peptail {

void write_matched_ions(const ResultsFile& file, TextOutput& out) {
    const auto& result = file.result();
    out.write("file\tspectrum_index\tspectrum_id\tcharge\trank\tpeptide\tdecoy\tq_value\t"
              "ion\tseries\tordinal\tion_charge\tcalculated_mz\tobserved_mz\terror_ppm\tintensity\n");
    for (std::size_t place = 0; place < result.spectra.size(); ++place) {
        const auto& one = result.spectra[place];
        const auto peaks = result.settings.searched_peaks(file.spectrum(place));
        for (int rank = 1; rank <= (one.coeluted() == nullptr ? 1 : 2); ++rank) {
            const Hit& hit = one.matches.hits[rank - 1];
            const auto start = fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}", text_cell(result.runs[one.run]), one.index,
                                           text_cell(one.spectrum.id), hit.charge, rank, to_proforma(hit.peptide),
                                           hit.decoy, hit.q_value ? fmt::format("{:.6g}", *hit.q_value) : "");
            for (const auto& match :
                 match_ions(peaks, hit.peptide, one.precursor(hit.charge), result.settings.fragment_tolerance)) {
                const auto& ion = match.fragment;
                const auto& peak = peaks[match.peak];
                const auto name = label(ion);
                out.print("{}\t{}\t{}\t{}\t{}\t{:.5f}\t{:.5f}\t{:.2f}\t{}\n", start, name, name.front(), ion.ordinal,
                          ion.charge, ion.mz, peak.mz, 1e6 * (peak.mz - ion.mz) / ion.mz, peak.intensity);
            }
        }
    }
}

} // namespace peptail
