#pragma once

#include "core/io/export/placement.h"
#include "tests/outputs.h"

#include <fmt/ranges.h>

namespace peptail::test {

/// The exports of a search with awkward names and modifications.
struct AwkwardExports {
    Folder folder_;
    SearchResult result_;

    std::vector<Row> table(const std::string& name, const std::string& header) const {
        return rows_of(folder_ / name, header);
    }

    static std::string described(const std::string& spectrum, int rank, int charge, const Peptide& peptide) {
        return fmt::format("{} #{} {}+ {} {:.3f}", spectrum, rank, charge, peptide.sequence,
                           fmt::join(residue_masses(peptide), " "));
    }

    /// Every hit of an mzIdentML file, with the mass of each of its residues.
    static std::vector<std::string> hits_in(const Path& path) {
        std::map<std::string, Peptide> peptides;
        std::vector<std::string> hits;
        std::string parent;
        for (auto& one : elements_of(path)) {
            if (one[""] == "Peptide" || one[""] == "SpectrumIdentificationResult") {
                parent = one[one[""] == "Peptide" ? "id" : "spectrumID"];
            } else if (one[""] == "PeptideSequence") {
                peptides[parent].sequence = one["text"];
            } else if (one[""] == "Modification") {
                peptides[parent].modifications.push_back(
                    {std::stoi(one["location"]) - 1, std::stod(one["monoisotopicMassDelta"])});
            } else if (one[""] == "SpectrumIdentificationItem") {
                hits.push_back(described(parent, std::stoi(one["rank"]), std::stoi(one["chargeState"]),
                                         peptides[one["peptide_ref"]]));
            }
        }
        return hits;
    }

    template <class Name>
    std::vector<std::string> hits_searched(Name name_of) const {
        std::vector<std::string> hits;
        for (const auto& one : result_.spectra) {
            for (int rank = 0; const auto& hit : one.matches.hits) {
                ++rank;
                for (const auto& spelling : spellings_of(result_, hit)) {
                    hits.push_back(described(name_of(one), rank, hit.charge, spelling.peptide));
                }
            }
        }
        return hits;
    }

    void search_and_export() {
        result_ = search_to_folder(write_awkward_search(folder_), folder_ / "out");
        QCOMPARE(result_.spectra.size(), 12U);
        QCOMPARE(to_proforma(result_.spectra[3].best().peptide), "VLC[+57.021464][+3.25]HEFGDAYK");
        QCOMPARE(to_proforma(result_.spectra[5].best().peptide), "GHDYLEFPNWTV-[Amidated]");
    }
};

} // namespace peptail::test
