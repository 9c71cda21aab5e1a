#include "core/pipeline/search_job.h"

#include <iostream>

int main(int argc, char** argv) try {
    if (argc != 4) {
        std::cerr << "Usage: best_hits SPECTRA FASTA RESULTS.peptail\n";
        return 2;
    }
    const peptail::SearchRequest request{.spectra = {argv[1]}, .fasta = {argv[2]}};
    const auto result = peptail::search_to_file(request, argv[3]);
    for (const auto& spectrum : result.spectra) {
        for (const auto& identification : spectrum.identifications()) {
            if (const auto& hit = identification.best(); hit.accepted(0.05)) {
                std::cout << result.run_of(spectrum).name << '\t' << peptail::to_proforma(hit.peptide) << '\n';
            }
        }
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
