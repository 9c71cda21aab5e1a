#pragma once

#include "ui/figures/figure_export.h"
#include "ui/figures/statistics_figures.h"

#include <QTabWidget>

#include <optional>

class QCheckBox;
class QComboBox;
class QTextBrowser;
class QToolButton;

namespace peptail::ui {

class Chart;
class Inspection;
class IonTable;

/// The tabs under the spectrum: its statistics, the account of its E-value, its ions and its co-eluted peptides.
/// They fold down to their titles, to give the spectrum the room.
class DetailsPanel : public QTabWidget {
    Q_OBJECT

public:
    /// The ion table and `spectrum` highlight each other's peaks.
    DetailsPanel(Inspection& inspection, Chart& spectrum, QWidget* parent = nullptr);

    /// Those of the statistics that there are now.
    NamedFigures figures() const;
    /// Opens the tab of that name.
    void show_coelution();

Q_SIGNALS:
    void opened();

private:
    void make_foldable();
    void set_open(bool open);
    QWidget* make_coeluted_page();
    void show_statistics(const HitStatistics& statistics);
    void clear_statistics(const QString& reason);
    void draw_tails(bool keep_zoom);
    void show_spectrum(const AnnotatedSpectrum& spectrum);
    void offer_to_take_away();

    Inspection& inspection_;
    Chart* histogram_;
    Chart* goodness_;
    Chart* tail_;
    Chart* maxima_;
    Chart* probability_;
    Chart* shares_;
    Chart* fit_;
    Chart* isolation_;
    Chart* chromatograms_;
    QTextBrowser* account_;
    IonTable* ions_;
    QCheckBox* rivals_;
    QComboBox* take_away_;
    QToolButton* open_;
    int maxima_tab_ = 0;
    int coeluted_tab_ = 0;
    std::optional<HitStatistics> statistics_;
    HitSelection explained_; ///< What those are of
    double threshold_ = 0;
};

} // namespace peptail::ui
