#include "core/chemistry/masses.h"
#include "core/io/export/mztab_quantities.h"
#include "core/io/export/placement.h"
#include "core/io/export/printers.h"
#include "core/io/export/sources.h"
#include "core/localisation/placements.h"

#include <array>
#include <map>
#include <optional>

namespace peptail {
namespace {

constexpr const char* software = "[, , Peptail, " PEPTAIL_VERSION "]"; // The vocabulary has no term for it.

std::string param(Term term) {
    return fmt::format("[MS, MS:{}, {}, ]", term.number, term.name);
}

std::string cell(std::string_view text) {
    const auto plain = unquoted_cell(text);
    return plain.empty() ? "null" : plain;
}

std::string cell(std::optional<double> value) {
    return value ? fmt::format("{:.6g}", *value) : "null";
}

std::string accession_of(const std::optional<UnimodEntry>& entry, double mass) {
    return entry ? fmt::format("UNIMOD:{}", entry->accession) : fmt::format("CHEMMOD:{:+}", mass);
}

/// One for each site, as mzTab has no sets of residues.
void write_modifications(std::string_view kind, std::span<const Modification> modifications, Term none,
                         TextOutput& out) {
    static constexpr std::array positions = {"Anywhere", "Any N-term", "Any C-term", "Protein N-term",
                                             "Protein C-term"};
    int count = 0;
    for (const auto& modification : modifications) {
        const auto entry = unimod_entry(modification);
        std::string terminus;
        if (modification.at_n_terminus()) {
            terminus = "N-term";
        } else if (modification.at_c_terminus()) {
            terminus = "C-term";
        }
        for (const char letter : modification.residues.empty() ? "." : modification.residues) {
            const auto key = fmt::format("MTD\t{}_mod[{}]", kind, ++count);
            out.print("{}\t[{}, {}, {}, ]\n", key, entry ? "UNIMOD" : "CHEMMOD", accession_of(entry, modification.mass),
                      entry ? entry->name : "unknown modification");
            auto site = terminus;
            if (letter != '.') {
                site += terminus.empty() ? "" : " ";
                site += letter;
            }
            out.print("{}-site\t{}\n", key, site);
            out.print("{}-position\t{}\n", key, positions.at(static_cast<std::size_t>(modification.site)));
        }
    }
    if (count == 0) {
        out.print("MTD\t{}_mod[1]\t{}\n", kind, param(none));
    }
}

void write_metadata(const ExportSource& source, std::span<const RunSource> runs, TextOutput& out) {
    const auto& result = source.result();
    out.write("MTD\tmzTab-version\t1.0.0\nMTD\tmzTab-mode\tSummary\nMTD\tmzTab-type\t");
    out.write(result.quantification.has_intensities() ? "Quantification\n" : "Identification\n");
    out.print("MTD\tdescription\t{}\n",
              source.selection() != nullptr
                  ? describe_rows(*source.selection())
                  : "Each spectrum's best and co-eluted hits, with decoys and without a threshold");
    out.print("MTD\tsoftware[1]\t{}\n", software);
    for (int number = 0; const auto& [name, values] : to_values(result.settings)) {
        out.print("MTD\tsoftware[1]-setting[{}]\t{}\n", ++number,
                  cell(fmt::format("{} = {}", name, fmt::join(values, " "))));
    }
    out.print("MTD\tprotein_search_engine_score[1]\t{}\n", param(terms::group_q_value));
    out.print("MTD\tprotein_search_engine_score[2]\t[, , best PSM e-value, ]\n");
    if (result.quantification.has_intensities()) {
        out.print("MTD\tpeptide_search_engine_score[1]\t[, , best PSM e-value, ]\n");
    }
    for (int number = 0; const auto term : {terms::e_value, terms::q_value, terms::engine_score}) {
        out.print("MTD\tpsm_search_engine_score[{}]\t{}\n", ++number, param(term));
    }
    const auto& rules = result.settings.index.modifications;
    write_modifications("fixed", rules.fixed, {1002453, "No fixed modifications searched"}, out);
    write_modifications("variable", rules.variable, {1002454, "No variable modifications searched"}, out);
    for (std::size_t run = 0; run < runs.size(); ++run) {
        const auto path = percent_encoded(result.runs[run]);
        out.print(
            "MTD\tms_run[{0}]-format\t{1}\nMTD\tms_run[{0}]-location\tfile://{2}{3}\nMTD\tms_run[{0}]-id_format\t{4}\n",
            run + 1, param(runs[run].format), path.starts_with('/') ? "" : "/", path, param(runs[run].id_format));
    }
}

/// The columns database, database_version and search_engine.
std::string origin_cells(const DatabaseSources& databases, const Protein& protein) {
    return fmt::format("{}\tnull\t{}", cell(databases.files[databases.file_of(protein)].name), software);
}

void write_proteins(const ExportSource& source, const DatabaseSources& databases,
                    const std::optional<MztabQuantities>& quantities, TextOutput& out) {
    const auto& result = source.result();
    std::map<std::string, int> seen; // No two rows may have one accession, as two proteins may.
    for (const auto& group : source.groups()) {
        if (seen.empty()) {
            out.print("\nPRH\taccession\tdescription\ttaxid\tspecies\tdatabase\tdatabase_version\tsearch_engine\t"
                      "best_search_engine_score[1]\tbest_search_engine_score[2]\tambiguity_members\tmodifications\t"
                      "protein_coverage{}\topt_global_cv_MS:1002217_decoy_peptide\n",
                      quantities ? quantities->headings("protein") : "");
        }
        auto accession = result.accession(group.proteins.front(), group.decoy);
        if (const int count = ++seen[accession]; count > 1) {
            accession += fmt::format("~{}", count);
        }
        std::vector<std::string> others;
        for (const auto protein : std::span(group.proteins).subspan(1)) {
            others.push_back(result.accession(protein, group.decoy));
        }
        const auto& leader = result.database->proteins()[group.proteins.front()];
        out.print("PRT\t{}\t{}\tnull\tnull\t{}\t{}\t{:.6g}\t{}\tnull\t{:.4f}{}\t{:d}\n", cell(accession),
                  cell(leader.description), origin_cells(databases, leader), cell(source.q_value(group)),
                  group.best_e_value, cell(fmt::to_string(fmt::join(others, ","))), group.coverage,
                  quantities ? quantities->cells(group) : "", group.decoy);
    }
}

/// Where there is a choice, each position comes with its probability.
std::string positions_of(const Hit& hit, std::size_t modification) {
    std::vector<std::string> positions;
    for (const auto& site : possible_sites(hit, modification)) {
        positions.push_back(fmt::format("{}[MS, MS:{}, {}, {}]", site.position + 1, terms::site_probability.number,
                                        terms::site_probability.name, site.probability));
    }
    return positions.empty() ? std::to_string(hit.peptide.modifications[modification].position + 1)
                             : fmt::to_string(fmt::join(positions, "|"));
}

std::string modifications_cell(const Hit& hit) {
    const auto& peptide = hit.peptide;
    std::vector<std::string> all;
    all.reserve(peptide.modifications.size());
    for (const auto& modification : peptide.modifications) {
        const auto entry =
            unimod_entry(modification.name, modification.mass, modification.position < 0 ? peptide.sequence[0] : '\0');
        all.push_back(fmt::format("{}-{}", positions_of(hit, all.size()), accession_of(entry, modification.mass)));
    }
    return cell(fmt::to_string(fmt::join(all, ",")));
}

void write_peptides(const MztabQuantities& quantities, const DatabaseSources& databases, TextOutput& out) {
    const auto& all = quantities.rows().all();
    if (!quantities.rows().peptides.empty()) {
        out.print("\nPEH\tsequence\taccession\tunique\tdatabase\tdatabase_version\tsearch_engine\tbest_search_engine_"
                  "score[1]\t"
                  "modifications\tretention_time\tretention_time_window\tcharge\tmass_to_charge{}\n",
                  quantities.headings("peptide"));
    }
    for (const PeptideQuantity& peptide : quantities.rows().peptides) {
        const Hit& best = *peptide.form.best;
        const auto protein =
            peptide.protein ? all.proteins[*peptide.protein].group.proteins.front() : best.proteins.front();
        out.print("PEP\t{}\t{}\t{:d}\t{}\t{:.6g}\t{}\tnull\tnull\tnull\tnull{}\n", best.peptide.sequence,
                  cell(all.result.accession(protein, false)), best.proteins.size() == 1,
                  origin_cells(databases, all.result.database->proteins()[protein]), best.e_value,
                  modifications_cell({.peptide = peptide.form.peptide}), quantities.cells(peptide.values));
    }
}

/// The columns pre, post, start and end.
std::string placement_cells(const Placement& placement, std::size_t length) {
    const auto span =
        placement.found() ? fmt::format("{}\t{}", placement.start + 1, placement.start + length) : "null\tnull";
    return fmt::format("{}\t{}\t{}", placement.before, placement.after, span);
}

/// A hit has one row for each of its proteins, all with one PSM_ID, and each with its own I and L.
void write_psms(const ExportSource& source, std::span<const RunSource> runs, const DatabaseSources& databases,
                TextOutput& out) {
    const auto& result = source.result();
    out.write("\nPSH\tsequence\tPSM_ID\taccession\tunique\tdatabase\tdatabase_version\tsearch_engine\t"
              "search_engine_score[1]\tsearch_engine_score[2]\tsearch_engine_score[3]\tmodifications\tretention_time\t"
              "charge\texp_mass_to_charge\tcalc_mass_to_charge\tspectra_ref\tpre\tpost\tstart\tend\t"
              "opt_global_cv_MS:1002217_decoy_peptide\topt_global_coeluted\topt_global_spectrum_title\n");
    std::size_t id = 0;
    for (std::size_t index = 0; const auto& searched : result.spectra) {
        const auto& time = searched.spectrum.retention_seconds;
        for (const auto& [hit, rank] : source.leading_hits_of(index++)) {
            const auto match = fmt::format("{:.6g}\t{}\t{:.6g}\t{}\t{}\t{}\t{:.6f}\t{:.6f}\tms_run[{}]:{}", hit.e_value,
                                           cell(source.q_value(hit)), hit.score, modifications_cell(hit),
                                           time ? fmt::format("{:.3f}", *time) : "null", hit.charge,
                                           searched.precursor(hit).mz, mz_of(neutral_mass(hit.peptide), hit.charge),
                                           searched.run + 1, cell(runs[searched.run].reference_to(searched)));
            ++id;
            for (const auto& [peptide, occurrences] : spellings_of(result, hit)) {
                for (const auto& [protein, placement] : occurrences) {
                    out.print("PSM\t{}\t{}\t{}\t{:d}\t{}\t{}\t{}\t{:d}\t{:d}\t{}\n", peptide.sequence, id,
                              cell(result.accession(protein, hit.decoy)), hit.proteins.size() == 1,
                              origin_cells(databases, result.database->proteins()[protein]), match,
                              placement_cells(placement, peptide.sequence.size()), hit.decoy, hit.coeluted,
                              cell(searched.spectrum.id));
                }
            }
        }
    }
}

} // namespace

void print_mztab(const ExportSource& source, TextOutput& out) {
    const auto& result = source.result();
    const auto runs = run_sources(result);
    write_metadata(source, runs, out);
    std::optional<MztabQuantities> quantities;
    if (result.quantification.has_intensities()) {
        quantities.emplace(source).write_metadata(out);
    }
    const DatabaseSources databases(result);
    write_proteins(source, databases, quantities, out);
    if (quantities) {
        write_peptides(*quantities, databases, out);
    }
    write_psms(source, runs, databases, out);
}

} // namespace peptail
