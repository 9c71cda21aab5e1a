#include "core/search/batch_searcher.h"

#include "core/search/spectrum_searcher.h"
#include "core/support/errors.h"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace peptail {

struct BatchSearcher::Searchers {
    tbb::enumerable_thread_specific<std::optional<SpectrumSearcher>> by_thread;
};

BatchSearcher::BatchSearcher(const SearchContext& context)
    : context_(context), searchers_(std::make_unique<Searchers>()) {}

BatchSearcher::~BatchSearcher() = default;

std::vector<std::size_t> in_order_of_mass(std::span<const Spectrum> spectra) {
    std::vector<std::size_t> order(spectra.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) {
        const auto& charges = spectra[i].charges;
        return std::pair(charges.size(), neutral_mass_of(spectra[i].precursor_mz, charges.empty() ? 1 : charges[0]));
    });

    return order;
}

std::vector<SpectrumMatches> BatchSearcher::search(std::span<const Spectrum> spectra, const std::stop_token& stop,
                                                   const std::function<void()>& advance) {
    const auto order = in_order_of_mass(spectra);
    std::vector<SpectrumMatches> matches(spectra.size());
    for_each(order.size(), stop, [&](SpectrumSearcher& searcher, std::size_t i) {
        matches[order[i]] = searcher.search(spectra[order[i]]);
        if (advance) {
            advance();
        }
    });
    return matches;
}

void BatchSearcher::for_each(std::size_t count, const std::stop_token& stop,
                             const std::function<void(SpectrumSearcher&, std::size_t)>& work) {
    tbb::parallel_for(tbb::blocked_range<std::size_t>(0, count, 16), [&](const auto& range) {
        auto& searcher = searchers_->by_thread.local();
        if (!searcher) {
            searcher.emplace(context_);
        }
        for (auto i = range.begin(); i < range.end(); ++i) {
            throw_if_stopped(stop);
            work(*searcher, i);
        }
    });
}

} // namespace peptail
