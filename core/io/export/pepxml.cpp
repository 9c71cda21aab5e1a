#include "core/chemistry/masses.h"
#include "core/chemistry/modification_stacking.h"
#include "core/io/export/cleavage_rules.h"
#include "core/io/export/matched_ions.h"
#include "core/io/export/placement.h"
#include "core/io/export/printers.h"
#include "core/io/export/sources.h"
#include "core/io/export/xml_writer.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

namespace peptail {
namespace {

std::string daltons(double mass) {
    return fmt::format("{:.6f}", mass);
}

class PepxmlWriter {
public:
    PepxmlWriter(const ExportSource& source, TextOutput& out)
        : source_(source), result_(source.result()), rules_(result_.settings.index), xml_(out) {}

    void write() {
        const auto runs = run_sources(result_);
        const auto names = spectrum_names(result_, runs);
        xml_.element("msms_pipeline_analysis",
                     {{"xmlns", "http://regis-web.systemsbiology.net/pepXML"},
                      {"date", xml_time()},
                      {"summary_xml", "results.pep.xml"}},
                     [&] {
                         for (const auto& run : runs) {
                             xml_.element(
                                 "msms_run_summary",
                                 {{"base_name", run.stem}, {"raw_data_type", "raw"}, {"raw_data", run.extension}}, [&] {
                                     write_enzyme();
                                     write_search(run);
                                     for (const auto index : run.spectra) {
                                         write_query(index, names[index]);
                                     }
                                 });
                         }
                     });
    }

private:
    /// What the hits of a spectrum share.
    struct Query {
        double precursor_mass;
        std::size_t candidates;
        SpectrumIons ions;
    };

    int least_cleaved_ends() const {
        const auto specificity = rules_.digestion.specificity;
        if (specificity == Specificity::full) {
            return 2;
        }
        return specificity == Specificity::none ? 0 : 1;
    }

    void write_enzyme() {
        const auto& enzyme = rules_.digestion.enzyme;
        const char* fidelity = std::array{"nonspecific", "semispecific", "specific"}[least_cleaved_ends()];
        xml_.element("sample_enzyme", {{"name", enzyme.name()}, {"fidelity", fidelity}}, [&] {
            for (const auto& [after, residues, blockers] : cleavage_rules(enzyme)) {
                xml_.element("specificity", {{"cut", residues},
                                             {"no_cut", only_if(!blockers.empty(), blockers)},
                                             {"sense", after ? "C" : "N"}});
            }
        });
    }

    void write_search(const RunSource& run) {
        // The schema has a closed list of engines. Under a well-known one's name, a reader would misread the scores.
        xml_.element("search_summary",
                     {{"base_name", run.stem},
                      {"search_engine", "YABSE"},
                      {"search_engine_version", "Peptail " PEPTAIL_VERSION},
                      {"precursor_mass_type", "monoisotopic"},
                      {"fragment_mass_type", "monoisotopic"},
                      {"search_id", 1}},
                     [&] {
                         xml_.element("search_database", {{"local_path", database_name(result_)},
                                                          {"size_in_db_entries", result_.database->proteins().size()},
                                                          {"type", "AA"}});
                         xml_.element("enzymatic_search_constraint",
                                      {{"enzyme", rules_.digestion.enzyme.name()},
                                       {"max_num_internal_cleavages", rules_.digestion.missed_cleavages},
                                       {"min_number_termini", least_cleaved_ends()}});
                         for (const bool of_residues : {true, false}) {
                             for (const bool variable : {false, true}) {
                                 for (const auto& modification :
                                      variable ? rules_.modifications.variable : rules_.modifications.fixed) {
                                     if (modification.residues.empty() != of_residues) {
                                         declare(modification, variable);
                                     }
                                 }
                             }
                         }
                         for (const auto& [name, values] : to_values(result_.settings)) {
                             xml_.element("parameter", {{"name", name}, {"value", fmt::join(values, " ")}});
                         }
                     });
    }

    /// The mass of the letter's fixed modifications that stay under `variable`, if there is one.
    double fixed_mass(char letter, const Modification* variable) const {
        double mass = 0;
        for (const auto& modification : rules_.modifications.fixed) {
            const bool stays = variable == nullptr || !displaces(*variable, modification, letter);
            mass += modification.site == ModificationSite::residue && modification.applies_to(letter) && stays
                        ? modification.mass
                        : 0;
        }
        return mass;
    }

