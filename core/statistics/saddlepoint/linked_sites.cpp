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

    /// Sets the opening and closing of a site's rows.
    void fill(const Place& place, bool prefix, LinkedSites& linked) const {
        const auto [opening_margin, closing_margin] = margins(prefix);
        const std::int32_t width = linked.cells_per_row;
        const std::int32_t rows = place.end - place.first;
        const std::int32_t first = place.first * width;
        sample(opening_, first - opening_margin, width + 2 * opening_margin, width, static_cast<float>(width),
               std::span(linked.opening).subspan(place.first_row, rows));
        const auto closing = std::span(linked.closing).subspan(place.first_row, rows);
        if (closing_ == nullptr) {
            std::ranges::fill(closing, 0);
        } else {
            sample(*closing_, total_ - (first + width - 1) - closing_margin, width + 2 * closing_margin, -width, 1,
                   closing);
        }
    }

private:
    std::pair<std::int32_t, std::int32_t> margins(bool prefix) const {
        return prefix ? std::pair(0, reach_) : std::pair(reach_, 0);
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

/// Adds the links to `target` from `sources`.
void add_links(std::span<const Place> sources, const Place& target, const ChainTables& tables, LinkedSites& linked) {
    const std::int32_t width = linked.cells_per_row;
    struct Match {
        const Place* source;
        std::uint8_t first_step;
        std::uint8_t end_step;
    };
    thread_local std::vector<Match> own_matches;
    auto& matches = own_matches;
    matches.resize(std::max(matches.size(), sources.size()));
    std::size_t count = 0;
    const std::int32_t nearest = target.end - tables.likely_steps.front().cells / width + 2 * linked.reach;
    for (const auto& source : sources) { // Few match, at random, so this loop has no branch but its end.
        if (source.first > nearest) {
            break;
        }
        const auto [first, end] = tables.likely_steps_about((target.first - source.end + 1) * width - width / 2,
                                                            (target.end - 1 - source.first) * width + width / 2);
        matches[count] = {&source, first, end};
        count += first < end ? 1 : 0;
    }
    for (const auto& [source, first_step, end_step] : std::span(matches).first(count)) {
        for (const auto& step : std::span(tables.likely_steps).subspan(first_step, end_step - first_step)) {
            const std::int32_t shift = width == 1 ? step.cells : (step.cells + width / 2) / width;
            const std::int32_t first = std::max(target.first, source->first + shift);
            const std::int32_t end = std::min(target.end, source->end + shift);
            if (first < end) {
                linked.links.push_back({source->first_row + first - shift - source->first,
                                        target.first_row + first - target.first, end - first,
                                        static_cast<float>(step.probability)});
            }
        }
    }
}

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
    std::int32_t rows = 0;
    for (std::size_t j = 0, oldest = 0; j < places.size(); ++j) {
        Place& place = places[j];
        while (places[oldest].end + longest_step < place.first) {
            ++oldest;
        }
        const auto sources = std::span(places).subspan(oldest, j - oldest);
        for (Place& source : j == linked.first_of_suffix ? sources : std::span<Place>()) {
            linked.spreads.push_back({source.first_row, rows, source.end - source.first});
            source = {source.first - linked.reach, source.end + linked.reach, rows};
            rows += source.end - source.first;
        }
        place.first_row = rows;
        rows += place.end - place.first;
        if (std::ssize(linked.opening) < rows) {
            linked.opening.resize(2 * static_cast<std::size_t>(rows));
            linked.closing.resize(linked.opening.size());
        }
        approaches.fill(place, j < linked.first_of_suffix, linked);
        add_links(sources, place, tables, linked);

        auto& site = linked.sites[j];
        site.first_row = place.first_row;
        site.rows = place.end - place.first;
        site.far_bin = (place.first + place.end) * linked.cells_per_row / 2 / ChainTables::far_bin;
        site.links_end = static_cast<std::int32_t>(linked.links.size());
        site.oldest_row = places[oldest].first_row;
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
        return window.last + 1 >= std::ssize(opening.sums()) - ChainTables::far_bin;
    });
    linked.cells_per_row = cells_per_row(evidence);
    linked.reach = 0;
    linked.whole = 1;
    link_windows(folded, Approaches(opening), tables, linked);
}

} // namespace peptail
