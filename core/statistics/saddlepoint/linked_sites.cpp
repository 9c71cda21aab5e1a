#include "core/statistics/saddlepoint/linked_sites.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <type_traits>

namespace peptail {
namespace {

/// A window that a smaller share of the random peptides reaches is left out.
constexpr double rarest_site = 1e-5;
/// The share of the mass that is placed by its prefix. It is under half, since ladders of y ions are the longer.
constexpr double prefix_share = 0.4;
/// The narrowest window keeps at least this many rows, if it has the cells.
constexpr std::int32_t fewest_rows = 8;
constexpr std::size_t windows_prefetched = 8;

/// Where a site lies on the mass axis, in units of a row, and where its rows are stored.
struct Place {
    std::int32_t first = 0;
    std::int32_t end = 0;
    std::int32_t first_row = 0;
};

/// The chances per cell of reaching some cells from the two termini.
class Approaches {
public:
    Approaches(const ChainTables& tables, std::int32_t total, std::int32_t reach)
        : opening_(tables.opening), closing_(&tables.closing), total_(total), reach_(reach),
          split_(static_cast<std::int32_t>(prefix_share * total)) {}
    /// From one terminus alone.
    explicit Approaches(const MassChances& opening) : opening_(opening) {}

    bool by_prefix(std::int32_t cell) const { return cell < split_; }

    /// The share of the peptides that have a site in the window, times the chance per cell of their mass.
    double through(const EvidenceWindow& window) const {
        const auto [opening_margin, closing_margin] = margins(by_prefix(window.first));
        if (closing_ == nullptr) {
            return opening_.between(window.first, window.last);
        }
        const double cells = window.last - window.first + 1;
        return opening_.between(window.first - opening_margin, window.last + opening_margin) *
               closing_->between(total_ - window.last - closing_margin, total_ - window.first + closing_margin) /
               (cells + 2 * reach_);
    }

    /// Starts to load what the other functions will need of the tables, which are too large for the cache.
    void prefetch(const EvidenceWindow& window) const {
        const auto [opening_margin, closing_margin] = margins(by_prefix(window.first));
        opening_.prefetch(window.first - opening_margin, window.last + opening_margin);
        if (closing_ != nullptr) {
            closing_->prefetch(total_ - window.last - closing_margin, total_ - window.first + closing_margin);
        }
    }

    /// Sets the opening and closing of a site, whose rows must be set.
    void fill(const Place& place, bool prefix, LinkedSites::Site& site, LinkedSites& linked) const {
        const auto [opening_margin, closing_margin] = margins(prefix);
        const std::int32_t width = linked.cells_per_row;
        const std::int32_t first = place.first * width;
        const std::int32_t last = place.end * width - 1;
        site.opens_by_row = prefix && opening_.is_exact_at(last);
        if (site.opens_by_row) {
            sample(opening_, first, width, width, static_cast<float>(width),
                   std::span(linked.opening).subspan(site.first_row, site.rows));
        } else {
            site.opening = static_cast<float>(width) * mean(opening_, first - opening_margin, last + opening_margin);
        }
        if (closing_ == nullptr) {
            return;
        }
        site.closes_by_row = !prefix && closing_->is_exact_at(total_ - first);
        if (site.closes_by_row) {
            sample(*closing_, total_ - (first + width - 1), width, -width, 1,
                   std::span(linked.closing).subspan(site.first_row, site.rows));
        } else {
            site.closing = mean(*closing_, total_ - last - closing_margin, total_ - first + closing_margin);
        }
    }

private:
    std::pair<std::int32_t, std::int32_t> margins(bool prefix) const {
        return prefix ? std::pair(0, reach_) : std::pair(reach_, 0);
    }

    static float mean(const MassChances& chances, std::int32_t first, std::int32_t last) {
        return static_cast<float>(chances.between(first, last)) / static_cast<float>(last - first + 1);
    }