    /// The mass of the fixed modifications that the residue bears, and that no variable one has displaced.
    double fixed_mass_on(const Peptide& peptide, int residue) const {
        double mass = 0;
        for (const auto& modification : rules_.modifications.fixed) {
            const bool is_there = modification.site == ModificationSite::residue &&
                                  modification.applies_to(peptide.sequence[residue]) &&
                                  std::ranges::any_of(peptide.modifications, [&](const PlacedModification& placed) {
                                      return placed.position == residue && placed.mass == modification.mass;
                                  });
            mass += is_there ? modification.mass : 0;
        }
        return mass;
    }

    void declare(const Modification& modification, bool variable) {
        const bool terminal = modification.site != ModificationSite::residue;
        const bool of_protein = modification.site == ModificationSite::protein_n_term ||
                                modification.site == ModificationSite::protein_c_term;
        const char* end = modification.at_n_terminus() ? "n" : "c";
        const auto entry = unimod_entry(modification);
        const auto name = only_if(entry.has_value(), std::string(entry ? entry->name : ""));
        const auto shift = fmt::format("{:+.6f}", modification.mass);
        for (const char letter : modification.residues) {
            const double mass = residue_mass(letter) + fixed_mass(letter, variable ? &modification : nullptr) +
                                (variable || terminal ? modification.mass : 0);
            xml_.element("aminoacid_modification", {{"aminoacid", letter},
                                                    {"massdiff", shift},
                                                    {"mass", daltons(mass)},
                                                    {"variable", variable ? "Y" : "N"},
                                                    {"peptide_terminus", only_if(terminal, end)},
                                                    {"protein_terminus", only_if(of_protein, end)},
                                                    {"description", name}});
        }
        if (modification.residues.empty()) {
            xml_.element("terminal_modification",
                         {{"terminus", end},
                          {"massdiff", shift},
                          {"mass", daltons(terminus_mass(modification.at_n_terminus()) + modification.mass)},
                          {"variable", variable ? "Y" : "N"},
                          {"protein_terminus", of_protein ? end : ""},
                          {"description", name}});
        }
    }

    static double terminus_mass(bool n_terminus) { return n_terminus ? hydrogen_mass : water_mass - hydrogen_mass; }

    // A query has one charge and a spectrum counts once, so hits at other charges than the best one's are left out.
    void write_query(std::size_t index, const std::string& name) {
        const auto& searched = result_.spectra[index];
        const auto hits = source_.hits_of(index);
        if (hits.empty()) {
            return;
        }
        const Hit& best = hits.front().hit;
        const int charge = best.charge;
        const Query query{
            searched.precursor(best).neutral_mass(), searched.matches.candidates, {source_.file(), index}};
        const auto activation = searched.spectrum.activation;
        xml_.element("spectrum_query",
                     {{"spectrum", fmt::format("{}.{}", name, charge)},
                      {"spectrumNativeID", searched.spectrum.id},
                      {"start_scan", scan_number(searched)},
                      {"end_scan", scan_number(searched)},
                      {"precursor_neutral_mass", daltons(query.precursor_mass)},
                      {"assumed_charge", charge},
                      {"index", ++queries_},
                      {"retention_time_sec", searched.spectrum.retention_seconds},
                      {"activation_method", only_if(activation != Activation::collision,
                                                    activation == Activation::electron ? "ETD" : "ETD/CID")}},
                     [&] {
                         xml_.element("search_result", {}, [&] {
                             for (const auto& [hit, rank] : hits) {
                                 if (hit.charge == charge) {
                                     for (const auto& spelling : spellings_of(result_, hit)) {
                                         write_hit(hit, spelling, rank, query);
                                     }
                                 }
                             }
                         });
                     });
    }

