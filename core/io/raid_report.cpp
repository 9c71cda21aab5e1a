#include "core/io/raid_report.h"

#include "core/chemistry/masses.h"
#include "core/io/tables.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace peptail {
namespace {

/// The peptide as the protein has it, after the residue before it. Of several places, the first that follows a cut.
std::string spelling_in(std::string_view protein, std::string_view peptide, const Enzyme& enzyme) {
    std::string first;
    for (std::size_t at = 0; at + peptide.size() <= protein.size(); ++at) {
        if (const auto here = protein.substr(at, peptide.size()); std::ranges::equal(here, peptide, same_residue)) {
            const char before = at == 0 || protein[at - 1] == ProteinDatabase::chain_end ? '[' : protein[at - 1];
            auto spelling = before + std::string(here);
            if (before == '[' || enzyme.cuts(before, here[0])) {
                return spelling;
            }
            first = first.empty() ? spelling : first;
        }
    }
    return first;
}

} // namespace

std::string raid_report(const SearchResult& result) {
    std::string table = "FILE\tSPECTRUM\tE-VALUE\tPEPTIDE\tMASS\tDEFINITION\tACCESSIONS\n";
    for (const auto& one : result.spectra) {
        for (const auto& hit : one.matches.hits) {
            std::map<std::string, std::vector<std::uint32_t>> by_spelling;
            for (const auto number : hit.decoy ? std::span<const std::uint32_t>() : hit.proteins) {
                const auto protein = result.database->sequence(result.database->proteins()[number]);
                by_spelling[spelling_in(protein, hit.peptide.sequence, result.settings.index.digestion.enzyme)]
                    .push_back(number);
            }
            for (const auto& [spelling, proteins] : by_spelling) {
                const auto& first = result.database->proteins()[proteins.front()];
                fmt::format_to(std::back_inserter(table), "{}\t{}\t{:.6e}\t{}\t{:.3f}\t{}\t{}\n",
                               text_cell(result.runs[one.run]), text_cell(one.spectrum.id), hit.e_value, spelling,
                               mz_of(neutral_mass(hit.peptide), 1),
                               text_cell(first.accession + ' ' + first.description),
                               text_cell(result.accessions(proteins, false)));
            }
        }
    }
    return table;
}

} // namespace peptail
