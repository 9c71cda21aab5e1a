#include "ui/results/spectrum_panel.h"

#include "ui/models/compact_peptide.h"
#include "ui/plots/chart.h"
#include "ui/results/protein_panel.h"
#include "ui/state/inspection.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

namespace peptail::ui {
namespace {

template <class Value>
void include(std::set<Value>& set, Value value, bool wanted) {
    if (wanted) {
        set.insert(value);
    } else {
        set.erase(value);
    }
}

} // namespace

SpectrumPanel::SpectrumPanel(Inspection& inspection, QWidget* parent)
    : QWidget(parent), inspection_(inspection), chart_(named(new Chart(tr("Annotated spectrum")), "spectrum")),
      view_(named(new QComboBox, "peak-view", tr("Which peaks to show"))),
      mirror_(named(new QCheckBox(tr("&Mirror")), "mirror")), pin_(named(new QCheckBox(tr("&Pin")), "pin")),
      rival_(named(new QCheckBox(tr("&Runner-up site")), "rival")),
      errors_(named(new QCheckBox(tr("Err&ors")), "errors")),
      typed_(named(new QLineEdit, "typed", tr("A peptide to try"))),
      problem_(named(plain_label({}, problem_role), "typed-problem")), protein_(named(plain_label(), "hit-protein")) {
    for (const auto& [name, help] :
         {std::pair(tr("As searched"), tr("Centroided, and corrected for the measured offset")),
          std::pair(tr("Raw"), tr("Every point in the file")),
          std::pair(tr("Processed"),
                    tr("Without the precursor, and thinned to each neighbourhood's strongest peaks as Rscore does")),
          std::pair(tr("Profile"), tr("The file's profile as a line, under its centroids"))}) {
        view_->addItem(name);
        view_->setItemData(view_->count() - 1, help, Qt::ToolTipRole);
    }
    auto* ions = named(new QPushButton(tr("&Ions")), "ions");
    ions->setMenu(make_ion_menu());
    mirror_->setToolTip(tr("Show the predicted spectrum upside down"));
    pin_->setToolTip(tr("Keep this spectrum upside down, to compare the next ones with it"));
    protein_->setWordWrap(false);
    protein_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    errors_->setToolTip(tr("Show each matched ion's mass error"));
    errors_->setChecked(true);
    typed_->setPlaceholderText(tr("Try a peptide, like PEM[Oxidation]TIDEK/2"));
    typed_->setClearButtonEnabled(true);
    rival_->setToolTip(tr("Show the next likeliest placement of the modifications upside down"));
    rival_->hide();
    problem_->hide();
    arrange(
        this, QBoxLayout::TopToBottom,
        {row({view_, ions, mirror_, pin_, errors_, {typed_, 1}}), problem_, row({{protein_, 1}, rival_}), {chart_, 1}});

    connect(view_, &QComboBox::currentIndexChanged, this, &SpectrumPanel::pass_options);
    connect(mirror_, &QCheckBox::toggled, this, &SpectrumPanel::draw);
    connect(rival_, &QCheckBox::toggled, this, &SpectrumPanel::draw);
    connect(pin_, &QCheckBox::toggled, this, &SpectrumPanel::pin);
    connect(errors_, &QCheckBox::toggled, this, &SpectrumPanel::draw);
    connect(typed_, &QLineEdit::textChanged, this, [this] { check_typed(false); });
    connect(typed_, &QLineEdit::returnPressed, this, [this] { check_typed(true); });
    connect(&inspection, &Inspection::spectrum_ready, this, [this](const AnnotatedSpectrum& spectrum) {
        spectrum_ = spectrum;
        draw();
    });
    connect(&inspection, &Inspection::spectrum_cleared, this, [this](const QString& reason) {
        spectrum_.reset();
        protein_->clear();
        rival_->hide();
        chart_->clear(reason);
    });
}

QMenu* SpectrumPanel::make_ion_menu() {
    auto* menu = new QMenu(this);
    const auto add = [&](const QString& name, const QString& text, bool on, const std::function<void(bool)>& change) {
        auto* action = menu->addAction(text, this, [this, change](bool wanted) {
            change(wanted);
            pass_options();
        });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(on);
        return action;
    };
    for (const auto series : {IonSeries::a, IonSeries::b, IonSeries::c, IonSeries::y, IonSeries::z}) {
        const auto letter = to_qt(label(Fragment{series})).left(1);
        auto* action = add("ion-" + letter, tr("&%1 ions").arg(letter), false, [this, series](bool on) {
            include(ions_.series, series, on);
            include(ions_.hidden, series, !on);
        });
        // Until the user says otherwise, the series follow each spectrum's activation.
        connect(&inspection_, &Inspection::spectrum_ready, action, [this, action, series] {
            const auto& spectrum =
                inspection_.inspector()->file().outline().spectra[inspection_.selection().spectrum].spectrum;
            action->setChecked(
                ions_.series.contains(series) ||
                (!ions_.hidden.contains(series) && std::ranges::count(main_series(spectrum.activation), series) > 0));
        });
    }
    menu->addSeparator();
    for (const int charge : ions_.charges) {
        add(QString("charge-%1").arg(charge), tr("Charge &%1").arg(charge), true,
            [this, charge](bool on) { include(ions_.charges, charge, on); });
    }
    menu->addSeparator();
    for (const auto& [loss, text] :
         {std::pair(Loss::water, tr("Loss of &water")), std::pair(Loss::ammonia, tr("Loss of a&mmonia")),
          std::pair(Loss::phosphoric_acid, tr("Loss of &phosphoric acid")),
          std::pair(Loss::of_modification, tr("Losses of &other modifications"))}) {
        add(QString("loss-%1").arg(static_cast<int>(loss)), text, ions_.losses.contains(loss),
            [this, kind = loss](bool on) { include(ions_.losses, kind, on); });
    }
    add("companions", tr("&Isotopes, precursor and immonium ions"), true, [this](bool on) { ions_.companions = on; });
    return menu;
}

void SpectrumPanel::start_over() {
    pin_->setChecked(false);
    chart_->reset_view();
}

void SpectrumPanel::take_over(const SpectrumPanel& old) {
    ions_ = old.ions_;
    pass_options();
    const QSignalBlocker quiet(pin_);
    pinned_ = old.pinned_;
    pin_->setChecked(pinned_ != nullptr);
    mirror_->setEnabled(pinned_ == nullptr);
}

void SpectrumPanel::pin(bool wanted) {
    pinned_.reset();
    if (wanted && spectrum_) {
        const auto& selection = inspection_.selection();
        const auto title = spectrum_title(inspection_.inspector()->file().outline(), selection);
        pinned_ = std::make_shared<const PinnedSpectrum>(*spectrum_, compact(selection.hit().peptide) + " · " + title);
    }
    pin_->setChecked(pinned_ != nullptr);
    mirror_->setEnabled(pinned_ == nullptr);
    draw();
}

void SpectrumPanel::pass_options() {
    inspection_.set_options(ions_, static_cast<PeakView>(view_->currentIndex()));
}

SpectrumLook SpectrumPanel::look() const {
    const auto& result = inspection_.inspector()->file().outline();
    const auto tolerance = result.instrument_of(result.spectra[inspection_.selection().spectrum]).fragment_tolerance;
    return {mirror_->isChecked(), errors_->isChecked() ? std::optional(tolerance) : std::nullopt, pinned_,
            rival_->isChecked()};
}

void SpectrumPanel::draw() {
    if (!spectrum_) {
        return;
    }
    auto figure = spectrum_figure(*spectrum_, look());
    const auto& result = inspection_.inspector()->file().outline();
    const Hit& hit = inspection_.selection().hit();
    figure.title = spectrum_title(result, inspection_.selection());
    add_site_probabilities(figure, inspection_.selection());
    rival_->setVisible(spectrum_->rival != nullptr);
    protein_->setText(protein_title(result, hit.proteins, hit.decoy));
    protein_->setToolTip(plain_tooltip(protein_->text()));
    const auto& options = inspection_.options();
    if (options.taken_away) {
        figure.caption =
            sentences({tr("What is left once %1 is taken away.").arg(to_qt(options.taken_away->peptide.sequence)),
                       figure.caption});
    }
    if (options.view == PeakView::profile && spectrum_->profile.empty()) {
        figure.caption = sentences({tr("The file has only centroids of this spectrum."), figure.caption});
    }
    chart_->show_figure(std::move(figure), Chart::Zoom::keep);
}

void SpectrumPanel::check_typed(bool finished) {
    problem_->hide();
    const auto& hits = inspection_.selection().hits;
    if (typed_->text().trimmed().isEmpty()) {
        if (!hits.empty() && hits.back().proteins.empty()) {
            inspection_.try_peptide(std::nullopt);
        }
    } else if (finished) {
        try {
            inspection_.try_peptide(parse_typed_peptide(typed_->text().toStdString()));
        } catch (const std::invalid_argument& error) {
            problem_->setText(tr("This peptide cannot be read: %1.").arg(QString::fromUtf8(error.what())));
            problem_->show();
        }
    }
}

void SpectrumPanel::focus_peptide() {
    if (typed_->text().isEmpty() && !inspection_.selection().hits.empty()) {
        typed_->setText(to_qt(to_proforma(inspection_.selection().hit().peptide)));
    }
    typed_->setFocus();
    typed_->selectAll();
}

} // namespace peptail::ui
