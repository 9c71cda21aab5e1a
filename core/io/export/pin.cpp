#include "core/chemistry/masses.h"
#include "core/io/export/placement.h"
#include "core/io/export/sources.h"
#include "core/io/export/writers.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>

namespace peptail {
namespace {

constexpr int charge_columns = 5;

double significance(const Hit& hit) {
    return -std::log10(std::max(hit.e_value, 1e-300));
}

/// The hit's lead over the best other sequence, or over a chance hit if there is none.
double lead(const SearchedSpectrum& searched, const Hit& hit) {
    std::optional<double> best_rival;
    for (const auto& rival : searched.matches.hits) {
        if (!rival.coeluted && rival.peptide.sequence != hit.peptide.sequence) {
            best_rival = std::max(best_rival.value_or(significance(rival)), significance(rival));
        }
    }
    return significance(hit) - best_rival.value_or(0);
}

/// Like "n[+42.0106]PEM[+15.9949]K".
std::string with_masses(const Peptide& peptide) {
    const auto length = static_cast<int>(peptide.sequence.size());
    std::string text;
    for (int position = -1; position <= length; ++position) {
        std::string tags;
        for (const auto& modification : peptide.modifications) {
            tags += modification.position == position ? fmt::format("[{:+.4f}]", modification.mass) : "";
        }
        if (position >= 0 && position < length) {
            text += peptide.sequence[position];
        } else if (!tags.empty()) {
            text += position < 0 ? 'n' : 'c';
        }
        text += tags;
    }
    return text;
}

std::string one_word(std::string_view text) {
    auto word = unquoted_cell(text);
    std::ranges::replace(word, ' ', '_');
    return word;
}

/// Percolator takes rows with one ScanNr for one spectrum, whatever their run.
bool scans_differ(const SearchResult& result) {
    std::set<std::uint32_t> scans;
    return std::ranges::all_of(result.spectra, [&](const auto& searched) {
        return scan_number(searched) < (1U << 31) && scans.insert(scan_number(searched)).second;
    });
}

// No feature has seen which hits are decoys, as the rank and the discriminant have.
void write_features(const SearchResult& result, const SearchedSpectrum& searched, const Hit& hit, TextOutput& out) {
    out.print("\t{:.6g}\t{:.6g}\t{:.6g}", significance(hit), lead(searched, hit), hit.score);
    if (result.settings.rescore) {
        out.print("\t{:.6g}", hit.likelihood.value_or(0));
    }
    if (result.settings.mass_shifts) {
        out.print("\t{:d}", hit.shifted);
    }
    out.print("\t{:.6g}\t{:.6g}\t{:.6g}\t{:.3f}\t{:.3f}\t{}\t{}\t{}\t{:d}\t{:.6g}", hit.massmatrix.pp,
              hit.massmatrix.pp2, hit.massmatrix.descriptive, hit.mass_error_ppm, std::abs(hit.mass_error_ppm),
              hit.isotope_error, hit.peptide.sequence.size(), hit.missed_cleavages, hit.canonical,
              std::log1p(static_cast<double>(searched.matches.candidates)));
    for (int charge = 1; charge <= charge_columns; ++charge) {
        out.print("\t{:d}", std::min(hit.charge, charge_columns) == charge);
    }
}

} // namespace

void write_pin(const ResultsFile& file, TextOutput& out) {
    const auto& result = file.result();
    // Percolator takes FileName and retentiontime for features unless they come before all features.
    out.print("SpecId\tLabel\tScanNr\tExpMass\tCalcMass\tFileName\tretentiontime\t"
              "negLog10E\tdeltaLog10E\tscore\t{}{}pp\tpp2\tdescriptive\tdM\tabsdM\t"
              "isotopeError\tPepLen\tenzInt\tcanonical\tlnNumCandidates\tCharge1\tCharge2\tCharge3\tCharge4\tCharge5\t"
              "Peptide\tProteins\n",
              result.settings.rescore ? "likelihood\t" : "", result.settings.mass_shifts ? "shifted\t" : "");
    const auto names = spectrum_names(result, run_sources(result));
    const bool scans_are_distinct = scans_differ(result);
    for (std::size_t index = 0; index < result.spectra.size(); ++index) {
        const auto& searched = result.spectra[index];
        // Only rows with the same ExpMass compete, so hits at other charges take the best one's.
        const double observed_mass = mz_of(searched.precursor(searched.best()).neutral_mass(), 1);
        const auto run = unquoted_cell(result.runs[searched.run]);
        for (int rank = 0; const auto& hit : result.listed_hits(searched)) {
            ++rank;
            if (hit.coeluted) { // It comes from a second search, and did not compete with the others.
                continue;
            }
            out.print("{}.{}_{}\t{}\t{}\t{:.6f}\t{:.6f}", one_word(names[index]), hit.charge, rank, hit.decoy ? -1 : 1,
                      scans_are_distinct ? scan_number(searched) : index + 1, observed_mass,
                      mz_of(neutral_mass(hit.peptide), 1));
            out.print("\t{}\t{:.3f}", run, searched.spectrum.retention_seconds.value_or(0));
            write_features(result, searched, hit, out);
            // One row for all spellings: rows would compete, and the winner would seem unique to its proteins.
            const auto spelling = spellings_of(result, hit).at(0);
            const auto flanks = spelling.occurrences.front().place;
            out.print("\t{}.{}.{}", flanks.before, with_masses(spelling.peptide), flanks.after);
            for (const auto protein : hit.proteins) {
                out.print("\t{}", one_word(result.accession(protein, hit.decoy)));
            }
            out.write("\n");
        }
    }
}

} // namespace peptail
