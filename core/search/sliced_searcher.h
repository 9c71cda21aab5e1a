#pragma once

#include "core/search/batch_searcher.h"
#include "core/search/finalists.h"

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <utility>

namespace peptail {

/// Holds the index of one slice of the masses at a time, which in an ordinary search is all of them.
class IndexCache {
public:
    explicit IndexCache(std::shared_ptr<const PeptideSpace> space) : space_(std::move(space)) {}

    const PeptideSpace& space() const { return *space_; }
    bool holds(MassRange masses) const { return index_ && buckets_ == space_->buckets(masses); }
    /// Lets go of another slice's index before it makes this one's. Throws Cancelled.
    const std::shared_ptr<const PeptideIndex>& index(MassRange masses, const std::stop_token& stop);

private:
    std::shared_ptr<const PeptideSpace> space_;
    std::pair<std::size_t, std::size_t> buckets_;
    std::shared_ptr<const PeptideIndex> index_;
};

/// The slices that keep a search within the settings' memory limit, if its queries look `reach` Da to either side.
std::vector<MassRange> plan_slices(const PeptideSpace& space, const SearchSettings& settings, double reach);

/// Searches many spectra within the settings' memory limit, one slice of the masses after another. The results do not
/// depend on the slices. Its functions call `advance`, from any thread, once for each spectrum, and throw Cancelled.
class SlicedSearcher {
public:
    /// `indexes` must outlive it.
    SlicedSearcher(IndexCache& indexes, SearchSettings settings, std::stop_token stop);

    const SearchSettings& settings() const { return settings_; }
    /// The matches of each spectrum, in the order given. `instruments` has one for each, or none for the settings' own.
    std::vector<SpectrumMatches> search(std::span<const Spectrum> spectra, const std::function<void()>& advance = {},
                                        std::span<const Instrument> instruments = {});

    /// The same for a co-eluted peptide at any of `charges`, with an `advance` for each charge too. `left` has the
    /// peaks that each first one leaves. `leads`, if given, has one for each, and takes them from one search to the
    /// next.
    std::vector<SpectrumMatches> search_coeluted(std::span<const Spectrum* const> spectra,
                                                 std::span<const std::vector<Peak>> left, std::span<const int> charges,
                                                 const std::function<void()>& advance,
                                                 std::span<const Instrument> instruments = {},
                                                 std::span<Leads> leads = {});
    [[deprecated("use search_coeluted()")]] std::vector<SpectrumMatches>
    search_further(std::span<const Spectrum* const> spectra, std::span<const std::vector<Peak>> left,
                   std::span<const int> charges, const std::function<void()>& advance);

private:
    struct Group {
        SearchSettings settings;
        std::vector<std::size_t> spectra;
    };
    struct Worker {
        std::unique_ptr<SearchContext> context;
        std::unique_ptr<BatchSearcher> searcher;
    };

    /// Starting with the one that the batch before ended with, if that is still held.
    std::vector<MassRange> slices(double reach) const;
    BatchSearcher& searcher_for(MassRange masses, const Instrument& instrument);
    /// The spectra of each instrument. With `by_fragments`, the first stands for all of its fragment tolerance.
    std::vector<Group> group(std::span<const std::size_t> order, std::span<const Instrument> instruments,
                             bool by_fragments) const;

    IndexCache& indexes_;
    SearchSettings settings_;
    std::stop_token stop_;
    std::vector<Worker> workers_; ///< For the latest few fragment tolerances, all on one index
};

} // namespace peptail
