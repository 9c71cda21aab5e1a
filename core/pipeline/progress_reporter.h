#pragma once

#include "core/pipeline/progress.h"

#include <algorithm>
#include <chrono>
#include <mutex>
#include <utility>

namespace peptail {

/// Tells a job's watcher how far it is, as often as JobControl allows.
class ProgressReporter {
public:
    /// `control` must outlive it.
    explicit ProgressReporter(const JobControl& control) : control_(control) {}

    const std::stop_token& stop() const { return control_.stop; }
    const JobControl& control() const { return control_; }
    double fraction() const { return progress_.fraction; }

    void begin(Progress::Stage stage, double fraction = 0) {
        const std::scoped_lock lock(mutex_);
        progress_ = {stage, 0, fraction, progress_.converting, progress_.converted};
        report();
    }

    /// Without a file, the conversion is over.
    void convert(const std::string& file, double share) {
        const std::scoped_lock lock(mutex_);
        progress_.converted = share;
        std::exchange(progress_.converting, file) != file ? report() : report_if_due();
    }

    /// One more spectrum is done. Threads may call it at once.
    void advance(double fraction) {
        const std::scoped_lock lock(mutex_);
        ++progress_.spectra_done;
        progress_.fraction = std::min(1.0, progress_.fraction + fraction);
        report_if_due();
    }

private:
    void report_if_due() {
        if (std::chrono::steady_clock::now() - reported_ > std::chrono::milliseconds(50)) {
            report();
        }
    }
    void report() {
        reported_ = std::chrono::steady_clock::now();
        if (control_.report) {
            control_.report(progress_);
        }
    }

    const JobControl& control_;
    Progress progress_;
    std::mutex mutex_;
    std::chrono::steady_clock::time_point reported_;
};

} // namespace peptail
