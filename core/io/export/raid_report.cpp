#include "core/chemistry/masses.h"
#include "core/io/export/placement.h"
#include "core/io/export/printers.h"
#include "core/io/results/tables.h"

#include <map>

namespace peptail {

void print_raid_report(const ExportSource& source, TextOutput& out) {
    const auto& result = source.result();
    const auto& database = *result.database;
    out.write("FILE\tSPECTRUM\tE-VALUE\tPEPTIDE\tMASS\tDEFINITION\tACCESSIONS\n");
    for (std::size_t index = 0; const auto& searched : result.spectra) {
        for (const auto& [hit, rank] : source.hits_of(index++)) {
            if (hit.decoy) {
                continue;
            }
            std::map<std::string, std::vector<std::uint32_t>> by_spelling;
            for (const auto protein : hit.proteins) {
                const auto placement = place_in_protein(result, hit, protein);
                const auto spelling = database.sequence(database.proteins()[protein])
                                          .substr(placement.start, hit.peptide.sequence.size());
                const char before = placement.before == '-' ? '[' : placement.before;
                by_spelling[before + std::string(spelling)].push_back(protein);
            }
            for (const auto& [spelling, proteins] : by_spelling) {
                const auto& first = database.proteins()[proteins.front()];
                out.print("{}\t{}\t{:.6e}\t{}\t{:.3f}\t{}\t{}\n", text_cell(result.runs[searched.run]),
                          text_cell(searched.spectrum.id), hit.e_value, spelling, mz_of(neutral_mass(hit.peptide), 1),
                          text_cell(first.accession + ' ' + first.description),
                          text_cell(result.accessions(proteins, false)));
            }
        }
    }
}

} // namespace peptail
