#include "ui/inspection.h"

#include "ui/text.h"

#include <optional>
#include <utility>

namespace peptail::ui {

Inspection::Inspection(QObject* parent) : QObject(parent) {
    connect(&annotator_, &JobRunner::failed, this, &Inspection::spectrum_cleared);
    connect(&explainer_, &JobRunner::failed, this, &Inspection::statistics_cleared);
    for (const auto* runner : {&annotator_, &explainer_}) { // Queued, so that the job's result is delivered first
        connect(runner, &JobRunner::busy_changed, this, &Inspection::announce_if_settled, Qt::QueuedConnection);
    }
}

Inspection::~Inspection() {
    closing_.request_stop();
}

void Inspection::announce_if_settled() {
    if (!busy()) {
        Q_EMIT settled();
    }
}

Method Inspection::own_method() const {
    return {file_->result().settings.score, file_->result().settings.null_model};
}

void Inspection::set_file(std::shared_ptr<const ResultsFile> file) {
    std::exchange(closing_, {}).request_stop();
    file_ = std::move(file);
    inspector_ = std::make_shared<ResultInspector>(file_, closing_.get_token());
    method_ = own_method();
    select_spectrum(std::nullopt);
}

void Inspection::select_spectrum(std::optional<std::size_t> spectrum) {
    spectrum_ = spectrum;
    refresh();
}

void Inspection::select_method(const Method& method) {
    method_ = method;
    refresh();
}

void Inspection::refresh() {
    if (spectrum_ && method_ == own_method()) {
        set_hits(file_->result().spectra[*spectrum_].matches.hits);
        return;
    }
    set_hits({});
    if (spectrum_) {
        Q_EMIT spectrum_cleared(tr("Scoring this spectrum again…"));
        explainer_.start([inspector = inspector_, spectrum = *spectrum_,
                          method = method_](const std::stop_token&) { return inspector->evaluate(spectrum, method); },
                         [this](SpectrumMatches matches) { set_hits(std::move(matches.hits)); });
    }
}

void Inspection::set_hits(std::vector<Hit> hits) {
    hits_ = std::move(hits);
    Q_EMIT hits_changed();
    select_hit(0);
}

void Inspection::select_hit(std::size_t hit) {
    if (hit >= hits_.size()) {
        annotator_.abandon();
        explainer_.abandon();
        Q_EMIT spectrum_cleared(spectrum_ ? tr("This method gives the spectrum no hit.")
                                          : tr("Select a spectrum in the table."));
        Q_EMIT statistics_cleared({});
        return;
    }
    const auto& searched = file_->result().spectra[*spectrum_];
    const Hit& shown = hits_[hit];
    const auto standing = shown.coeluted ? tr("co-eluted, with %1 peaks shared").arg(shown.shared_peaks.size())
                                         : tr("%1 candidates").arg(searched.matches.candidates);
    const auto title = tr("%1 · m/z %2, %3+ · E-value %4 · %5")
                           .arg(to_qt(searched.spectrum.id), QString::number(searched.spectrum.precursor_mz, 'f', 4),
                                QString::number(shown.charge), rough_number(shown.e_value), standing);
    annotator_.start([file = file_, spectrum = *spectrum_,
                      chosen = hits_[hit]](const std::stop_token&) { return annotate(*file, spectrum, chosen); },
                     [this, title](const AnnotatedSpectrum& annotated) { Q_EMIT spectrum_ready(annotated, title); });
    explain(hit);
}

void Inspection::explain(std::size_t selected) {
    const int charge = hits_[selected].charge;
    std::vector<Hit> alike;
    std::vector<HitMarker> markers;
    for (std::size_t i = 0; i < hits_.size(); ++i) {
        if (hits_[i].charge == charge && hits_[i].coeluted == hits_[selected].coeluted) {
            alike.push_back(hits_[i]);
            markers.push_back(
                {0, hits_[i].e_value, static_cast<int>(i) + 1, to_qt(hits_[i].peptide.sequence), i == selected});
        }
    }
    Q_EMIT statistics_cleared(tr("Computing the statistics…"));
    explainer_.start([inspector = inspector_, spectrum = *spectrum_, method = method_, charge,
                      alike](const std::stop_token&) { return inspector->explain(spectrum, method, charge, alike); },
                     [this, markers](const std::optional<Explanation>& explanation) {
                         if (!explanation) {
                             Q_EMIT statistics_cleared(tr("The spectrum has no candidate at this charge."));
                             return;
                         }
                         auto placed = markers;
                         for (std::size_t i = 0; i < placed.size(); ++i) {
                             placed[i].position = explanation->hit_positions[i];
                         }
                         Q_EMIT statistics_ready(explanation->distribution, placed);
                     });
}

} // namespace peptail::ui
