#include "core/deprecated/names.h"

#include "core/inspection/result_tables.h"
#include "core/io/results/review_table.h"
#include "core/search/sliced_searcher.h"
#include "core/search/spectrum_searcher.h"

namespace peptail {
namespace {

std::vector<Hit> no_hits(std::size_t /*spectrum*/) {
    return {};
}

} // namespace

Query further_query(const PeptideIndex& index, const Spectrum& spectrum, int charge) {
    return coeluted_query(index, spectrum, charge);
}

double further_reach(const SearchSettings& settings, const Spectrum& spectrum, int charge) {
    return coeluted_reach(settings, spectrum, charge);
}

void write_reviews(SQLite::Database& database, const Reviews& reviews) {
    write_reviews(database, reviews, no_hits);
}

Reviews read_reviews(SQLite::Database& database, std::size_t spectra) {
    return read_reviews(database, spectra, no_hits);
}

double Hit::badness() const {
    return sort_key();
}

const Hit* SearchedSpectrum::coeluted() const {
    return leading_hits().size() > 1 ? &coeluted_hits().front() : nullptr;
}

std::optional<std::size_t> ResultTables::peptide_of(std::size_t spectrum, bool coeluted) const {
    return peptide_in(spectrum, coeluted ? 1 : 0);
}

std::span<const std::uint8_t> FragmentScreen::promises(CandidateRange range, const SiteEvidence& evidence) {
    return prescores(range, evidence);
}

void SpectrumSearcher::search_further(const Spectrum& spectrum, std::span<const Peak> left, int charge,
                                      Finalists& finalists) {
    search_coeluted(spectrum, left, charge, finalists);
}

std::vector<SpectrumMatches> SlicedSearcher::search_further(std::span<const Spectrum* const> spectra,
                                                            std::span<const std::vector<Peak>> left,
                                                            std::span<const int> charges,
                                                            const std::function<void()>& advance) {
    return search_coeluted(spectra, left, charges, advance);
}

} // namespace peptail
