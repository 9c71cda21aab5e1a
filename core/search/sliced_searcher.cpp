#include "core/search/sliced_searcher.h"

#include "core/database/mass_slices.h"
#include "core/search/spectrum_searcher.h"

#include <algorithm>
#include <numeric>

namespace peptail {

const std::shared_ptr<const PeptideIndex>& IndexCache::index(MassRange masses, const std::stop_token& stop) {
    if (!holds(masses)) {
        index_.reset();
        index_ = std::make_shared<PeptideIndex>(space_, masses, stop);
        buckets_ = space_->buckets(masses);
    }
    return index_;
}

std::vector<MassRange> plan_slices(const PeptideSpace& space, const SearchSettings& settings, double reach) {
    return plan_slices(space, settings.memory_gb > 0 ? settings.memory_gb * 1e9 : default_memory_limit(), reach);
}

SlicedSearcher::SlicedSearcher(IndexCache& indexes, SearchSettings settings, std::stop_token stop)
    : indexes_(indexes), settings_(std::move(settings)), stop_(std::move(stop)) {}

BatchSearcher& SlicedSearcher::searcher_for(MassRange masses) {
    if (!searcher_ || !indexes_.holds(masses)) {
        searcher_.reset();
        context_.reset();
        searcher_.emplace(context_.emplace(indexes_.index(masses, stop_), settings_));
    }
    return *searcher_;
}

std::vector<SpectrumMatches> SlicedSearcher::run(const Task& task, const std::function<void()>& advance) {
    auto slices = plan_slices(indexes_.space(), settings_, task.reach);
    if (indexes_.holds(slices.back().widened(task.reach))) { // Where the batch before ended
        std::ranges::reverse(slices);
    }
    std::vector<Finalists> finalists(task.order.size());
    std::vector<SpectrumMatches> matches(task.order.size());
    for (auto slice = slices.begin(); slice != slices.end(); ++slice) {
        std::vector<std::size_t> members;
        std::ranges::copy_if(task.order, std::back_inserter(members),
                             [&](std::size_t i) { return task.falls_in(i, *slice); });
        if (members.empty()) {
            continue;
        }
        searcher_for(slice->widened(task.reach))
            .for_each(members.size(), stop_, [&](SpectrumSearcher& searcher, std::size_t member) {
                const std::size_t i = members[member];
                task.search(searcher, i, *slice, finalists[i]);
                if (std::none_of(slice + 1, slices.end(), [&](MassRange later) { return task.falls_in(i, later); })) {
                    matches[i] = finalists[i].take_matches(settings_);
                    if (advance) {
                        advance();
                    }
                }
            });
    }
    return matches;
}

std::vector<SpectrumMatches> SlicedSearcher::search(std::span<const Spectrum> spectra,
                                                    const std::function<void()>& advance) {
    const auto any_falls_in = [&](std::size_t i, MassRange slice) {
        return std::ranges::any_of(charges_to_try(spectra[i], settings_),
                                   [&](int charge) { return falls_in(slice, spectra[i], charge); });
    };
    const auto search_one = [&](SpectrumSearcher& searcher, std::size_t i, MassRange slice, Finalists& finalists) {
        searcher.search(spectra[i], slice, finalists);
    };
    return run({in_order_of_mass(spectra), own_reach(settings_), any_falls_in, search_one}, advance);
}

std::vector<SpectrumMatches> SlicedSearcher::search_further(std::span<const Spectrum* const> spectra,
                                                            const std::function<std::vector<Peak>(std::size_t)>& left,
                                                            std::span<const int> charges,
                                                            const std::function<void()>& advance) {
    if (charges.empty()) {
        return std::vector<SpectrumMatches>(spectra.size());
    }
    std::vector<std::size_t> order(spectra.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return spectra[i]->precursor_mz; });
    double reach = 0;
    for (const auto* spectrum : spectra) {
        reach = std::max(reach, further_reach(settings_, *spectrum, std::ranges::max(charges)));
    }
    const auto any_falls_in = [&](std::size_t i, MassRange slice) {
        return std::ranges::any_of(charges, [&](int charge) { return falls_in(slice, *spectra[i], charge); });
    };
    const auto search_one = [&](SpectrumSearcher& searcher, std::size_t i, MassRange slice, Finalists& finalists) {
        searcher.search_further(*spectra[i], left(i), charges, slice, finalists);
    };
    return run({order, reach, any_falls_in, search_one}, advance);
}

} // namespace peptail
