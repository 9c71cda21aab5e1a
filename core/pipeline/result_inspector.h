#pragma once

#include "core/io/results_file.h"
#include "core/scoring/annotation.h"
#include "core/search/spectrum_searcher.h"

#include <memory>
#include <optional>
#include <stop_token>

namespace peptail {

/// A score and a null model, by their names.
struct Method {
    std::string score;
    std::string null_model;

    bool operator==(const Method&) const = default;
};

/// Every valid pair.
std::vector<Method> all_methods();

struct AnnotatedSpectrum {
    std::vector<Peak> peaks; ///< Centroided
    Peptide peptide;
    std::vector<MatchedIon> ions;
};

/// `spectrum` is a place in SearchResult::spectra.
AnnotatedSpectrum annotate(const ResultsFile& file, std::size_t spectrum, const Hit& hit);

/// Recomputes what a results file does not store, from the proteins, peaks and settings that it does. The first call
/// digests the proteins, which may take seconds. For one thread at a time.
class ResultInspector {
public:
    /// `stop` abandons the digestion, with Cancelled.
    explicit ResultInspector(std::shared_ptr<const ResultsFile> file, std::stop_token stop = {});

    /// One spectrum's hits under any method. They have no q-values, which belong to a whole search.
    SpectrumMatches evaluate(std::size_t spectrum, const Method& method);
    /// `hits` must be of this charge and from this method, and all co-eluted or none.
    std::optional<Explanation> explain(std::size_t spectrum, const Method& method, int charge,
                                       std::span<const Hit> hits);

private:
    SpectrumSearcher& searcher(const Method& method);

    std::shared_ptr<const ResultsFile> file_;
    std::stop_token stop_;
    std::shared_ptr<const PeptideIndex> index_;
    Method method_;
    std::optional<SearchContext> context_;
    std::optional<SpectrumSearcher> searcher_;
};

} // namespace peptail
