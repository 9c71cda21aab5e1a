#include "ui/state/inspection.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace peptail::ui {

Inspection::Inspection(QObject* parent) : QObject(parent) {
    patience_.setSingleShot(true);
    patience_.setInterval(150);
    connect(&patience_, &QTimer::timeout, this, [this] {
        if (loader_.busy()) {
            show({}, tr("Scoring this spectrum…"));
        } else if (explainer_.busy()) {
            Q_EMIT statistics_cleared(tr("Computing the statistics…"));
        }
    });
    connect(&loader_, &JobRunner::failed, this, [this](const QString& message) { show({}, message); });
    connect(&annotator_, &JobRunner::failed, this, &Inspection::spectrum_cleared);
    connect(&explainer_, &JobRunner::failed, this, &Inspection::statistics_cleared);
    for (const auto* runner : {&loader_, &annotator_, &explainer_}) { // Queued, so that the result is delivered first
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

void Inspection::set_file(const std::shared_ptr<const ResultsFile>& file) {
    std::exchange(closing_, {}).request_stop();
    file_ = file;
    inspector_ = std::make_shared<ResultInspector>(file, closing_.get_token());
    evaluator_ = inspector_->sibling();
    method_ = inspector_->own_method();
    select_spectrum(std::nullopt);
}

bool Inspection::is_stored(std::size_t hit) const {
    return hit < selection_.hits.size() && selection_.method == inspector_->own_method() &&
           !selection_.hits[hit].proteins.empty();
}

void Inspection::select_spectrum(std::optional<std::size_t> spectrum, std::size_t hit) {
    spectrum_ = spectrum;
    typed_.reset();
    load(method_ == inspector_->own_method() ? hit : 0);
}

void Inspection::set_fdr(double fdr) {
    fdr_ = fdr;
    if (!loader_.busy() && std::ranges::any_of(selection_.hits, &Hit::coeluted)) {
        load(selection_.selected);
    }
}

void Inspection::select_method(const Method& method) {
    method_ = method;
    load(0);
}

void Inspection::try_peptide(const std::optional<TypedPeptide>& typed) {
    typed_.reset();
    if (typed && spectrum_) {
        typed_ = {typed->peptide, typed->charge.value_or(file_->outline().spectra[*spectrum_].best().charge)};
    }
    load(typed_ ? std::numeric_limits<std::size_t>::max() : 0);
}

void Inspection::load(std::size_t hit) {
    if (!spectrum_) {
        loader_.abandon();
        show({}, tr("Select a spectrum in the table."));
        return;
    }
    patience_.start();
    loader_.start(
        [evaluator = evaluator_, spectrum = *spectrum_, method = method_, typed = typed_,
         fdr = fdr_](const std::stop_token&) {
            auto hits = method == evaluator->own_method() ? evaluator->file().hits(spectrum)
                                                          : evaluator->evaluate(spectrum, method).hits;
            if (typed) {
                hits.push_back(evaluator->evaluate(spectrum, method, *typed));
            }
            return HitSelection::of(spectrum, method, std::move(hits), fdr);
        },
        [this, hit](HitSelection loaded) {
            loaded.selected = std::min(hit, loaded.hits.size() - 1);
            show(std::move(loaded), tr("This method gives the spectrum no hit."));
        });
}

void Inspection::show(HitSelection selection, const QString& if_empty) {
    selection_ = std::move(selection);
    Q_EMIT hits_changed();
    if (selection_.hits.empty()) {
        annotator_.abandon();
        explainer_.abandon();
        Q_EMIT selection_changed();
        Q_EMIT spectrum_cleared(if_empty);
        Q_EMIT statistics_cleared({});
    } else {
        show_selected();
    }
}

void Inspection::select_hit(std::size_t hit) {
    if (hit < selection_.hits.size() && std::exchange(selection_.selected, hit) != hit) {
        show_selected();
    }
}

void Inspection::tick_hit(std::size_t hit, bool ticked) {
    if (ticked) {
        selection_.ticked.insert(hit);
    } else {
        selection_.ticked.erase(hit);
    }
    selection_.selected = ticked || selection_.ticked.empty() ? hit : *selection_.ticked.begin();
    show_selected();
}

void Inspection::set_options(const IonChoice& ions, PeakView view) {
    options_.ions = ions;
    options_.view = view;
    fetch_spectrum();
}

void Inspection::take_away(std::optional<std::size_t> hit) {
    options_.taken_away.reset();
    if (hit) {
        options_.taken_away = {selection_.hits.at(*hit).peptide, selection_.hits.at(*hit).charge};
    }
    fetch_spectrum();
}

void Inspection::fetch_spectrum() {
    if (!selection_.hits.empty()) {
        annotator_.start(
            [file = file_, chosen = selection_, wanted = options_](const std::stop_token&) {
                auto options = wanted;
                options.rival = chosen.rival();
                return annotate(*file, chosen.spectrum, chosen.shown_peptides(), options);
            },
            [this](const AnnotatedSpectrum& annotated) { Q_EMIT spectrum_ready(annotated); });
    }
}

void Inspection::show_selected() {
    options_.taken_away.reset();
    fetch_spectrum();
    patience_.start();
    explainer_.start(
        [inspector = inspector_, chosen = selection_](const std::stop_token&) {
            return inspector->explain(chosen.spectrum, chosen.method, chosen.hits, chosen.selected);
        },
        [this](const std::optional<HitStatistics>& statistics) {
            if (statistics) {
                Q_EMIT statistics_ready(*statistics);
            } else {
                Q_EMIT statistics_cleared(tr("The spectrum has no candidate at this charge."));
            }
        });
    Q_EMIT selection_changed();
}

} // namespace peptail::ui
