#include "core/chemistry/masses.h"
#include "core/io/export/local_fdr.h"
#include "core/io/export/mzidentml_protocol.h"
#include "core/io/export/placement.h"
#include "core/io/export/printers.h"
#include "core/io/results/tables.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

namespace peptail::mzid {
namespace {

/// A protein's index in the database, and whether it stands for a decoy.
using DbSequence = std::pair<std::uint32_t, bool>;

std::string sequence_id(DbSequence sequence) {
    return fmt::format("{}_{}", sequence.second ? "decoy" : "protein", sequence.first);
}

std::string evidence_id(std::size_t peptide, DbSequence sequence) {
    return fmt::format("peptide_{}_in_{}", peptide, sequence_id(sequence));
}

class Writer {
public:
    Writer(const ExportSource& source, TextOutput& out)
        : source_(source), result_(source.result()), selection_(source.selection()), runs_(run_sources(result_)),
          databases_(result_), local_fdr_(result_), xml_(out) {
        for (std::size_t index = 0; index < result_.spectra.size(); ++index) {
            out.check_stop();
            for (const auto& [hit, rank] : source.hits_of(index)) {
                add_items(hit, index, rank);
            }
        }
    }

    void write() {
        xml_.element("MzIdentML",
                     {{"xmlns", "http://psidev.info/psi/pi/mzIdentML/1.2"},
                      {"id", "Peptail_results"},
                      {"version", "1.2.0"},
                      {"creationDate", xml_time()}},
                     [&] {
                         write_heading(xml_);
                         xml_.element("SequenceCollection", {}, [&] {
                             write_sequences();
                             write_peptides();
                             write_evidence();
                         });
                         write_analyses(xml_, result_);
                         if (selection_ != nullptr) {
                             write_protocols_at(xml_, result_, selection_->fdr, true);
                         } else {
                             write_protocols(xml_, result_);
                         }
                         xml_.element("DataCollection", {}, [&] {
                             xml_.element("Inputs", {}, [&] { write_inputs(xml_, result_, runs_); });
                             xml_.element("AnalysisData", {}, [&] {
                                 xml_.element("SpectrumIdentificationList", {{"id", "spectra"}},
                                              [&] { write_spectra(); });
                                 xml_.element("ProteinDetectionList", {{"id", "groups"}}, [&] { write_groups(); });
                             });
                         });
                     });
    }

private:
    /// A hit in one of its spellings, as an item's evidence must all be for the item's own peptide.
    struct Item {
        std::size_t spectrum;
        int rank;
        std::size_t spelling; ///< From 0
        std::size_t peptide;
        std::vector<std::uint32_t> proteins;

        std::string id() const {
            return fmt::format("hit_{}_{}{}", spectrum, rank, spelling == 0 ? "" : fmt::format("_{}", spelling + 1));
        }
    };
    /// A protein's accepted hits, by their peptides.
    using Support = std::map<std::size_t, std::vector<const Item*>>;

    bool passes(const Hit& hit) const {
        return selection_ != nullptr ? selection_->acceptance.accepts(hit, selection_->fdr)
                                     : hit.accepted(threshold_fdr);
    }

    bool passes(const ProteinGroup& group) const {
        return selection_ != nullptr ? selection_->acceptance.accepts(group, selection_->fdr)
                                     : !group.decoy && group.q_value.value_or(0) <= threshold_fdr;
    }

    void add_items(const Hit& hit, std::size_t spectrum, int rank) {
        auto& items = items_[&hit];
        for (const auto& [peptide, occurrences] : spellings_of(result_, hit)) {
            const auto [known, is_new] = peptide_numbers_.try_emplace(to_proforma(peptide), peptides_.size());
            if (is_new) {
                peptides_.push_back(peptide);
            }
            auto& item = items.emplace_back(Item{spectrum, rank, items.size(), known->second, {}});
            for (const auto& [protein, placement] : occurrences) {
                item.proteins.push_back(protein);
                sequences_.emplace(protein, hit.decoy);
                evidence_.try_emplace({item.peptide, {protein, hit.decoy}}, placement);
            }
        }
    }

    void write_sequences() {
        for (const auto& sequence : sequences_) {
            const auto& protein = result_.database->proteins()[sequence.first];
            const auto residues = result_.database->sequence(protein);
            xml_.element("DBSequence",
                         {{"id", sequence_id(sequence)},
                          {"accession", result_.accession(sequence.first, sequence.second)},
                          {"searchDatabase_ref", database_id(databases_.file_of(protein))},
                          {"length", protein.length}},
                         [&] {
                             // A made decoy's peptides are reversed one by one, so it has no sequence.
                             if (sequence.second && !protein.decoy) {
                                 return;
                             }
                             if (residues.find(ProteinDatabase::chain_end) == std::string_view::npos) {
                                 xml_.text_element("Seq", residues);
                             }
                             if (!protein.description.empty()) {
                                 param(xml_, {1001088, "protein description"}, {"value", protein.description});
                             }
                         });
        }
    }