    /// `weight` × the mean chance in each of some boxes of `box` cells, which start at `first` and `step` apart.
    static void sample(const MassChances& chances, std::int32_t first, std::int32_t box, std::int32_t step,
                       float weight, std::span<float> means) {
        const float scale = weight / static_cast<float>(box);
        const std::int32_t last = first + step * (static_cast<std::int32_t>(means.size()) - 1);
        if (std::min(first, last) < 0 || std::max(first, last) + box >= std::ssize(chances.sums())) {
            for (float& mean : means) {
                mean = scale * static_cast<float>(chances.between(first, first + box - 1));
                first += step;
            }
            return;
        }
        const std::uint32_t* const sums = chances.sums().data();
        const float per_unit = scale * static_cast<float>(MassChances::unit);
        const auto fill = [&](auto stride) {
            for (std::ptrdiff_t i = 0; i < std::ssize(means); ++i) {
                const auto units = static_cast<std::int32_t>(sums[first + i * stride + box] - sums[first + i * stride]);
                means[i] = per_unit * std::abs(static_cast<float>(units));
            }
        };
        if (step == 1) { // The compiler makes vector code for a stride that it knows.
            fill(std::integral_constant<int, 1>());
        } else if (step == -1) {
            fill(std::integral_constant<int, -1>());
        } else {
            fill(step);
        }
    }

    const MassChances& opening_;
    const MassChances* closing_ = nullptr;
    std::int32_t total_ = 0;
    std::int32_t reach_ = 0;
    std::int32_t split_ = std::numeric_limits<std::int32_t>::max();
};

std::int32_t cells_per_row(const SiteEvidence& evidence) {
    const auto width = [](const EvidenceWindow& window) { return window.last - window.first + 1; };
    const auto windows = evidence.windows();
    return windows.empty() ? 1 : std::max(1, width(std::ranges::min(windows, {}, width)) / fewest_rows);
}

/// Makes the pieces, and joins those that touch into sites.
void gather_sites(std::span<const EvidenceWindow> folded, const Approaches& approaches, std::int32_t widest_site,
                  LinkedSites& linked, std::vector<Place>& places) {
    const std::int32_t width = linked.cells_per_row;
    const auto row_from = [width](std::int32_t cell) { return width == 1 ? cell : (cell + (width - 1) / 2) / width; };
    for (std::size_t i = 0; i < folded.size(); ++i) {
        approaches.prefetch(folded[std::min(i + windows_prefetched, folded.size() - 1)]);
        const auto& window = folded[i];
        const std::int32_t first = row_from(window.first);
        const std::int32_t end = row_from(window.last + 1);
        if (first == end || approaches.through(window) <= rarest_site * linked.whole) {
            continue;
        }
        if (places.empty() || places.back().end != first || (end - places.back().first) * width > widest_site) {
            places.push_back({first, end});
            linked.sites.emplace_back();
            linked.first_of_suffix += approaches.by_prefix(window.first) ? 1 : 0;
        }
        places.back().end = end;
        linked.pieces.push_back({end - first, window.value});
        linked.sites.back().pieces_end = static_cast<std::int32_t>(linked.pieces.size());
    }
}

/// Finds the likely steps that lead to one site after another.
class LinkFinder {
public:
    LinkFinder(std::size_t sites, const ChainTables& tables, LinkedSites& linked)
        : tables_(tables), linked_(linked), sources_(sites), outlines_(sites), matches_(sites) {}

    void set_source(std::size_t number, const Place& place) {
        sources_[number] = place;
        outlines_[number] = outline_of(place);
    }

    /// Adds the links to `target` from the sources `first` to `end`.
    void add_links(std::size_t first, std::size_t end, const Place& target) {
        const Outline own = outline_of(target);
        const std::span<const std::uint8_t> bins_to_step = tables_.bins_to_likely_step;
        const auto last_bin = static_cast<std::uint32_t>(bins_to_step.size() - 1);
        const Outline* const outlines = outlines_.data();
        std::uint32_t* const matches = matches_.data();
        std::size_t count = 0;
        for (auto i = first; i < end; ++i) { // Few match, at random, so this loop has no branch but its end.
            const auto distance = static_cast<std::uint32_t>(own.middle - outlines[i].middle);
            matches[count] = static_cast<std::uint32_t>(i);
            count += bins_to_step[std::min(distance, last_bin)] <= own.reach + outlines[i].reach ? 1 : 0;
        }
        for (const auto source : std::span(matches, count)) {
            add_steps_between(sources_[source], target);
        }
    }

private:
    /// A place in units of ChainTables::far_bin, rounded outwards.
    struct Outline {
        std::int32_t middle = 0;
        std::int32_t reach = 0;
    };

    Outline outline_of(const Place& place) const {
        constexpr std::int32_t two_bins = 2 * ChainTables::far_bin;
        const std::int32_t width = linked_.cells_per_row;
        return {(place.first + place.end) * width / two_bins, (place.end - place.first) * width / two_bins + 2};
    }

