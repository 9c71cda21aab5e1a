// A program as it would have been written for the first release, with its paths and names. It is never updated.
#include "core/io/results_file.h"
#include "core/io/tables.h"
#include "core/pipeline/merge_job.h"
#include "core/pipeline/result_tables.h"
#include "core/pipeline/search_job.h"
#include "core/rescoring/log_odds.h"
#include "core/search/coelution.h"
#include "core/search/query.h"
#include "core/search/refinement.h"
#include "core/search/roll_up.h"
#include "core/statistics/fdr.h"

#include <iostream>

using namespace peptail;

int main(int argc, char** argv) try {
    if (argc != 3) {
        std::cerr << "Usage: first_release RESULTS.peptail SHARD.peptail\n";
        return 2;
    }
    const auto file = std::make_shared<const ResultsFile>(argv[1]);
    SearchResult result = file->result();
    const std::vector<std::string> runs = result.runs;
    const ResultTables tables(file);
    std::size_t seconds = 0;
    std::vector<Competitor> competitors;
    for (std::size_t place = 0; place < result.spectra.size(); ++place) {
        const SearchedSpectrum& one = result.spectra[place];
        competitors.push_back({.e_value = one.best().badness(), .decoy = one.best().decoy});
        if (const Hit* second = one.coeluted(); second == &one.matches.hits[1] && tables.peptide_of(place, true)) {
            seconds += is_near_copy(one.best().peptide, second->peptide) ? 0 : 1;
        }
    }
    const bool same_q_value = target_decoy_q_values(competitors)[0] == result.spectra[0].best().q_value;
    std::cout << runs[0] << ": " << seconds << " co-eluted, q-values " << (same_q_value ? "agree" : "differ") << '\n';
    std::cout << "note: " << review_of(file->reviews(), HitId{.spectrum = 0, .rank = 2}).note << '\n';

    const Origin origin = read_origin(argv[2]).value();
    const std::vector<Origin::Run> parts = origin.runs;
    std::cout << "shard of " << origin.shard.count << ": " << parts[0].path << '\n';

    for (auto& one : result.spectra) {
        std::erase_if(one.matches.hits, [](const Hit& hit) { return hit.coeluted; });
    }
    const SpectralLibrary library;
    const auto peaks = [&](std::size_t place) { return result.settings.searched_peaks(file->spectrum(place)); };
    Refinement refinement(result, library, peaks, {});
    refinement.rescore_hits(false);
    assign_q_values(result);
    IndexCache indexes(std::make_shared<PeptideSpace>(result.database, result.settings.index));
    SlicedSearcher searcher(indexes, result.settings, {});
    refinement.add_coeluted_hits(searcher, [](double) {});
    std::cout << "found again: " << result.coeluted(coelution_fdr) << '\n';

    const Spectrum& spectrum = result.spectra[0].spectrum;
    const Query query = further_query(*indexes.index({}, {}), spectrum, 2);
    const std::vector<Standing> standings{Standing::confident};
    std::cout << query.further << (further_reach(result.settings, spectrum, 2) > 21)
              << categorical_log_odds(std::vector{1.0}, standings).size() << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