    void write_peptides() {
        for (std::size_t number = 0; const auto& peptide : peptides_) {
            const auto& sequence = peptide.sequence;
            xml_.element("Peptide", {{"id", fmt::format("peptide_{}", number++)}}, [&] {
                xml_.text_element("PeptideSequence", sequence);
                for (const auto& modification : peptide.modifications) {
                    const bool on_residue = modification.position >= 0 && modification.position < std::ssize(sequence);
                    xml_.element("Modification",
                                 {{"location", modification.position + 1},
                                  {"monoisotopicMassDelta", modification.mass},
                                  {"residues", only_if(on_residue, sequence[on_residue ? modification.position : 0])}},
                                 [&] {
                                     modification_param(xml_,
                                                        unimod_entry(modification.name, modification.mass,
                                                                     modification.position < 0 ? sequence[0] : '\0'));
                                 });
                }
            });
        }
    }

    void write_evidence() {
        for (const auto& [key, placement] : evidence_) {
            const auto [peptide, sequence] = key;
            xml_.element("PeptideEvidence",
                         {{"id", evidence_id(peptide, sequence)},
                          {"peptide_ref", fmt::format("peptide_{}", peptide)},
                          {"dBSequence_ref", sequence_id(sequence)},
                          {"start", only_if(placement.found(), placement.start + 1)},
                          {"end", only_if(placement.found(), placement.start + peptides_[peptide].sequence.size())},
                          {"pre", placement.before},
                          {"post", placement.after},
                          {"isDecoy", sequence.second}});
        }
    }

    void write_spectra() {
        for (std::size_t index = 0; index < result_.spectra.size(); ++index) {
            const auto& searched = result_.spectra[index];
            const auto hits = source_.hits_of(index);
            if (hits.empty()) {
                continue;
            }
            const auto reference = runs_[searched.run].reference_to(searched);
            xml_.element("SpectrumIdentificationResult",
                         {{"id", fmt::format("spectrum_{}", index)},
                          {"spectrumID", reference},
                          {"spectraData_ref", fmt::format("run_{}", searched.run)}},
                         [&] {
                             for (const auto& [hit, rank] : hits) {
                                 for (const auto& item : items_.at(&hit)) {
                                     write_item(searched, hit, item);
                                 }
                             }
                             if (reference != searched.spectrum.id) {
                                 param(xml_, {1000796, "spectrum title"}, {"value", searched.spectrum.id});
                             }
                             if (searched.spectrum.scan > 0) {
                                 param(xml_, {1000797, "peak list scans"}, {"value", searched.spectrum.scan});
                             }
                             if (searched.spectrum.retention_seconds) {
                                 xml_.element("cvParam", {{"cvRef", "PSI-MS"},
                                                          {"accession", "MS:1000894"},
                                                          {"name", "retention time"},
                                                          {"value", searched.spectrum.retention_seconds},
                                                          {"unitCvRef", "UO"},
                                                          {"unitAccession", "UO:0000010"},
                                                          {"unitName", "second"}});
                             }
                         });
        }
    }

    void write_item(const SearchedSpectrum& searched, const Hit& hit, const Item& item) {
        xml_.element("SpectrumIdentificationItem",
                     {{"id", item.id()},
                      {"rank", item.rank},
                      {"chargeState", hit.charge},
                      {"peptide_ref", fmt::format("peptide_{}", item.peptide)},
                      {"experimentalMassToCharge", fmt::format("{:.6f}", searched.precursor(hit).mz)},
                      {"calculatedMassToCharge", fmt::format("{:.6f}", mz_of(neutral_mass(hit.peptide), hit.charge))},
                      {"passThreshold", passes(hit)}},
                     [&] {
                         for (const auto protein : item.proteins) {
                             xml_.element("PeptideEvidenceRef",
                                          {{"peptideEvidence_ref", evidence_id(item.peptide, {protein, hit.decoy})}});
                         }
                         write_scores(hit);
                         write_sites(hit);
                     });
    }

    /// Readers take the terms of the first item for those of all, so every item has the same.
    void write_scores(const Hit& hit) {
        const auto figure = [](double value) { return fmt::format("{:.6g}", value); };
        param(xml_, terms::e_value, {"value", figure(hit.e_value)});
        param(xml_, terms::q_value, {"value", figure(source_.q_value(hit).value_or(1))});
        param(xml_, {1002351, "PSM-level local FDR"}, {"value", figure(local_fdr_.of(hit))});
        // psm_utils knows this name. Under the term MS:1001143, OpenMS would take higher q-values for better.
        xml_.element("userParam",
                     {{"name", "search engine specific score"}, {"value", figure(hit.score)}, {"type", "xsd:double"}});
        if (hit.discriminant) {
            xml_.element("userParam", {{"name", "Peptail:discriminant"}, {"value", figure(*hit.discriminant)}});
        }
        if (hit.coeluted) {
            xml_.element("userParam", {{"name", "Peptail:coeluted"}, {"value", true}});
        }
    }

