#include "core/io/export/matched_ions.h"

#include "core/io/export/printers.h"
#include "core/io/results/tables.h"

namespace peptail {

SpectrumIons::SpectrumIons(const ResultsFile& file, std::size_t index)
    : searched_(file.result().spectra[index]), instrument_(file.result().instrument_of(searched_)),
      peaks_(instrument_.searched_peaks(file.spectrum(index))) {}

std::vector<MatchedIon> SpectrumIons::matched(const Hit& hit) const {
    return match_ions(peaks_, hit.peptide, precursor_of(hit), instrument_.fragment_tolerance);
}

std::size_t SpectrumIons::predicted(const Hit& hit) const {
    const auto precursor = precursor_of(hit);
    return fragments(hit.peptide, main_series(precursor.activation), annotated_charges(precursor)).size();
}

void print_matched_ions(const ExportSource& source, TextOutput& out) {
    const auto& result = source.result();
    out.write("file\tspectrum_index\tspectrum_id\tcharge\trank\tpeptide\tdecoy\tq_value\t"
              "ion\tseries\tordinal\tion_charge\tcalculated_mz\tobserved_mz\terror_ppm\tintensity\n");
    for (std::size_t index = 0; index < result.spectra.size(); ++index) {
        const auto& searched = result.spectra[index];
        const auto hits = source.leading_hits_of(index);
        if (hits.empty()) {
            continue;
        }
        const SpectrumIons ions(source.file(), index);
        for (const auto& [hit, rank] : hits) {
            const auto start =
                fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}", text_cell(result.runs[searched.run]), searched.index,
                            text_cell(searched.spectrum.id), hit.charge, rank, to_proforma(hit.peptide), hit.decoy,
                            hit.q_value ? fmt::format("{:.6g}", *hit.q_value) : "");
            for (const auto& match : ions.matched(hit)) {
                const auto& ion = match.fragment;
                const auto& peak = ions.peak_of(match);
                const auto name = label(ion);
                out.print("{}\t{}\t{}\t{}\t{}\t{:.5f}\t{:.5f}\t{:.2f}\t{}\n", start, name, name.front(), ion.ordinal,
                          ion.charge, ion.mz, peak.mz, 1e6 * (peak.mz - ion.mz) / ion.mz, peak.intensity);
            }
        }
    }
}

} // namespace peptail
