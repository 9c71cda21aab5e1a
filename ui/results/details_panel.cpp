#include "ui/results/details_panel.h"

#include "ui/figures/survey_figures.h"
#include "ui/plots/chart.h"
#include "ui/results/ion_table.h"
#include "ui/state/inspection.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTextBrowser>
#include <QToolButton>

#include <optional>

namespace peptail::ui {

DetailsPanel::DetailsPanel(Inspection& inspection, Chart& spectrum, QWidget* parent)
    : QTabWidget(parent), inspection_(inspection), histogram_(named(new Chart(tr("Score histogram")), "histogram")),
      goodness_(named(new Chart(tr("Goodness of fit")), "goodness")),
      tail_(named(new Chart(tr("E-value against score")), "tail")),
      maxima_(named(new Chart(tr("Maxima of random peptides")), "maxima")),
      probability_(named(new Chart(tr("Probability plot of the maxima")), "probability")),
      shares_(named(new Chart(tr("Explained intensity")), "shares")),
      fit_(named(new Chart(tr("Fitted spectrum")), "fit")),
      isolation_(named(new Chart(tr("MS1 isolation window")), "isolation")),
      chromatograms_(named(new Chart(tr("Chromatograms")), "chromatograms")),
      account_(named(new QTextBrowser, "account", tr("From the score to the E-value"))),
      ions_(named(new IonTable, "ion-table")), rivals_(named(new QCheckBox(tr("&Gaussian and exponential")), "rivals")),
      take_away_(named(new QComboBox, "take-away", tr("The peptide to take away"))),
      open_(named(new QToolButton, "open-details", tr("Show or hide the details"))) {
    setObjectName("details");
    setDocumentMode(true);
    addTab(splitter("statistics-split", Qt::Horizontal, {{histogram_, 55}, {goodness_, 45}}), tr("Statistics"));
    addTab(splitter("account-split", Qt::Horizontal, {{account_, 55}, {tail_, 45}}), tr("Score to E-value"));
    maxima_tab_ = addTab(splitter("maxima-split", Qt::Horizontal, {{maxima_, 50}, {probability_, 50}}), tr("Maxima"));
    addTab(ions_, tr("Ion table"));
    coeluted_tab_ = addTab(make_coeluted_page(), tr("Co-elution"));
    addTab(splitter("survey-split", Qt::Horizontal, {{isolation_, 55}, {chromatograms_, 45}}), tr("MS1"));
    setTabVisible(maxima_tab_, false);
    rivals_->setToolTip(
        tr("Overlay two simpler tails on the histogram, with the E-values that they would have claimed"));
    make_foldable();

    connect(rivals_, &QCheckBox::toggled, this, [this] { draw_tails(true); });
    for (auto* chart : {histogram_, tail_}) {
        connect(chart, &Chart::rule_dragged, this, [this](double score) {
            threshold_ = score;
            draw_tails(true);
        });
    }
    connect(histogram_, &Chart::picked, this, [this](Key hit) { inspection_.select_hit(hit); });
    connect(&spectrum, &Chart::hovered, ions_, [this](const QString&, Key peak) { ions_->set_highlight(peak); });
    connect(ions_, &IonTable::pointed_at, &spectrum, &Chart::set_highlight);
    connect(&inspection, &Inspection::statistics_ready, this, &DetailsPanel::show_statistics);
    connect(&inspection, &Inspection::statistics_cleared, this, &DetailsPanel::clear_statistics);
    connect(&inspection, &Inspection::spectrum_ready, this, &DetailsPanel::show_spectrum);
    connect(&inspection, &Inspection::selection_changed, this, &DetailsPanel::offer_to_take_away);
    connect(&inspection, &Inspection::spectrum_cleared, this, [this] {
        ions_->setRowCount(0);
        for (auto* chart : {shares_, fit_, isolation_, chromatograms_}) {
            chart->clear({});
        }
    });
}

void DetailsPanel::make_foldable() {
    constexpr int tall_screen = 1000;
    constexpr auto key = "details-open";
    open_->setCheckable(true);
    open_->setAutoRaise(true);
    open_->setToolTip(open_->accessibleName());
    setCornerWidget(row({rivals_, open_}));
    open_->setChecked(QSettings().value(key, screen()->availableSize().height() >= tall_screen).toBool());
    set_open(open_->isChecked());
    connect(open_, &QToolButton::toggled, this, [this, key](bool open) {
        QSettings().setValue(key, open);
        set_open(open);
    });
    connect(this, &QTabWidget::tabBarClicked, open_, [this] { open_->setChecked(true); });
    connect(this, &QTabWidget::currentChanged, rivals_,
            [this](int tab) { rivals_->setVisible(tab == 0 && open_->isChecked()); });
}

void DetailsPanel::set_open(bool open) {
    open_->setArrowType(open ? Qt::DownArrow : Qt::UpArrow);
    rivals_->setVisible(open && currentIndex() == 0);
    findChild<QStackedWidget*>()->setVisible(open);
    const int titles = tabBar()->sizeHint().height();
    setMinimumHeight(open ? 0 : titles);
    setMaximumHeight(open ? QWIDGETSIZE_MAX : titles);
    if (open) {
        Q_EMIT opened();
    }
}

void DetailsPanel::show_coelution() {
    setCurrentIndex(coeluted_tab_);
    open_->setChecked(true);
}

QWidget* DetailsPanel::make_coeluted_page() {
    connect(take_away_, &QComboBox::activated, this, [this](int index) {
        inspection_.take_away(index > 0 ? std::optional(inspection_.selection().shown().at(index - 1)) : std::nullopt);
    });
    take_away_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    take_away_->setMinimumContentsLength(22);
    auto* title = new QLabel(tr("&Take away"));
    title->setBuddy(take_away_);
    return column(
        {row({title,
              take_away_,
              {plain_label(tr("Tick hits in the table to put them on the spectrum together."), quiet_role), 1}},
             3),
         {splitter("shares-split", Qt::Horizontal, {{shares_, 45}, {fit_, 55}}), 1}});
}

void DetailsPanel::offer_to_take_away() {
    const auto& selection = inspection_.selection();
    take_away_->clear();
    take_away_->addItem(tr("nothing"));
    for (const auto& one : selection.hits.empty() ? std::vector<ChargedPeptide>() : selection.shown_peptides()) {
        take_away_->addItem(to_qt(to_proforma(one.peptide)));
    }
    setTabText(coeluted_tab_,
               take_away_->count() > 2 ? tr("Co-elution (%1)").arg(take_away_->count() - 1) : tr("Co-elution"));
}

void DetailsPanel::show_spectrum(const AnnotatedSpectrum& spectrum) {
    const auto& selection = inspection_.selection();
    ions_->show_ions(spectrum, selection.place_shown(selection.selected));
    auto figure = shares_figure(spectrum);
    if (inspection_.options().taken_away) {
        figure.title = tr("What each peptide explains of the intensity that is left");
    }
    shares_->show_figure(std::move(figure));
    fit_->show_figure(fit_figure(spectrum));
    if (spectrum.survey.empty()) {
        isolation_->clear(
            tr("The search used no MS1 scans for this spectrum. It takes accurate ones from mzML and mzXML."));
        chromatograms_->clear({});
    } else {
        isolation_->show_figure(isolation_figure(spectrum));
        chromatograms_->show_figure(chromatogram_figure(spectrum));
    }
}

void DetailsPanel::show_statistics(const HitStatistics& statistics) {
    statistics_ = statistics;
    explained_ = inspection_.selection();
    threshold_ = first_threshold(statistics);
    draw_tails(false);
    if (statistics.distribution.goodness) {
        goodness_->show_figure(goodness_figure(statistics));
    } else {
        goodness_->clear(tr("The histogram has too few filled bins to check the model against."));
    }
    account_->setHtml(
        account_of(statistics, explained_,
                   inspection_.inspector()->file().outline().spectra[explained_.spectrum].matches.candidates));
    setTabVisible(maxima_tab_, statistics.maxima.has_value());
    if (statistics.maxima) {
        maxima_->show_figure(maxima_figure(*statistics.maxima));
        probability_->show_figure(probability_figure(*statistics.maxima));
    }
}

void DetailsPanel::draw_tails(bool keep_zoom) {
    if (statistics_) {
        const StatisticsLook look{rivals_->isChecked(), threshold_};
        const auto zoom = keep_zoom ? Chart::Zoom::keep : Chart::Zoom::reset;
        histogram_->show_figure(histogram_figure(*statistics_, explained_, look), zoom);
        tail_->show_figure(tail_figure(*statistics_, look), zoom);
    }
}

void DetailsPanel::clear_statistics(const QString& reason) {
    statistics_.reset();
    account_->clear();
    for (auto* chart : {histogram_, goodness_, tail_, maxima_, probability_}) {
        chart->clear(reason);
    }
}

NamedFigures DetailsPanel::figures() const {
    NamedFigures figures;
    if (!statistics_) {
        return figures;
    }
    figures.emplace_back("histogram", histogram_figure(*statistics_, explained_, {rivals_->isChecked()}));
    if (goodness_->has_data()) {
        figures.emplace_back("goodness", goodness_->figure());
    }
    if (statistics_->maxima) {
        figures.emplace_back("maxima", maxima_->figure());
        figures.emplace_back("probability", probability_->figure());
    }
    if (explained_.shown().size() > 1) {
        figures.emplace_back("shares", shares_->figure());
        figures.emplace_back("fit", fit_->figure());
    }
    if (isolation_->has_data()) {
        figures.emplace_back("isolation", isolation_->figure());
        figures.emplace_back("chromatograms", chromatograms_->figure());
    }
    return figures;
}

} // namespace peptail::ui
