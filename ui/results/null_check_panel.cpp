#include "ui/results/null_check_panel.h"

#include "ui/figures/run_figures.h"
#include "ui/plots/chart.h"
#include "ui/state/document.h"
#include "ui/state/inspection.h"
#include "ui/support/method_box.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QComboBox>

#include <utility>

namespace peptail::ui {

NullCheckPanel::NullCheckPanel(const Document& document, const Inspection& inspection, QWidget* parent)
    : QWidget(parent), document_(document), inspection_(inspection), method_(named(new MethodBox, "survey-method")),
      sample_(named(new QComboBox, "survey-size", tr("How many spectra to check"))),
      answer_(named(plain_label(), "null-answer")) {
    auto* plots = row({});
    for (const auto& [name, spoken] : {std::pair("goodness-numbers", tr("Goodness numbers")),
                                       std::pair("correlations", tr("Degrees of freedom against correlation")),
                                       std::pair("model-p-values", tr("P-values of the models")),
                                       std::pair("gumbel-fits", tr("Goodness of the Gumbel fits"))}) {
        charts_.push_back(named(new Chart(spoken), name));
        plots->layout()->addWidget(charts_.back());
        connect(charts_.back(), &Chart::picked, this, [this](Key spectrum) { Q_EMIT spectrum_picked(spectrum); });
    }
    for (const int spectra : {200, 1000, 10'000}) {
        sample_->addItem(tr("on up to %n spectra", nullptr, spectra), spectra);
    }
    auto* question = heading(tr("Do the null models describe the chance scores?"), 1);
    question->setWordWrap(false);
    arrange(this, QBoxLayout::TopToBottom, {row({question, {method_, 2}, sample_, {nullptr, 1}}), answer_, {plots, 1}},
            4);

    for (auto* box : std::array<QComboBox*, 2>{method_, sample_}) {
        connect(box, &QComboBox::activated, this, &NullCheckPanel::check_again);
    }
    connect(&checker_, &JobRunner::failed, this, &NullCheckPanel::clear);
}

void NullCheckPanel::start_over() {
    checker_.abandon();
    clear({});
    method_->show_method(inspection_.method());
    check_again();
}

void NullCheckPanel::showEvent(QShowEvent* /*event*/) {
    if (is_stale_) {
        check_again();
    }
}

void NullCheckPanel::check_again() {
    is_stale_ = !isVisible() || !inspection_.inspector();
    if (is_stale_) {
        return;
    }
    const auto method = method_->method().value();
    clear(tr("Comparing each spectrum's chance scores with its model…"));
    charts_.back()->setVisible(method.null_model == "evd");
    checker_.start(
        [tables = document_.tables(), inspector = inspection_.inspector()->sibling(), method,
         most = sample_->currentData().toUInt()](const std::stop_token& stop) {
            const auto survey = survey_goodness(*inspector, method, most, stop);
            auto figures = goodness_survey_figures(tables, survey);
            if (survey.gumbel_goodness.total > 0) {
                figures.push_back(gumbel_survey_figure(survey));
            }
            return std::pair(figures, goodness_answer(survey));
        },
        [this](const auto& made) {
            clear(made.second);
            for (std::size_t i = 0; i < made.first.size(); ++i) {
                if (!made.first[i].series.empty()) {
                    charts_.at(i)->show_figure(made.first[i]);
                }
            }
        });
}

void NullCheckPanel::clear(const QString& message) {
    answer_->setText(message);
    for (auto* chart : charts_) {
        chart->clear({});
    }
}

} // namespace peptail::ui
