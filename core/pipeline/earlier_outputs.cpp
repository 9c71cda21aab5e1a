#include "core/pipeline/earlier_outputs.h"

#include "core/io/export/xlsx_writer.h"
#include "core/io/files/pending_file.h"

#include <algorithm>
#include <string_view>

namespace peptail {
namespace {

struct OutputSignature {
    std::string_view name;
    std::vector<std::string_view> marks; ///< What every release writes near the start of that file
};

const std::vector<OutputSignature>& output_signatures() {
    static const std::vector<OutputSignature> all = {
        {"psms.tsv", {"file\tspectrum_index\tspectrum_id\t", "\te_value\t"}},
        {"peptides.tsv", {"peptide\tsequence\tproteins\tdecoy\t"}},
        {"proteins.tsv", {"accession\tproteins\tdescription\tdecoy\t"}},
        {"sites.tsv", {"accession\tgene\tposition\tresidue\t"}},
        {"mass-shifts.tsv", {"mass_shift\tspectra\tpeptides\t"}},
        {"peptide-quantities.tsv", {"peptide\t"}},
        {"protein-quantities.tsv", {"accession\t"}},
        {"spectral-counts.tsv", {"accession\t"}},
        {"protein-changes.tsv", {"accession\tgene\tcondition\treference\t"}},
        {"msstats.csv", {"ProteinName,PeptideSequence,", ",Fraction,Intensity\n"}},
        {"results.ssl", {"file\tscan\tcharge\tsequence\tscore-type\tscore"}},
        {"settings.toml", {"version = ", "\npreset = ", "\nisotope-errors = ", "\nthreads = ", "\nmemory = "}},
        {"summary.json", {"\"spectra_searched\": ", "\"fdr_method\": "}},
        {"fragment-model.tsv", {"peptail-fragment-model\t"}},
        {"results.pep.xml", {"search_engine_version=\"Peptail "}},
        {"results.mzid", {"id=\"Peptail_results\""}},
        {"results.mztab", {"software[1]\t[, , Peptail, "}},
        {"results.pin", {"\tnegLog10E\tdeltaLog10E\t"}},
        {"matched-ions.tsv", {"file\tspectrum_index\tspectrum_id\t", "\tion_charge\t"}},
        {"raid-report.tsv", {"FILE\tSPECTRUM\tE-VALUE\tPEPTIDE\t"}},
        {"results.xlsx", {"<t>Peptail results</t>"}}, // Excel moves the text elsewhere when it saves the workbook.
        {"report.html", {"<meta name='generator' content='Peptail "}},
        {"methods.txt", {"Tandem mass spectra (", ") were searched with Peptail "}},
    };
    return all;
}

} // namespace

std::vector<std::filesystem::path> earlier_outputs(const std::filesystem::path& folder) {
    constexpr std::size_t start_bytes = 1 << 20; // A summary begins with the names of all runs.
    std::vector<std::filesystem::path> found;
    for (const auto& [name, marks] : output_signatures()) {
        const auto path = folder / name;
        if (std::error_code error; !std::filesystem::is_regular_file(std::filesystem::symlink_status(path, error))) {
            continue;
        }
        const auto bytes = first_bytes(path, start_bytes);
        const auto start = name.ends_with(".xlsx") ? first_sheet_of(bytes) : bytes;
        if (std::ranges::all_of(marks, [&](auto mark) { return start.find(mark) != std::string::npos; })) {
            found.push_back(path);
        }
    }
    return found;
}

} // namespace peptail
