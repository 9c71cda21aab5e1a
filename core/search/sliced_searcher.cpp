#include "core/search/sliced_searcher.h"

#include "core/database/mass_slices.h"
#include "core/search/spectrum_searcher.h"

#include <algorithm>
#include <mutex>
#include <numeric>

namespace peptail {
namespace {

/// So many spectra of an open search share each block of its fragment index.
constexpr std::size_t screened_together = 1500;

} // namespace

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

BatchSearcher& SlicedSearcher::searcher_for(MassRange masses, const Instrument& instrument) {
    constexpr std::size_t most_workers = 3;
    if (!indexes_.holds(masses)) {
        workers_.clear(); // They would keep the old index alive beside the new.
    }
    const auto& index = indexes_.index(masses, stop_);
    std::erase_if(workers_, [&](const Worker& worker) { return &worker.context->index() != index.get(); });
    auto worker = std::ranges::find(workers_, instrument.fragment_tolerance,
                                    [](const Worker& one) { return one.context->settings().fragment_tolerance; });
    if (worker == workers_.end()) {
        if (workers_.size() == most_workers) {
            workers_.erase(workers_.begin());
        }
        worker = workers_.insert(workers_.end(), {std::make_unique<SearchContext>(index, settings_.with(instrument))});
    } else if (worker->context->settings().instrument() != instrument) {
        worker->searcher.reset();
        worker->context = std::make_unique<SearchContext>(*worker->context, instrument);
    }
    if (!worker->searcher) {
        worker->searcher = std::make_unique<BatchSearcher>(*worker->context);
    }
    return *worker->searcher;
}

std::vector<MassRange> SlicedSearcher::slices(double reach) const {
    auto planned = plan_slices(indexes_.space(), settings_, reach);
    if (indexes_.holds(planned.back().widened(reach))) {
        std::ranges::reverse(planned);
    }
    return planned;
}

std::vector<SlicedSearcher::Group> SlicedSearcher::group(std::span<const std::size_t> order,
                                                         std::span<const Instrument> instruments,
                                                         bool by_fragments) const {
    if (instruments.empty()) {
        return {{settings_, {order.begin(), order.end()}}};
    }
    std::vector<Group> groups;
    std::vector<const Instrument*> firsts;
    for (const auto i : order) {
        const auto is_alike = [&](const Instrument* first) {
            return by_fragments ? first->fragment_tolerance == instruments[i].fragment_tolerance
                                : *first == instruments[i];
        };
        const auto position = static_cast<std::size_t>(std::ranges::find_if(firsts, is_alike) - firsts.begin());
        if (position == firsts.size()) {
            firsts.push_back(&instruments[i]);
            groups.push_back({settings_.with(instruments[i])});
        }
        groups[position].spectra.push_back(i);
    }
    return groups;
}

std::vector<SpectrumMatches> SlicedSearcher::search(std::span<const Spectrum> spectra,
                                                    const std::function<void()>& advance,
                                                    std::span<const Instrument> instruments) {
    const auto takes_part = [&](std::size_t i, MassRange slice) {
        return std::ranges::any_of(precursors_to_try(spectra[i], settings_),
                                   [&](const Precursor& precursor) { return falls_in(slice, precursor); });
    };
    const auto groups = group(in_order_of_mass(spectra), instruments, false);
    double reach = 0;
    for (const auto& one : groups) {
        reach = std::max(reach, own_reach(one.settings));
    }
    const auto all = slices(reach);
    std::vector<Finalists> finalists(spectra.size());
    std::vector<SpectrumMatches> matches(spectra.size());
    for (auto slice = all.begin(); slice != all.end(); ++slice) {
        for (const auto& one : groups) {
            auto members = one.spectra;
            std::erase_if(members, [&](std::size_t i) { return !takes_part(i, *slice); });
            if (members.empty()) {
                continue;
            }
            auto& batch = searcher_for(slice->widened(reach), one.settings.instrument());
            const auto conclude = [&](std::size_t i) {
                if (std::none_of(slice + 1, all.end(), [&](MassRange later) { return takes_part(i, later); })) {
                    matches[i] = finalists[i].take_matches(settings_);
                    if (advance) {
                        advance();
                    }
                }
            };
            const std::size_t step = settings_.mass_shifts ? screened_together : members.size();
            for (std::size_t first = 0; first < members.size(); first += step) {
                const auto some = std::span(members).subspan(first, std::min(step, members.size() - first));
                std::vector<std::vector<ShiftQuery>> queries(some.size());
                if (settings_.mass_shifts) {
                    batch.for_each(some.size(), stop_, [&](SpectrumSearcher& searcher, std::size_t member) {
                        queries[member] = searcher.shift_queries(spectra[some[member]], *slice);
                    });
                    screen_queries(*indexes_.index(slice->widened(reach), stop_), one.settings, queries, stop_);
                }
                batch.for_each(some.size(), stop_, [&](SpectrumSearcher& searcher, std::size_t member) {
                    searcher.search(spectra[some[member]], *slice, queries[member], finalists[some[member]]);
                    conclude(some[member]);
                });
            }
        }
    }
    if (all.size() > 1) {
        workers_.clear(); // Another searcher may need the memory of their index.
    }
    return matches;
}

std::vector<SpectrumMatches>
SlicedSearcher::search_coeluted(std::span<const Spectrum* const> spectra, std::span<const std::vector<Peak>> left,
                                std::span<const int> charges, const std::function<void()>& advance,
                                std::span<const Instrument> instruments, std::span<Leads> leads) {
    std::vector<std::size_t> order(spectra.size());
    std::iota(order.begin(), order.end(), 0);
    const auto groups = group(order, instruments, true);
    double reach = 0;
    // All charges go together in order of mass, so that each part of the fragment index is made once.
    std::vector<std::vector<std::pair<std::size_t, int>>> visits;
    for (const auto& one : groups) {
        auto& own = visits.emplace_back();
        for (const auto i : one.spectra) {
            for (const int charge : charges) {
                own.emplace_back(i, charge);
                reach = std::max(reach, coeluted_reach(one.settings, *spectra[i], charge));
            }
        }
        std::ranges::sort(
            own, {}, [&](auto visit) { return neutral_mass_of(spectra[visit.first]->precursor_mz, visit.second); });
    }
    std::vector<Finalists> finalists(spectra.size());
    for (std::size_t i = 0; i < leads.size(); ++i) {
        finalists[i].leads = std::move(leads[i]);
    }
    std::vector<std::mutex> in_use(spectra.size());
    for (const auto slice : slices(reach)) {
        for (std::size_t number = 0; number < groups.size(); ++number) {
            auto members = visits[number];
            std::erase_if(members, [&](auto one) { return !falls_in(slice, *spectra[one.first], one.second); });
            if (members.empty()) {
                continue;
            }
            auto& batch = searcher_for(slice.widened(reach), groups[number].settings.instrument());
            batch.for_each(members.size(), stop_, [&](SpectrumSearcher& searcher, std::size_t member) {
                const auto [i, charge] = members[member];
                const std::scoped_lock lock(in_use[i]);
                searcher.search_coeluted(*spectra[i], left[i], charge, finalists[i]);
                if (advance) {
                    advance();
                }
            });
            const auto& own = groups[number].spectra;
            batch.for_each(own.size(), stop_, [&](SpectrumSearcher& searcher, std::size_t member) {
                searcher.make_hits(left[own[member]], finalists[own[member]]);
            });
        }
    }
    for (std::size_t i = 0; i < leads.size(); ++i) {
        leads[i] = {true, std::move(finalists[i].leads.precursors)};
    }
    std::vector<SpectrumMatches> matches(spectra.size());
    std::ranges::transform(finalists, matches.begin(), [&](Finalists& one) { return one.take_matches(settings_); });
    return matches;
}

} // namespace peptail
