#pragma once

#include "core/annotation/spectrum_annotation.h"
#include "core/chemistry/typed_peptide.h"
#include "core/inspection/teaching_tails.h"
#include "core/io/results/results_file.h"
#include "core/search/sliced_searcher.h"
#include "core/search/spectrum_searcher.h"

#include <cmath>
#include <memory>
#include <optional>
#include <stop_token>

// Throughout, `spectrum` is an index into SearchResult::spectra.
namespace peptail {

/// A score and a null model, by their names.
struct Method {
    std::string score;
    std::string null_model;

    bool operator==(const Method&) const = default;
};

/// Every valid pair.
std::vector<Method> all_methods();

enum class PeakView : std::uint8_t {
    searched, ///< Centroided, and less the fragment offset
    raw,      ///< As read
    filtered, ///< What RAId_DbS's processing leaves of the searched peaks
    profile   ///< The searched peaks, and the points as read
};

struct AnnotationOptions {
    IonChoice ions;
    PeakView view = PeakView::searched;
    /// Leaves only what a search for a co-eluted peptide sees once this one is taken away.
    std::optional<ChargedPeptide> taken_away;
    /// For a lone peptide, the isomer to set against it.
    std::optional<Peptide> rival;
};

/// With each peptide's predicted spectrum.
AnnotatedSpectrum annotate(const ResultsFile& file, std::size_t spectrum, std::span<const ChargedPeptide> peptides,
                           const AnnotationOptions& options = {});

/// Why one hit's E-value can be believed.
struct HitStatistics {
    ScoreDistribution distribution;
    /// Where the spectrum's hits stand on the distribution's axis, when scored on the same peaks as this one.
    std::vector<double> positions;
    std::size_t hit = 0;        ///< Its index among them
    Curve ln_tail;              ///< ln P along that axis
    std::optional<double> ln_p; ///< Of this hit
    double trials = 1;          ///< What turns a P-value into an E-value
    std::optional<GaussianTail> gaussian;
    std::optional<ExponentialTail> exponential;
    std::vector<float> random_scores; ///< These two are for the extreme-value null only.
    std::optional<Maxima> maxima;

    /// The chance hits expected at this ln P.
    double e_value(double ln_chance) const { return std::exp(ln_chance) * trials; }
};

/// Recomputes what a results file does not store, from the proteins, peaks and settings that it does. The first call
/// digests the proteins, which may take seconds. For one thread at a time.
class ResultInspector {
public:
    /// `stop` abandons the digestion, with Cancelled.
    explicit ResultInspector(std::shared_ptr<const ResultsFile> file, std::stop_token stop = {});

    /// One for another thread, which shares the digest. Any thread may call this.
    std::shared_ptr<ResultInspector> sibling() const;
    const ResultsFile& file() const { return *file_; }
    Method own_method() const;

    /// One spectrum's hits under any method. They have no q-values, which belong to a whole search.
    SpectrumMatches evaluate(std::size_t spectrum, const Method& method);
    /// Any peptide as a hit without proteins. Its E-value is what a candidate of its score would get, and NaN if the
    /// null model cannot say.
    Hit evaluate(std::size_t spectrum, const Method& method, const ChargedPeptide& peptide);
    /// For `hits[chosen]`, which is from this method. Empty if the spectrum has no candidate at its charge.
    std::optional<HitStatistics> explain(std::size_t spectrum, const Method& method, std::span<const Hit> hits,
                                         std::size_t chosen);
    /// Of the null model for the spectrum's best hit.
    std::optional<Goodness> goodness(std::size_t spectrum, const Method& method);
    /// The same for the fit of the extreme-value null to its maxima. Empty under any other model.
    std::optional<double> gumbel_goodness(std::size_t spectrum, const Method& method);

private:
    struct Digest;

    /// For one precursor of a spectrum.
    SpectrumSearcher& searcher(const Method& method, std::size_t spectrum, const Precursor& precursor);
    std::shared_ptr<const PeptideIndex> index_for(const SearchSettings& settings, const Spectrum& spectrum,
                                                  const Precursor& precursor);
    /// Shows `visit` the null model of the hit's own precursor. False if that has no candidate.
    bool visit_null(std::size_t spectrum, const Method& method, const Hit& hit,
                    const std::function<void(const NullSample&, const NullModel&)>& visit);
    Precursor precursor_of(const Spectrum& spectrum, const Peptide& peptide, int charge) const;
    double score(std::span<const Peak> peaks, const Precursor& precursor, const Peptide& peptide) const;

    std::shared_ptr<const ResultsFile> file_;
    std::stop_token stop_;
    std::shared_ptr<Digest> digest_;
    std::optional<IndexCache> slices_; ///< If the whole index would pass the memory limit
    Method method_;
    std::optional<SearchContext> context_;
    std::optional<SpectrumSearcher> searcher_;
};

} // namespace peptail
