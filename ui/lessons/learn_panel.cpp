#include "ui/lessons/learn_panel.h"

#include "core/pipeline/example.h"
#include "core/support/errors.h"
#include "ui/plots/chart.h"
#include "ui/state/inspection.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QComboBox>
#include <QListWidget>
#include <QScrollArea>
#include <QSlider>
#include <QSplitter>

#include <cmath>
#include <utility>

namespace peptail::ui {
namespace {

int steps_of(const LessonControl& control) {
    return control.whole && !control.log ? static_cast<int>(control.high - control.low) : 200;
}

int step_of(const LessonControl& control, double value) {
    const double along = control.log ? std::log(value / control.low) / std::log(control.high / control.low)
                                     : (value - control.low) / (control.high - control.low);
    return static_cast<int>(std::lround(along * steps_of(control)));
}

double value_at(const LessonControl& control, int step) {
    if (step == step_of(control, control.start)) {
        return control.start;
    }
    const double along = static_cast<double>(step) / steps_of(control);
    const double value = control.log ? control.low * std::pow(control.high / control.low, along)
                                     : std::lerp(control.low, control.high, along);
    const double rounded = QString::number(value, 'g', 2).toDouble();
    return control.whole ? std::round(rounded) : rounded;
}

} // namespace

LearnPanel::LearnPanel(const Inspection& inspection, QWidget* parent)
    : QWidget(parent), inspection_(inspection), lessons_(lesson_table()),
      list_(named(new QListWidget, "lessons", tr("Lessons"))),
      source_(named(new QComboBox, "lesson-source", tr("Learn from"))),
      subject_(named(plain_label({}, quiet_role), "lesson-subject")), title_(named(plain_label(), "lesson-title")),
      text_(plain_label()), reading_(named(plain_label(), "reading")), question_(plain_label()),
      answer_(named(plain_label({}, quiet_role), "answer")),
      reveal_(named(new QPushButton(tr("Show the &answer")), "reveal")),
      previous_(push_button("previous-lesson", tr("Previous"), this,
                            [this] { list_->setCurrentRow(list_->currentRow() - 1); })),
      next_(push_button("next-lesson", tr("Next"), this, [this] { list_->setCurrentRow(list_->currentRow() + 1); })),
      large_(named(new QPushButton(tr("Large &type")), "large-type")),
      print_(push_button("handout", tr("Hand&out…"), this, [this] { ask_for_handout(); })),
      saved_(named(plain_label({}, quiet_role), "handout-saved")),
      charts_{named(new Chart(tr("The lesson's plot")), "lesson-chart"),
              named(new Chart(tr("The lesson's second plot")), "lesson-chart-2")} {
    for (const auto& one : lessons_) {
        auto* item = new QListWidgetItem(QString("%1. %2").arg(list_->count() + 1).arg(one.title), list_);
        item->setSizeHint({0, 2 * fontMetrics().height()});
    }
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    source_->addItems({tr("The example"), tr("The open results")});
    reveal_->setCheckable(true);
    large_->setCheckable(true);
    large_->setToolTip(tr("For a projector. Page Up and Page Down change the lesson."));
    print_->setToolTip(tr("Saves this lesson as a PDF file, with the answer on a page of its own"));
    previous_->setShortcut(Qt::Key_PageUp);
    next_->setShortcut(Qt::Key_PageDown);
    saved_->hide();
    for (int n = 1; auto& control : controls_) {
        control = {new QLabel, named(new QSlider(Qt::Horizontal), QString("control-%1").arg(n++))};
        control.label->setBuddy(control.slider);
        control.row = column({control.label, control.slider});
        connect(control.slider, &QSlider::valueChanged, this, &LearnPanel::experiment);
    }
    lay_out();
    set_type_size();
    setFocusProxy(list_);

    connect(list_, &QListWidget::currentRowChanged, this, &LearnPanel::open_lesson);
    connect(source_, &QComboBox::currentIndexChanged, this, &LearnPanel::gather);
    connect(reveal_, &QPushButton::toggled, this, &LearnPanel::set_type_size);
    connect(large_, &QPushButton::toggled, this, &LearnPanel::set_type_size);
    connect(&example_, &Document::result_changed, this, &LearnPanel::gather);
    connect(&example_, &Document::failed, this, &LearnPanel::show_problem);
    connect(&gatherer_, &JobRunner::failed, this, &LearnPanel::show_problem);
    connect(&experimenter_, &JobRunner::failed, this, &LearnPanel::show_problem);
    list_->setCurrentRow(0);
}

LearnPanel::~LearnPanel() {
    closing_.request_stop();
}

void LearnPanel::lay_out() {
    sidebar_ = column({{list_, 1}, new QLabel(tr("Learn from")), source_, subject_}, 8);
    page_ = column({row({{title_, 1}, previous_, next_, large_, print_}),
                    saved_,
                    text_,
                    row({{controls_[0].row, 1}, {controls_[1].row, 1}}),
                    {row({{charts_[0], 1}, {charts_[1], 1}}), 1},
                    reading_,
                    row({{question_, 1}, reveal_}),
                    answer_},
                   12);
    auto* scroll = new QScrollArea; // Large type must not make the window outgrow a small screen.
    scroll->setWidget(page_);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    arrange(this, QBoxLayout::TopToBottom, {splitter("learn-split", Qt::Horizontal, {{sidebar_, 23}, {scroll, 77}})});
}

// In large type the list makes way for the page, and the introduction for the answer.
void LearnPanel::set_type_size() {
    constexpr int tall_page = 850; // pixels
    const bool large = large_->isChecked();
    sidebar_->setVisible(!large);
    text_->setVisible(!large || !reveal_->isChecked());
    answer_->setVisible(reveal_->isChecked());

    const double earlier = std::exchange(scale_, !large ? 1 : height() < tall_page ? 1.5 : 2.1);
    const auto set_font = [this](QWidget* widget, double scale, bool bold) {
        auto face = font();
        face.setPointSizeF(face.pointSizeF() * scale);
        face.setBold(bold);
        widget->setFont(face);
    };
    set_font(page_, scale_, false);
    set_font(title_, 1.35 * scale_, true);
    set_font(reading_, scale_, true);
    for (auto* button : {previous_, next_, large_, print_}) {
        set_font(button, 1, false);
    }
    if (scale_ != earlier) {
        show_outcome();
    }
}

void LearnPanel::resizeEvent(QResizeEvent* /*event*/) {
    set_type_size();
}

const Lesson& LearnPanel::lesson() const {
    return lessons_.at(list_->currentRow());
}

void LearnPanel::open_lesson() {
    handout_.reset();
    print_->setEnabled(false);
    saved_->hide();
    previous_->setEnabled(list_->currentRow() > 0);
    next_->setEnabled(list_->currentRow() + 1 < list_->count());
    title_->setText(list_->currentItem()->text());
    text_->setText(lesson().text);
    question_->setText(tr("Try it: %1").arg(lesson().question));
    answer_->setText(lesson().answer);
    reveal_->setChecked(false);
    for (std::size_t n = 0; n < controls_.size(); ++n) {
        controls_[n].row->setVisible(n < lesson().controls.size());
        if (n < lesson().controls.size()) {
            const auto& control = lesson().controls[n];
            const QSignalBlocker quiet(controls_[n].slider);
            controls_[n].slider->setRange(0, steps_of(control));
            controls_[n].slider->setValue(step_of(control, control.start));
            controls_[n].slider->setAccessibleName(control.label);
        }
    }
    experiment();
}

void LearnPanel::showEvent(QShowEvent* /*event*/) {
    if (!material_ || source_->currentIndex() > 0) {
        gather();
    }
}

void LearnPanel::show_problem(const QString& message) {
    handout_.reset();
    print_->setEnabled(false);
    charts_[0]->clear(message);
    charts_[1]->hide();
    reading_->clear();
}

void LearnPanel::show_outcome() {
    if (!handout_) {
        return;
    }
    const auto& [figures, reading] = handout_->outcome;
    charts_[1]->setVisible(figures.size() > 1);
    for (std::size_t n = 0; auto figure : figures) {
        for (auto& series : figure.series) {
            series.weight *= scale_;
        }
        if (auto* chart = charts_.at(n++); figure.series.empty()) {
            chart->clear(figure.caption);
        } else {
            chart->show_figure(std::move(figure));
        }
    }
    reading_->setText(reading);
    print_->setEnabled(true);
}

void LearnPanel::ask_for_handout() {
    choose_target(this, tr("Handout"), QString("lesson-%1").arg(list_->currentRow() + 1), "pdf",
                  [this, handout = *handout_](const QString& path) {
                      try {
                          save_handout(handout, path);
                          saved_->setText(tr("Saved %1").arg(path));
                          saved_->setForegroundRole(quiet_role);
                      } catch (const FileError& error) {
                          saved_->setText(QString::fromUtf8(error.what()));
                          saved_->setForegroundRole(problem_role);
                      }
                      saved_->show();
                  });
}

void LearnPanel::gather() {
    material_.reset();
    gatherer_.abandon();
    experimenter_.abandon();
    subject_->clear();
    const bool own = source_->currentIndex() > 0;
    if (own && !inspection_.inspector()) {
        show_problem(tr("Search or open something first, or learn from the example."));
        return;
    }
    show_problem(own ? tr("Scoring the spectrum…") : tr("Searching the example…"));
    if (!own && !example_.file()) {
        try {
            if (!example_.busy()) {
                example_.search(example_request(to_path(QCoreApplication::applicationDirPath())));
            }
        } catch (const FileError& error) {
            show_problem(QString::fromUtf8(error.what()));
        }
        return;
    }
    gatherer_.start(
        [inspector = own ? inspection_.inspector()->sibling()
                         : std::make_shared<ResultInspector>(example_.file(), closing_.get_token()),
         spectrum = own ? inspection_.spectrum() : std::nullopt](const std::stop_token& stop) {
            return std::make_shared<const CourseMaterial>(gather_course_material(*inspector, spectrum, stop));
        },
        [this](const auto& material) {
            material_ = material;
            const Hit& hit = material_->hits[0];
            subject_->setText(tr("%1, %2+, E-value %3")
                                  .arg(to_qt(hit.peptide.sequence))
                                  .arg(hit.charge)
                                  .arg(rough_number(hit.e_value)));
            experiment();
        });
}

void LearnPanel::experiment() {
    std::vector<double> values;
    QStringList settings{source_->currentText()};
    if (lesson().of_spectrum) {
        settings << subject_->text();
    }
    subject_->setVisible(lesson().of_spectrum);
    for (const auto& control : lesson().controls) {
        const auto& shown = controls_.at(values.size());
        values.push_back(value_at(control, shown.slider->value()));
        shown.label->setText(tr("%1: %2").arg(control.label, QString::number(values.back())));
        settings << shown.label->text();
    }
    if (material_) {
        experimenter_.start([material = material_, run = lesson().run,
                             values](const std::stop_token&) { return run(*material, values); },
                            [this, settings](LessonOutcome outcome) {
                                handout_ = {lesson(), settings, std::move(outcome)};
                                show_outcome();
                            });
    }
}

} // namespace peptail::ui
