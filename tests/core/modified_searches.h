#pragma once

#include "tests/core/small_searches.h"
#include "tests/outputs.h"

namespace peptail::test {

/// Searches of peptides that are given in ProForma, among a thousand random proteins.
struct ModifiedSearches : SmallSearches {
    Random random_{3};

    std::vector<Spectrum> spectra_of(const std::vector<std::string>& peptides) {
        std::vector<Spectrum> spectra;
        spectra.reserve(peptides.size());
        for (const auto& peptide : peptides) {
            spectra.push_back(synthetic_spectrum(parse_proforma(peptide), random_));
        }
        return spectra;
    }

    /// The first `count` of the run's peptides, each changed by `change`.
    std::vector<Spectrum> changed_spectra(std::size_t count, const std::function<void(Peptide&)>& change) {
        std::vector<Spectrum> spectra;
        for (const auto& sequence : std::span(peptides_).first(count)) {
            Peptide peptide{sequence};
            change(peptide);
            spectra.push_back(synthetic_spectrum(peptide, random_));
        }
        return spectra;
    }

    void add_proteins(const std::string& fasta) const {
        folder_.write("proteins.fasta", read_text(folder_ / "proteins.fasta") + fasta);
    }

    /// Into the folder out.
    SearchResult search_whole(const std::vector<Spectrum>& spectra, const SettingValues& settings) const {
        folder_.write("made.mgf", to_mgf(spectra));
        return search_to_folder(request(settings, "made.mgf"), folder_ / "out");
    }

    static double probability_at(const Hit& hit, int position) {
        const auto site = std::ranges::find(hit.sites, position, &SiteProbability::position);
        return site == hit.sites.end() ? -1 : site->probability;
    }
};

} // namespace peptail::test