    void write_hit(const Hit& hit, const Spelling& spelling, int rank, const Query& query) {
        const auto& [first, placement] = spelling.occurrences.front();
        const auto description = [&](std::uint32_t protein) {
            const auto& text = result_.database->proteins()[protein].description;
            return only_if<std::string_view>(!text.empty(), text);
        };
        const double mass = neutral_mass(hit.peptide);
        xml_.element(
            "search_hit",
            {{"hit_rank", rank},
             {"peptide", spelling.peptide.sequence},
             {"peptide_prev_aa", placement.before},
             {"peptide_next_aa", placement.after},
             {"protein", result_.accession(first, hit.decoy)},
             {"protein_descr", description(first)},
             {"num_tot_proteins", spelling.occurrences.size()},
             {"num_matched_ions", query.ions.matched(hit).size()},
             {"tot_num_ions", query.ions.predicted(hit)},
             {"calc_neutral_pep_mass", daltons(mass)},
             {"massdiff", daltons(query.precursor_mass - mass)},
             {"num_tol_term", only_if(placement.found(), placement.cleaved_ends)},
             {"num_missed_cleavages", hit.missed_cleavages},
             {"num_matched_peptides", query.candidates}},
            [&] {
                for (const auto& [protein, other] : std::span(spelling.occurrences).subspan(1)) {
                    xml_.element("alternative_protein", {{"protein", result_.accession(protein, hit.decoy)},
                                                         {"protein_descr", description(protein)},
                                                         {"num_tol_term", only_if(other.found(), other.cleaved_ends)},
                                                         {"peptide_prev_aa", other.before},
                                                         {"peptide_next_aa", other.after}});
                }
                if (!hit.peptide.modifications.empty()) {
                    write_modifications(spelling.peptide);
                }
                for (const auto& [name, value] :
                     std::initializer_list<std::pair<std::string_view, std::optional<double>>>{
                         {"expect", hit.e_value},
                         {"score", hit.score},
                         {"likelihood", hit.likelihood},
                         {"discriminant", hit.discriminant},
                         {"q_value", hit.q_value},
                         {"error_probability", hit.error_probability()},
                         {"coeluted", only_if(hit.coeluted, 1.0)}}) {
                    if (value) {
                        xml_.element("search_score", {{"name", name}, {"value", fmt::format("{:.6g}", *value)}});
                    }
                }
            });
    }

    /// pepXML puts a terminal modification on its residue if it is limited to some residues, like pyro-Glu.
    /// Readers take a terminus with a negative mass for an unmodified one, so that goes there too.
    bool stands_on_residue(const PlacedModification& placed, char letter) const {
        const auto is_its_rule = [&](const Modification& modification) {
            return modification.mass == placed.mass &&
                   (placed.position < 0 ? modification.at_n_terminus() : modification.at_c_terminus()) &&
                   !modification.residues.empty() && modification.applies_to(letter);
        };
        return terminus_mass(placed.position < 0) + placed.mass <= 0 ||
               std::ranges::any_of(rules_.modifications.fixed, is_its_rule) ||
               std::ranges::any_of(rules_.modifications.variable, is_its_rule);
    }

    void write_modifications(const Peptide& peptide) {
        const auto length = static_cast<int>(peptide.sequence.size());
        std::map<int, double> masses; // Of each modified terminus or residue, as a whole
        for (const auto& modification : peptide.modifications) {
            const int residue = std::clamp(modification.position, 0, length - 1);
            const bool on_residue =
                residue == modification.position || stands_on_residue(modification, peptide.sequence[residue]);
            const double bare =
                on_residue ? residue_mass(peptide.sequence[residue]) : terminus_mass(modification.position < 0);
            const auto entry = masses.try_emplace(on_residue ? residue : modification.position, bare).first;
            entry->second += modification.mass;
        }
        std::string spelling;
        for (int position = -1; position <= length; ++position) {
            const bool is_modified = masses.contains(position);
            if (position >= 0 && position < length) {
                spelling += peptide.sequence[position];
            } else if (is_modified) {
                spelling += position < 0 ? 'n' : 'c';
            }
            if (is_modified) {
                spelling += fmt::format("[{:.0f}]", masses[position]);
            }
        }
        const auto mass_at = [&](int position) {
            return masses.contains(position) ? std::optional(daltons(masses[position])) : std::nullopt;
        };
        xml_.element(
            "modification_info",
            {{"modified_peptide", spelling}, {"mod_nterm_mass", mass_at(-1)}, {"mod_cterm_mass", mass_at(length)}},
            [&] {
                for (const auto& [position, mass] : masses) {
                    if (position >= 0 && position < length) {
                        const double fixed = fixed_mass_on(peptide, position);
                        const double variable = mass - fixed - residue_mass(peptide.sequence[position]);
                        xml_.element("mod_aminoacid_mass",
                                     {{"position", position + 1},
                                      {"mass", daltons(mass)},
                                      {"static", only_if(fixed != 0, daltons(fixed))},
                                      {"variable", only_if(std::abs(variable) > 1e-7, daltons(variable))}});
                    }
                }
            });
    }

    const ExportSource& source_;
    const SearchResult& result_;
    const IndexRules& rules_;
    XmlWriter xml_;
    std::size_t queries_ = 0;
};

} // namespace

void print_pepxml(const ExportSource& source, TextOutput& out) {
    PepxmlWriter(source, out).write();
}

} // namespace peptail
