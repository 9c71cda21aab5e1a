#include "core/pipeline/progress.h"

#include "core/pipeline/stages.h"
#include "core/support/messages.h"

namespace peptail {

std::string describe(const Progress& progress) {
    if (!progress.converting.empty()) {
        return progress.converted > 0
                   ? Message::tr("Converting {}: {:.0f}%", progress.converting, 100 * progress.converted)
                   : Message::tr("Converting {}", progress.converting);
    }
    switch (progress.stage) {
    case Progress::Stage::reading_proteins:
        return Message::tr("Reading proteins");
    case Progress::Stage::digesting:
        return Message::tr("Digesting proteins");
    case Progress::Stage::detecting_instrument:
        return Message::tr("Measuring the instrument's accuracy");
    case Progress::Stage::searching:
        return Message::tr("Searching: {} spectra, {:.0f}%", progress.spectra_done, 100 * progress.fraction);
    case Progress::Stage::rescoring:
        return Message::tr("Rescoring");
    case Progress::Stage::seeking_coeluted:
        return Message::tr("Looking for co-eluted peptides: {:.0f}%", 100 * progress.fraction);
    case Progress::Stage::quantifying:
        return Message::tr("Quantifying");
    default:
        return Message::tr("Writing results");
    }
}

std::vector<Progress::Stage> planned_stages(const SearchSettings& settings) {
    std::vector planned{Progress::Stage::reading_proteins, Progress::Stage::digesting};
    if (settings.preset == "auto") {
        planned.push_back(Progress::Stage::detecting_instrument);
    }
    planned.push_back(Progress::Stage::searching);
    for (const auto& stage : stages()) {
        if (stage.shown_as && stage.is_wanted(settings)) {
            planned.push_back(*stage.shown_as);
        }
    }
    planned.push_back(Progress::Stage::writing);
    return planned;
}

void StageClock::note(const Progress& progress, double now) {
    if (!first_ || first_->stage != progress.stage) {
        first_ = progress;
        began_ = now;
    }
    fraction_ = progress.fraction;
}

std::optional<double> StageClock::seconds_left(double now) const {
    constexpr double least_seconds = 1;
    constexpr double least_share = 0.01;
    const double done = first_ ? fraction_ - first_->fraction : 0;
    if (seconds_spent(now) < least_seconds || done < least_share) {
        return std::nullopt;
    }
    return seconds_spent(now) * (1 - fraction_) / done;
}

} // namespace peptail
