#include "core/chemistry/masses.h"
#include "core/io/export/placement.h"
#include "core/io/export/writers.h"
#include "core/io/results/tables.h"

#include <map>

namespace peptail {

void write_raid_report(const ResultsFile& file, TextOutput& out) {
    const auto& result = file.result();
    const auto& database = *result.database;
    out.write("FILE\tSPECTRUM\tE-VALUE\tPEPTIDE\tMASS\tDEFINITION\tACCESSIONS\n");
    for (const auto& one : result.spectra) {
        for (const auto& hit : result.listed_hits(one)) {
            std::map<std::string, std::vector<std::uint32_t>> by_spelling;
            for (const auto number : hit.decoy ? std::span<const std::uint32_t>() : hit.proteins) {
                const auto index = place_in_protein(result, hit, number);
                const auto spelling =
                    database.sequence(database.proteins()[number]).substr(index.start, hit.peptide.sequence.size());
                by_spelling[(index.before == '-' ? '[' : index.before) + std::string(spelling)].push_back(number);
            }
            for (const auto& [spelling, proteins] : by_spelling) {
                const auto& first = database.proteins()[proteins.front()];
                out.print("{}\t{}\t{:.6e}\t{}\t{:.3f}\t{}\t{}\n", text_cell(result.runs[one.run]),
                          text_cell(one.spectrum.id), hit.e_value, spelling, mz_of(neutral_mass(hit.peptide), 1),
                          text_cell(first.accession + ' ' + first.description),
                          text_cell(result.accessions(proteins, false)));
            }
        }
    }
}

} // namespace peptail
