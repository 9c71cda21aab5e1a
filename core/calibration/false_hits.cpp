#include "core/calibration/false_hits.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

std::size_t count_up_to(std::span<const double> sorted, double limit) {
    return std::ranges::upper_bound(sorted, limit) - sorted.begin();
}

double share(std::size_t count, std::size_t spectra) {
    return static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(spectra, 1));
}

} // namespace

FalseHits::FalseHits(const ReportedHits& reported) : spectra_(reported.spectrum_count()) {
    std::vector<std::vector<double>> lists(reported.spectra.size());
    for (const auto& hit : reported.hits) {
        const double ln_x = reported.ln_x(hit);
        all_.push_back(ln_x);
        lists[hit.spectrum].push_back(ln_x);
    }
    std::erase_if(lists, [](const auto& list) { return list.empty(); });
    // Ties and second charges lengthen a few lists, so the longest of all would overstate the engine's limit.
    std::ranges::sort(lists, {}, [](const auto& list) { return list.size(); });
    depth_ = lists.empty() ? 0 : lists[lists.size() * 3 / 4].size();
    for (const auto& list : lists) {
        best_.push_back(std::ranges::min(list));
        if (list.size() >= depth_) {
            last_of_full_.push_back(std::ranges::max(list));
        }
    }
    for (auto* values : {&all_, &best_, &last_of_full_}) {
        std::ranges::sort(*values);
    }
}

void FalseHits::pool(const FalseHits& other, double shift) {
    spectra_ += other.spectra_;
    depth_ = std::max(depth_, other.depth_);
    for (const auto values : {&FalseHits::all_, &FalseHits::best_, &FalseHits::last_of_full_}) {
        for (const double value : other.*values) {
            (this->*values).push_back(value + shift);
        }
        std::ranges::sort(this->*values);
    }
}

std::size_t FalseHits::count(double ln_x) const {
    return count_up_to(all_, ln_x);
}

double FalseHits::per_spectrum(double ln_x) const {
    return share(count(ln_x), spectra_);
}

double FalseHits::share_with_hit(double ln_x) const {
    return share(count_up_to(best_, ln_x), spectra_);
}

double FalseHits::share_cut_short(double ln_x) const {
    return share(count_up_to(last_of_full_, ln_x), spectra_);
}

std::optional<double> FalseHits::reaching(double level) const {
    const auto rank = std::max<std::size_t>(1, std::lround(level * static_cast<double>(spectra_)));
    return rank <= all_.size() ? std::optional(all_[rank - 1]) : std::nullopt;
}

ReportCurve FalseHits::curve(std::string name, double highest) const {
    ReportCurve curve{std::move(name)};
    for (std::size_t rank = 0; rank < all_.size() && (curve.y.empty() || curve.y.back() < highest);) {
        curve.add(bounded_exp(all_[rank]), per_spectrum(all_[rank]));
        const auto passed = count(all_[rank]);
        // A point for each 5% more hits is enough on a logarithmic axis.
        rank = std::max(passed, std::min(passed + passed / 20, all_.size() - 1));
    }
    return curve;
}

double bounded_exp(double ln_value) {
    return std::exp(std::clamp(ln_value, -690.0, 690.0));
}

} // namespace peptail