    /// The vocabulary's localisation scores are each one program's own.
    void write_sites(const Hit& hit) {
        if (!hit.sites.empty()) {
            xml_.element("userParam", {{"name", "Peptail:site probabilities"}, {"value", to_string(hit.sites)}});
        }
        if (hit.shifted) {
            xml_.element("userParam", {{"name", "Peptail:mass shift"}, {"value", hit.mass_shift}});
        }
        if (!hit.variant.empty()) {
            xml_.element("userParam", {{"name", "Peptail:variant"}, {"value", hit.variant}});
        }
    }

    /// Those of the peptides that groups are made from, or all of a selection.
    std::vector<HitId> supporting_hits() const {
        if (selection_ != nullptr) {
            return selection_->hits;
        }
        const auto rows = peptide_rows(result_);
        const Acceptance acceptance(result_, rows);
        std::vector<HitId> hits;
        for (const auto& row : rows) {
            if (row.q_value <= protein_table_fdr || acceptance.passes(row, protein_table_fdr)) {
                hits.insert(hits.end(), row.ids.begin(), row.ids.end());
            }
        }
        return hits;
    }

    void write_groups() {
        std::map<DbSequence, Support> support;
        for (const HitId id : supporting_hits()) {
            const Hit& hit = source_.hit(id);
            for (const auto& item : items_[&hit]) { // A co-eluted hit may not be listed, and then has none.
                for (const auto protein : item.proteins) {
                    support[{protein, hit.decoy}][item.peptide].push_back(&item);
                }
            }
        }
        std::size_t passed = 0;
        for (std::size_t number = 0; const auto& group : source_.groups()) {
            if (!support.contains({group.proteins.front(), group.decoy})) { // The schema wants a hit for each.
                continue;
            }
            passed += passes(group) ? 1 : 0;
            const auto id = fmt::format("group_{}", number++);
            xml_.element("ProteinAmbiguityGroup", {{"id", id}}, [&] {
                for (const auto protein : group.proteins) {
                    const DbSequence sequence{protein, group.decoy};
                    xml_.element("ProteinDetectionHypothesis",
                                 {{"id", id + '_' + sequence_id(sequence)},
                                  {"dBSequence_ref", sequence_id(sequence)},
                                  {"passThreshold", passes(group)}},
                                 [&] { write_member(group, sequence, support[sequence]); });
                }
                param(xml_, {1002415, "protein group passes threshold"}, {"value", passes(group)});
                if (const auto q_value = source_.q_value(group)) {
                    param(xml_, terms::group_q_value, {"value", fmt::format("{:.6g}", *q_value)});
                }
            });
        }
        param(xml_, {1002404, "count of identified proteins"}, {"value", passed});
    }

    void write_member(const ProteinGroup& group, DbSequence sequence, const Support& support) {
        for (const auto& entry : support) {
            xml_.element("PeptideHypothesis", {{"peptideEvidence_ref", evidence_id(entry.first, sequence)}}, [&] {
                for (const Item* item : entry.second) {
                    xml_.element("SpectrumIdentificationItemRef", {{"spectrumIdentificationItem_ref", item->id()}});
                }
            });
        }
        param(xml_, {1002401, "leading protein"}); // All of a group have the same peptides.
        param(xml_, {1001097, "distinct peptide sequences"}, {"value", group.peptides});
        if (sequence.first == group.proteins.front()) {
            param(xml_, {1002403, "group representative"});
            param(xml_, {1001093, "sequence coverage"}, {"value", fmt::format("{:.2f}", 100 * group.coverage)});
        }
    }

    const ExportSource& source_;
    const SearchResult& result_;
    const ExportSelection* selection_;
    std::vector<RunSource> runs_;
    DatabaseSources databases_;
    LocalFdr local_fdr_;
    XmlWriter xml_;
    std::set<DbSequence> sequences_;
    std::vector<Peptide> peptides_;
    std::unordered_map<std::string, std::size_t> peptide_numbers_;     ///< By ProForma
    std::map<std::pair<std::size_t, DbSequence>, Placement> evidence_; ///< By peptide and protein
    std::unordered_map<const Hit*, std::vector<Item>> items_;
};

} // namespace
} // namespace peptail::mzid

void peptail::print_mzidentml(const ExportSource& source, TextOutput& out) {
    mzid::Writer(source, out).write();
}
