#pragma once

#include "core/results/result.h"
#include "core/settings/search_context.h"

#include <functional>
#include <memory>
#include <stop_token>

namespace peptail {

class SpectrumSearcher;

/// The indices of the spectra by precursor mass. In this order neighbours share most of their candidates, which then
/// stay in the cache.
std::vector<std::size_t> in_order_of_mass(std::span<const Spectrum> spectra);

/// Searches many spectra on all the threads of the current oneTBB arena. The results do not depend on their number.
class BatchSearcher {
public:
    explicit BatchSearcher(const SearchContext& context);
    ~BatchSearcher();

    /// The matches of each spectrum, in the order given. `advance` is called, from any thread, as each is done.
    /// Throws Cancelled.
    std::vector<SpectrumMatches> search(std::span<const Spectrum> spectra, const std::stop_token& stop = {},
                                        const std::function<void()>& advance = {});

    /// Calls `work` for each number under `count`, with the calling thread's searcher. Throws Cancelled.
    void for_each(std::size_t count, const std::stop_token& stop,
                  const std::function<void(SpectrumSearcher&, std::size_t)>& work);

private:
    struct Searchers;

    const SearchContext& context_;
    std::unique_ptr<Searchers> searchers_;
};

} // namespace peptail
