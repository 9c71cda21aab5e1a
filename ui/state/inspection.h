#pragma once

#include "ui/state/hit_selection.h"
#include "ui/support/job_runner.h"

#include <QTimer>

#include <optional>

namespace peptail::ui {

/// Owns the selection (a spectrum, a method and hits) and fetches what the plots show of it in the background.
class Inspection : public QObject {
    Q_OBJECT

public:
    explicit Inspection(QObject* parent = nullptr);
    ~Inspection() override;

    /// Clears the selection, and goes back to the result's own method.
    void set_file(const std::shared_ptr<const ResultsFile>& file);
    /// A place in SearchResult::spectra, or none.
    void select_spectrum(std::optional<std::size_t> spectrum, std::size_t hit = 0);
    /// It decides which co-eluted peptides start out on the spectrum.
    void set_fdr(double fdr);
    void select_method(const Method& method);
    void select_hit(std::size_t hit);
    void tick_hit(std::size_t hit, bool ticked);
    /// Adds it to this spectrum's hits, in place of any typed before, and selects it.
    void try_peptide(const std::optional<TypedPeptide>& typed);
    void set_options(const IonChoice& ions, PeakView view);
    /// One of the shown hits, or none.
    void take_away(std::optional<std::size_t> hit);

    /// Null before the first result.
    const std::shared_ptr<ResultInspector>& inspector() const { return inspector_; }
    const Method& method() const { return method_; }
    std::optional<std::size_t> spectrum() const { return spectrum_; }
    /// It has no hits if nothing is selected, and may lag behind spectrum() and method().
    const HitSelection& selection() const { return selection_; }
    /// Whether selection() has caught up.
    bool is_loaded() const { return !loader_.busy() && !selection_.hits.empty(); }
    /// Whether the selection's hit is one that the results file holds.
    bool is_stored(std::size_t hit) const;
    double fdr() const { return fdr_; }
    const AnnotationOptions& options() const { return options_; }
    bool busy() const { return loader_.busy() || annotator_.busy() || explainer_.busy(); }

Q_SIGNALS:
    void hits_changed();
    /// Another hit is selected, or other ones are shown.
    void selection_changed();
    void spectrum_ready(const peptail::AnnotatedSpectrum& spectrum);
    void statistics_ready(const peptail::HitStatistics& statistics);
    void spectrum_cleared(const QString& reason);
    void statistics_cleared(const QString& reason);
    /// Nothing is left to fetch.
    void settled();

private:
    void load(std::size_t hit);
    void show(HitSelection selection, const QString& if_empty);
    void show_selected();
    void fetch_spectrum();
    void announce_if_settled();

    std::stop_source closing_; ///< Ends the digestion for a file that is no longer open
    std::shared_ptr<const ResultsFile> file_;
    std::shared_ptr<ResultInspector> inspector_;
    std::shared_ptr<ResultInspector> evaluator_;
    std::optional<std::size_t> spectrum_;
    Method method_;
    double fdr_ = 0.01;
    std::optional<ChargedPeptide> typed_;
    HitSelection selection_;
    AnnotationOptions options_{
        .ions = {.charges = {1, 2, 3, 4, 5, 6},
                 .losses = {Loss::water, Loss::ammonia, Loss::phosphoric_acid, Loss::of_modification},
                 .companions = true}};
    QTimer patience_; ///< The last hit's statistics stay a moment, so that the plots do not flicker.
    // Apart, so that a spectrum shows while the proteins are digested for its statistics
    JobRunner loader_;
    JobRunner annotator_;
    JobRunner explainer_;
};

} // namespace peptail::ui
