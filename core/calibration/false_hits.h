#pragma once

#include "core/calibration/report.h"
#include "core/calibration/reported_hits.h"

#include <span>
#include <vector>

namespace peptail {

/// The false hits of a search in order of merit. Every hit counts, not only each spectrum's best.
class FalseHits {
public:
    FalseHits() = default;
    /// All of the hits must be false.
    explicit FalseHits(const ReportedHits& reported);

    /// Adds another search's spectra, with `shift` added to their ln x.
    void pool(const FalseHits& other, double shift);

    std::size_t spectra() const { return spectra_; }
    /// Ascending.
    std::span<const double> ln_x() const { return all_; }
    /// How many hits the engine seems to list for a spectrum at most.
    std::size_t depth() const { return depth_; }

    std::size_t count(double ln_x) const;
    /// ⟨FP⟩, which a true E-value equals.
    double per_spectrum(double ln_x) const;
    /// The share of the spectra with a hit this good: the observed DPV.
    double share_with_hit(double ln_x) const;
    /// The share of the spectra whose list is already full here, so that further hits went unreported.
    double share_cut_short(double ln_x) const;
    /// The ln x at which ⟨FP⟩ reaches `level`, if it does.
    std::optional<double> reaching(double level) const;

    /// ⟨FP⟩ against x, up to `highest` hits per spectrum.
    ReportCurve curve(std::string name, double highest) const;

private:
    std::size_t spectra_ = 0;
    std::size_t depth_ = 0;
    std::vector<double> all_;
    std::vector<double> best_;
    std::vector<double> last_of_full_;
};

/// e^ln_value, kept inside what a double and a logarithmic axis can hold.
double bounded_exp(double ln_value);

} // namespace peptail
