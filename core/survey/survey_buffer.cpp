#include "core/survey/survey_buffer.h"

#include "core/survey/envelopes.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// To either side of a spectrum.
constexpr std::size_t traced_scans = 8;
/// Enough of those for several FAIMS voltages.
constexpr std::size_t kept_scans = 6 * traced_scans;
constexpr std::size_t most_spectra_between = 400;
/// In this time another peptide has taken the place.
constexpr double longest_gap = 60; // s

} // namespace

void SurveyBuffer::add(SurveyScan scan) {
    centroid(scan);
    scans_.push_back(std::move(scan));
    drop_passed_scans();
}

void SurveyBuffer::add(Spectrum spectrum) {
    spectra_.push_back(std::move(spectrum));
}

void SurveyBuffer::drop_passed_scans() {
    while (scans_.size() > kept_scans && scans_[kept_scans].spectra_before <= taken_) {
        scans_.pop_front();
    }
}

std::optional<std::vector<const SurveyScan*>> SurveyBuffer::scans_around(const Spectrum& spectrum, bool at_end) const {
    const auto first_later = std::ranges::upper_bound(scans_, taken_, {}, &SurveyScan::spectra_before);
    const auto is_alike = [&](const SurveyScan& scan) {
        return std::abs(scan.faims_volts - spectrum.faims_volts) < 0.5;
    };
    std::vector<const SurveyScan*> later;
    auto scan = first_later;
    for (; scan != scans_.end() && scan->spectra_before <= taken_ + most_spectra_between && later.size() < traced_scans;
         ++scan) {
        if (is_alike(*scan)) {
            later.push_back(&*scan);
        }
    }
    if (later.size() < traced_scans && spectra_.size() <= most_spectra_between && !at_end) {
        return std::nullopt;
    }
    std::vector<const SurveyScan*> around;
    for (scan = first_later; scan != scans_.begin() && around.size() < traced_scans;) {
        if (is_alike(*--scan)) {
            around.push_back(&*scan);
        }
    }
    around.insert(around.end(), later.begin(), later.end());
    std::erase_if(around, [&](const SurveyScan* one) {
        return std::abs(one->seconds - *spectrum.retention_seconds) > longest_gap;
    });
    std::ranges::stable_sort(around, {}, &SurveyScan::seconds);
    return around;
}

std::optional<Spectrum> SurveyBuffer::take(bool at_end) {
    if (spectra_.empty()) {
        return std::nullopt;
    }
    auto& spectrum = spectra_.front();
    if (spectrum.retention_seconds && spectrum.precursor_mz > 0) {
        const auto scans = scans_around(spectrum, at_end);
        if (!scans) {
            return std::nullopt;
        }
        spectrum.survey = survey_window(spectrum, *scans);
    }
    std::optional taken(std::move(spectrum));
    spectra_.pop_front();
    ++taken_;
    drop_passed_scans();
    return taken;
}

} // namespace peptail
