#include "core/quantification/roll_up.h"

#include "core/support/messages.h"

#include <fmt/format.h>

#include <set>

namespace peptail {
namespace {

class GeometricMean {
public:
    /// A missing value is passed over.
    void add(double value) {
        sum_ += value > 0 ? std::log(value) : 0;
        count_ += value > 0 ? 1 : 0;
    }
    double value() const { return count_ > 0 ? std::exp(sum_ / count_) : 0; }

private:
    double sum_ = 0;
    int count_ = 0;
};

} // namespace

RollUp::RollUp(const SampleLayout& layout, QuantityKind kind) : layout_(layout) {
    if (kind != QuantityKind::reporters || layout.batch_count < 2) {
        return;
    }
    plexes_.resize(layout.batch_count);
    std::vector<std::set<std::size_t>> plexes_of(layout.samples.size());
    for (std::size_t number = 0; const auto& assay : layout.assays) {
        plexes_[assay.batch].push_back(number++);
        plexes_of[assay.sample].insert(assay.batch);
    }
    for (std::size_t sample = 0; sample < plexes_of.size(); ++sample) {
        if (plexes_of[sample].size() == plexes_.size()) {
            bridges_.push_back(sample);
        }
    }
}

Profile RollUp::across_plexes(std::span<const Profile> ions) const {
    Profile by_assay(layout_.assays.size());
    std::vector<double> levels;
    GeometricMean common_level;
    for (const auto& assays : plexes_) {
        std::vector<Profile> within(ions.size(), Profile(assays.size()));
        for (std::size_t ion = 0; ion < ions.size(); ++ion) {
            std::ranges::transform(assays, within[ion].begin(), [&](std::size_t assay) { return ions[ion][assay]; });
        }
        const auto profile = max_lfq(within, assays.size());
        GeometricMean level;
        for (std::size_t i = 0; i < assays.size(); ++i) {
            by_assay[assays[i]] = profile[i];
            if (bridges_.empty() || std::ranges::binary_search(bridges_, layout_.assays[assays[i]].sample)) {
                level.add(profile[i]);
            }
        }
        levels.push_back(level.value());
        common_level.add(level.value());
    }
    for (std::size_t assay = 0; assay < by_assay.size(); ++assay) {
        const double level = levels[layout_.assays[assay].batch];
        by_assay[assay] *= level > 0 ? common_level.value() / level : 0;
    }
    return by_assay;
}

Profile RollUp::operator()(std::span<const Profile> ions) const {
    const auto by_assay = plexes_.empty() ? max_lfq(ions, layout_.assays.size()) : across_plexes(ions);
    std::vector<GeometricMean> means(layout_.samples.size());
    for (std::size_t assay = 0; assay < by_assay.size(); ++assay) {
        means[layout_.assays[assay].sample].add(by_assay[assay]);
    }
    Profile by_sample(means.size());
    std::ranges::transform(means, by_sample.begin(), &GeometricMean::value);
    return by_sample;
}

std::string RollUp::remark() const {
    if (plexes_.empty()) {
        return {};
    }
    if (bridges_.empty()) {
        return Stored::tr("No sample is in every plex, so each protein was scaled to its mean in each plex. That holds "
                          "only if the plexes have the same mix of conditions.");
    }
    std::vector<std::string> names(bridges_.size());
    std::ranges::transform(bridges_, names.begin(),
                           [this](std::size_t sample) { return layout_.samples[sample].name; });
    return Stored::tr("The plexes were scaled to the samples that all of them have: {}.", fmt::join(names, ", "));
}

} // namespace peptail