    void add_steps_between(const Place& source, const Place& target) {
        const std::int32_t width = linked_.cells_per_row;
        const auto [first_step, end_step] = tables_.likely_steps_about(
            (target.first - source.end + 1) * width - width / 2, (target.end - 1 - source.first) * width + width / 2);
        for (auto number = first_step; number < end_step; ++number) {
            const auto& step = tables_.likely_steps[number];
            const std::int32_t shift = width == 1 ? step.cells : (step.cells + width / 2) / width;
            const std::int32_t first = std::max(target.first, source.first + shift);
            const std::int32_t end = std::min(target.end, source.end + shift);
            if (first < end) {
                linked_.links.push_back({source.first_row + first - shift - source.first,
                                         target.first_row + first - target.first, end - first,
                                         static_cast<float>(step.probability)});
            }
        }
    }

    const ChainTables& tables_;
    LinkedSites& linked_;
    std::vector<Place> sources_;
    std::vector<Outline> outlines_;
    std::vector<std::uint32_t> matches_;
};

/// The rows' width, the reach and `whole` must be set.
void link_windows(std::span<const EvidenceWindow> folded, const Approaches& approaches, const ChainTables& tables,
                  LinkedSites& linked) {
    thread_local std::vector<Place> own_places;
    auto& places = own_places;
    places.clear();
    linked.sites.clear();
    linked.pieces.clear();
    linked.links.clear();
    linked.spreads.clear();
    linked.first_of_suffix = 0;
    gather_sites(folded, approaches, 2 * tables.window_cells, linked, places);

    const std::int32_t longest_step = tables.likely_steps.back().cells / linked.cells_per_row + 1 + linked.reach;
    const std::int32_t shortest_step = tables.likely_steps.front().cells / linked.cells_per_row - 2 * linked.reach;
    LinkFinder finder(places.size(), tables, linked);
    std::int32_t rows = 0;
    for (std::size_t j = 0, oldest = 0, too_near = 0; j < places.size(); ++j) {
        Place& place = places[j];
        while (places[oldest].end + longest_step < place.first) {
            ++oldest;
        }
        while (too_near < j && places[too_near].first + shortest_step <= place.end) {
            ++too_near;
        }
        for (auto i = oldest; j == linked.first_of_suffix && i < j; ++i) {
            Place& source = places[i];
            linked.spreads.push_back({source.first_row, rows, source.end - source.first});
            source = {source.first - linked.reach, source.end + linked.reach, rows};
            finder.set_source(i, source);
            rows += source.end - source.first;
        }
        place.first_row = rows;
        rows += place.end - place.first;
        if (std::ssize(linked.opening) < rows) {
            linked.opening.resize(2 * static_cast<std::size_t>(rows));
            linked.closing.resize(linked.opening.size());
        }
        finder.add_links(oldest, too_near, place);
        finder.set_source(j, place);

        auto& site = linked.sites[j];
        site.first_row = place.first_row;
        site.rows = place.end - place.first;
        site.far_bin = (place.first + place.end) * linked.cells_per_row / 2 / ChainTables::far_bin;
        site.links_end = static_cast<std::int32_t>(linked.links.size());
        site.oldest_row = places[oldest].first_row;
        approaches.fill(place, j < linked.first_of_suffix, site, linked);
    }
}

} // namespace

void link_sites(const SiteEvidence& evidence, std::int32_t total, std::int32_t reach, const ChainTables& tables,
                LinkedSites& linked) {
    thread_local std::vector<EvidenceWindow> folded;
    evidence.fold_sparse(total, folded);
    linked.cells_per_row = cells_per_row(evidence);
    linked.reach = reach / linked.cells_per_row;
    linked.whole = tables.whole.between(total - reach, total + reach) / (2 * reach + 1);
    link_windows(folded, {tables, total, reach}, tables, linked);
}

void link_open_sites(const SiteEvidence& evidence, std::int32_t total, bool from_n_terminus, const ChainTables& tables,
                     LinkedSites& linked) {
    thread_local std::vector<EvidenceWindow> folded;
    evidence.fold_sparse(total, folded);
    if (!from_n_terminus) {
        std::ranges::reverse(folded);
        for (auto& window : folded) {
            window = {true, total - window.last, total - window.first, window.value};
        }
    }
    const auto& opening = from_n_terminus ? tables.opening : tables.closing;
    // No candidate is heavier than the tables.
    std::erase_if(folded, [&](const EvidenceWindow& window) {
        return window.last + 1 >= opening.size() + 1 - ChainTables::far_bin;
    });
    linked.cells_per_row = cells_per_row(evidence);
    linked.reach = 0;
    linked.whole = 1;
    link_windows(folded, Approaches(opening), tables, linked);
}

} // namespace peptail
