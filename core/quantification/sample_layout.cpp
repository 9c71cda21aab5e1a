#include "core/quantification/sample_layout.h"

#include <algorithm>
#include <map>

namespace peptail {
namespace {

/// For each channel. One that the design leaves out has no name.
std::vector<RunSample> samples_in(const Run& run, const std::string& own_name, const Quantification& quantification,
                                  bool is_alone) {
    const auto& channels = quantification.channels;
    const auto whole = run.samples.empty() ? RunSample{.sample = own_name} : run.samples.front();
    if (channels.empty()) {
        return {whole.channel.empty() ? whole : RunSample{.sample = own_name}};
    }
    const bool goes_by_channel = run.samples.empty() && (is_alone || quantification.kind == QuantityKind::reporters);
    std::vector<RunSample> held;
    for (const auto& channel : channels) {
        if (whole.channel.empty()) {
            held.push_back(
                {channel, goes_by_channel ? channel : whole.sample + ' ' + channel, whole.condition, whole.line});
        } else {
            const auto named = std::ranges::find(run.samples, channel, &RunSample::channel);
            held.push_back(named != run.samples.end() ? *named : RunSample());
        }
    }
    return held;
}

/// The files' names less their extensions, unless that would make two of them one sample.
std::vector<std::string> own_sample_names(std::span<const Run> runs) {
    auto names = run_names(runs);
    std::vector<std::string> stems(names.size());
    std::ranges::transform(names, stems.begin(), default_sample);
    for (std::size_t run = 0; run < names.size(); ++run) {
        names[run] = std::ranges::count(stems, stems[run]) == 1 ? stems[run] : names[run];
    }
    return names;
}

} // namespace

SampleLayout::SampleLayout(const Quantification& quantification, std::span<const Run> runs) {
    const auto own_names = own_sample_names(runs);
    std::vector<std::vector<RunSample>> by_run;
    std::vector<RunSample> listed;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        const auto& held = by_run.emplace_back(samples_in(runs[run], own_names[run], quantification, runs.size() == 1));
        listed.insert(listed.end(), held.begin(), held.end());
    }
    std::ranges::stable_sort(listed, {}, &RunSample::line);
    std::map<std::string, std::size_t> numbers;
    for (const auto& one : listed) {
        if (!one.sample.empty() && numbers.try_emplace(one.sample, samples.size()).second) {
            samples.push_back({one.sample, one.condition});
        }
    }

    // A second run of the same samples and fraction is another injection. A plex has all its runs, which just add up.
    std::map<std::pair<std::vector<std::string>, int>, int> injections;
    std::map<std::pair<std::vector<std::string>, int>, std::size_t> batches;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        std::vector<std::string> names(by_run[run].size());
        std::ranges::transform(by_run[run], names.begin(), &RunSample::sample);
        const int injection =
            quantification.kind == QuantityKind::reporters ? 0 : ++injections[{names, runs[run].fraction}];
        const auto [entry, is_new] = batches.try_emplace({names, injection}, batch_count);
        batch_of.push_back(entry->second);
        if (!is_new) {
            continue;
        }
        auto& of_batch = assays_by_batch_.emplace_back(names.size());
        for (std::size_t channel = 0; channel < names.size(); ++channel) {
            if (!names[channel].empty()) {
                of_batch[channel] = assays.size();
                assays.push_back({numbers.at(names[channel]), batch_count, channel});
            }
        }
        ++batch_count;
    }
}

std::vector<std::string> SampleLayout::conditions() const {
    std::vector<std::string> names;
    for (const auto& sample : samples) {
        if (!sample.condition.empty() && std::ranges::count(names, sample.condition) == 0) {
            names.push_back(sample.condition);
        }
    }
    return names;
}

} // namespace peptail
