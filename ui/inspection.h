#pragma once

#include "core/pipeline/result_inspector.h"
#include "ui/job_runner.h"

#include <QObject>

#include <optional>

namespace peptail::ui {

/// A hit as the histogram marks it.
struct HitMarker {
    double position = 0;
    double e_value = 0;
    int rank = 1;
    QString sequence;
    bool selected = false;
};

/// Owns the selection (a spectrum, a method and a hit) and fetches what the plots show of it in the background.
class Inspection : public QObject {
    Q_OBJECT

public:
    explicit Inspection(QObject* parent = nullptr);
    ~Inspection() override;

    /// Clears the selection, and goes back to the result's own method.
    void set_file(std::shared_ptr<const ResultsFile> file);
    /// A place in SearchResult::spectra, or none. Selects its best hit.
    void select_spectrum(std::optional<std::size_t> spectrum);
    void select_method(const Method& method);
    void select_hit(std::size_t hit);

    const Method& method() const { return method_; }
    const std::vector<Hit>& hits() const { return hits_; }
    bool busy() const { return annotator_.busy() || explainer_.busy(); }

Q_SIGNALS:
    void hits_changed();
    void spectrum_ready(const peptail::AnnotatedSpectrum& spectrum, const QString& title);
    void statistics_ready(const peptail::ScoreDistribution& distribution,
                          const std::vector<peptail::ui::HitMarker>& hits);
    void spectrum_cleared(const QString& reason);
    void statistics_cleared(const QString& reason);
    /// Nothing is left to fetch.
    void settled();

private:
    Method own_method() const;
    void refresh();
    void set_hits(std::vector<Hit> hits);
    void explain(std::size_t selected);
    void announce_if_settled();

    std::shared_ptr<const ResultsFile> file_;
    std::stop_source closing_; ///< Ends the digestion for a file that is no longer open
    std::shared_ptr<ResultInspector> inspector_;
    std::optional<std::size_t> spectrum_;
    Method method_;
    std::vector<Hit> hits_;
    JobRunner annotator_; // Apart from the statistics, so that a spectrum shows while the proteins are digested
    JobRunner explainer_;
};

} // namespace peptail::ui
