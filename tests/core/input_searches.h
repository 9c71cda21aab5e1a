#pragma once

#include "core/pipeline/search_job.h"
#include "tests/support.h"

namespace peptail::test {

/// Searches of a few peptides, in whatever form their spectra take.
struct InputSearches {
    using Spectra = std::vector<Spectrum>;
    Folder folder_;
    const std::vector<std::string> peptides_ = {"AGDEFHLLMNPQR", "STVWYAGDEFHK", "NQSTVEDGAWYLPK", "YYEDHGANSTLVR"};

    Spectra clean_spectra() const {
        Random random(5);
        Spectra spectra(peptides_.size());
        std::ranges::transform(peptides_, spectra.begin(),
                               [&](const auto& one) { return synthetic_spectrum({one}, random); });
        return spectra;
    }

    SearchResult search(const std::string& text, SettingValues settings = {},
                        const std::string& more_fasta = "") const {
        std::string fasta = ">P\n";
        for (const auto& peptide : peptides_) {
            fasta += peptide;
        }
        settings.insert({{"preset", {"high-res"}}, {"rescore", {"false"}}});
        return search_to_folder(
            {{folder_.write("données 谱/a b.txt", text)}, {folder_.write("db", fasta + '\n' + more_fasta)}, settings},
            folder_ / "out");
    }

    static std::vector<std::string> best_of(const SearchResult& result) {
        std::vector<std::string> best(result.spectra.size());
        std::ranges::transform(result.spectra, best.begin(),
                               [](const auto& one) { return to_proforma(one.best().peptide); });
        return best;
    }

    static Path case_file(const char* name) { return source_folder() / "tests/cases" / name; }
};

} // namespace peptail::test
