#include "core/io/export/mzidentml_protocol.h"

#include "core/io/export/cleavage_rules.h"

#include <array>
#include <map>
#include <optional>

namespace peptail::mzid {
namespace {

void write_modification(XmlWriter& xml, const Modification& modification, bool fixed) {
    static constexpr std::array<Term, 4> sites = {{{1001189, "modification specificity peptide N-term"},
                                                   {1001190, "modification specificity peptide C-term"},
                                                   {1002057, "modification specificity protein N-term"},
                                                   {1002058, "modification specificity protein C-term"}}};
    const auto residues = modification.residues.empty() ? "." : fmt::to_string(fmt::join(modification.residues, " "));
    xml.element("SearchModification", {{"fixedMod", fixed}, {"massDelta", modification.mass}, {"residues", residues}},
                [&] {
                    if (modification.site != ModificationSite::residue) {
                        xml.element("SpecificityRules", {},
                                    [&] { param(xml, sites.at(static_cast<int>(modification.site) - 1)); });
                    }
                    modification_param(xml, unimod_entry(modification));
                });
}

void write_enzyme(XmlWriter& xml, const DigestionRules& rules) {
    static const std::map<std::string, Term> names = {
        {"trypsin", {1001251, "Trypsin"}}, {"trypsin/p", {1001313, "Trypsin/P"}},
        {"lys-c", {1001309, "Lys-C"}},     {"lys-c/p", {1001310, "Lys-C/P"}},
        {"arg-c", {1001303, "Arg-C"}},     {"asp-n", {1001304, "Asp-N"}},
        {"glu-c", {1001314, "V8-DE"}},     {"chymotrypsin", {1001306, "Chymotrypsin"}},
        {"pepsin", {1001311, "PepsinA"}},  {"elastase", {1001915, "leukocyte elastase"}},
        {"cnbr", {1001307, "CNBr"}}};
    const bool specific = rules.specificity != Specificity::none;
    xml.element("Enzyme",
                {{"id", "enzyme"},
                 {"semiSpecific", only_if(specific, rules.specificity != Specificity::full)},
                 {"missedCleavages", only_if(specific, rules.missed_cleavages)}},
                [&] {
                    if (specific) {
                        xml.text_element("SiteRegexp", cleavage_pattern(rules.enzyme));
                    }
                    xml.element("EnzymeName", {}, [&] {
                        if (!specific) {
                            param(xml, {1001956, "unspecific cleavage"});
                        } else if (const auto known = names.find(rules.enzyme.name()); known != names.end()) {
                            param(xml, known->second);
                        } else {
                            xml.element("userParam", {{"name", rules.enzyme.name()}});
                        }
                    });
                });
}

void write_tolerance(XmlWriter& xml, std::string_view name, Tolerance tolerance) {
    xml.element(name, {}, [&] {
        for (const Term side :
             {Term{1001412, "search tolerance plus value"}, Term{1001413, "search tolerance minus value"}}) {
            xml.element("cvParam", {{"cvRef", "PSI-MS"},
                                    {"accession", fmt::format("MS:{}", side.number)},
                                    {"name", side.name},
                                    {"value", tolerance.value},
                                    {"unitCvRef", "UO"},
                                    {"unitAccession", tolerance.ppm ? "UO:0000169" : "UO:0000221"},
                                    {"unitName", tolerance.ppm ? "parts per million" : "dalton"}});
        }
    });
}

/// The format has one tolerance for all spectra.
Tolerance widest(const SearchResult& result, Tolerance Instrument::* which) {
    if (result.instruments.empty()) {
        return result.settings.instrument().*which;
    }
    const auto width = [&](const Instrument& instrument) { return (instrument.*which).at(1000); };
    return std::ranges::max(result.instruments, {}, width).*which;
}

void write_search_protocol(XmlWriter& xml, const SearchResult& result, double fdr) {
    const auto& settings = result.settings;
    xml.element("SearchType", {}, [&] { param(xml, {1001083, "ms-ms search"}); });
    xml.element("AdditionalSearchParams", {}, [&] {
        param(xml, {1002495, "no special processing"});
        param(xml, {1001211, "parent mass type mono"});
        param(xml, {1001256, "fragment mass type mono"});
        for (const auto& [name, values] : to_values(settings)) {
            xml.element("userParam", {{"name", "Peptail:" + name}, {"value", fmt::join(values, " ")}});
        }
    });
    if (const auto& rules = settings.index.modifications; !rules.fixed.empty() || !rules.variable.empty()) {
        xml.element("ModificationParams", {}, [&] {
            for (const bool fixed : {true, false}) {
                for (const auto& modification : fixed ? rules.fixed : rules.variable) {
                    write_modification(xml, modification, fixed);
                }
            }
        });
    }
    xml.element("Enzymes", {}, [&] { write_enzyme(xml, settings.index.digestion); });
    write_tolerance(xml, "FragmentTolerance", widest(result, &Instrument::fragment_tolerance));
    write_tolerance(xml, "ParentTolerance", widest(result, &Instrument::precursor_tolerance));
    xml.element("Threshold", {}, [&] { param(xml, {1002260, "PSM:FDR threshold"}, {"value", fdr}); });
}

void write_database(XmlWriter& xml, const SearchResult& result, const DatabaseSources::File& file, std::size_t number) {
    xml.element("SearchDatabase",
                {{"id", database_id(number)},
                 {"name", file.name},
                 {"location", percent_encoded(file.name)},
                 {"numDatabaseSequences", file.proteins}},
                [&] {
                    xml.element("FileFormat", {}, [&] { param(xml, {1001348, "FASTA format"}); });
                    xml.element("DatabaseName", {}, [&] { xml.element("userParam", {{"name", file.name}}); });
                    if (result.has_decoys) {
                        param(xml, {1001197, "DB composition target+decoy"});
                    }
                    if (result.has_decoys &&
                        DecoyBalance(*result.database).count(DecoyBalance::Role::bare_target) > 0) {
                        param(xml, {1001283, "decoy DB accession regexp"}, {"value", "^DECOY_"});
                        param(xml, {1001451, "decoy DB generation algorithm"},
                              {"value", "each peptide reversed but for its cleavage residue"});
                    }
                });
}

} // namespace

std::string database_id(std::size_t file) {
    return fmt::format("database_{}", file);
}

void param(XmlWriter& xml, Term term, const XmlWriter::Attribute& value) {
    xml.element("cvParam",
                {{"cvRef", "PSI-MS"}, {"accession", fmt::format("MS:{}", term.number)}, {"name", term.name}, value});
}

void modification_param(XmlWriter& xml, const std::optional<UnimodEntry>& entry) {
    if (entry) {
        xml.element(
            "cvParam",
            {{"cvRef", "UNIMOD"}, {"accession", fmt::format("UNIMOD:{}", entry->accession)}, {"name", entry->name}});
    } else {
        param(xml, {1001460, "unknown modification"});
    }
}

void write_heading(XmlWriter& xml) {
    xml.element("cvList", {}, [&] {
        xml.element("cv", {{"id", "PSI-MS"},
                           {"fullName", "PSI-MS"},
                           {"version", "4.1.28"},
                           {"uri", "https://raw.githubusercontent.com/HUPO-PSI/psi-ms-CV/master/psi-ms.obo"}});
        xml.element("cv", {{"id", "UNIMOD"}, {"fullName", "UNIMOD"}, {"uri", "http://www.unimod.org/obo/unimod.obo"}});
        xml.element(
            "cv",
            {{"id", "UO"},
             {"fullName", "UNIT-ONTOLOGY"},
             {"uri", "https://raw.githubusercontent.com/bio-ontology-research-group/unit-ontology/master/unit.obo"}});
    });
    xml.element("AnalysisSoftwareList", {}, [&] {
        xml.element("AnalysisSoftware", {{"id", "Peptail"}, {"name", "Peptail"}, {"version", PEPTAIL_VERSION}}, [&] {
            // The vocabulary has no term for Peptail, and keeps MS:1000799 for software that is not public.
            xml.element("SoftwareName", {}, [&] { xml.element("userParam", {{"name", "Peptail"}}); });
        });
    });
}

void write_analyses(XmlWriter& xml, const SearchResult& result) {
    const DatabaseSources databases(result);
    xml.element("AnalysisCollection", {}, [&] {
        xml.element("SpectrumIdentification",
                    {{"id", "search"},
                     {"spectrumIdentificationProtocol_ref", "search_protocol"},
                     {"spectrumIdentificationList_ref", "spectra"}},
                    [&] {
                        for (std::size_t run = 0; run < result.runs.size(); ++run) {
                            xml.element("InputSpectra", {{"spectraData_ref", fmt::format("run_{}", run)}});
                        }
                        for (std::size_t file = 0; file < databases.files.size(); ++file) {
                            xml.element("SearchDatabaseRef", {{"searchDatabase_ref", database_id(file)}});
                        }
                    });
        xml.element(
            "ProteinDetection",
            {{"id", "grouping"},
             {"proteinDetectionProtocol_ref", "grouping_protocol"},
             {"proteinDetectionList_ref", "groups"}},
            [&] { xml.element("InputSpectrumIdentifications", {{"spectrumIdentificationList_ref", "spectra"}}); });
    });
}

void write_protocols(XmlWriter& xml, const SearchResult& result) {
    write_protocols_at(xml, result, threshold_fdr, result.has_decoys);
}

void write_protocols_at(XmlWriter& xml, const SearchResult& result, double fdr, bool of_groups) {
    xml.element("AnalysisProtocolCollection", {}, [&] {
        xml.element("SpectrumIdentificationProtocol", {{"id", "search_protocol"}, {"analysisSoftware_ref", "Peptail"}},
                    [&] { write_search_protocol(xml, result, fdr); });
        xml.element("ProteinDetectionProtocol", {{"id", "grouping_protocol"}, {"analysisSoftware_ref", "Peptail"}},
                    [&] {
                        xml.element("Threshold", {}, [&] {
                            if (of_groups) {
                                param(xml, {1002369, "protein group-level global FDR"}, {"value", fdr});
                            } else {
                                param(xml, {1001494, "no threshold"});
                            }
                        });
                    });
    });
}

void write_inputs(XmlWriter& xml, const SearchResult& result, std::span<const RunSource> runs) {
    const DatabaseSources databases(result);
    for (std::size_t number = 0; const auto& file : databases.files) {
        write_database(xml, result, file, number++);
    }
    for (std::size_t run = 0; run < runs.size(); ++run) {
        xml.element("SpectraData",
                    {{"id", fmt::format("run_{}", run)},
                     {"name", result.runs[run]},
                     {"location", percent_encoded(result.runs[run])}},
                    [&] {
                        xml.element("FileFormat", {}, [&] { param(xml, runs[run].format); });
                        xml.element("SpectrumIDFormat", {}, [&] { param(xml, runs[run].id_format); });
                    });
    }
}

} // namespace peptail::mzid
