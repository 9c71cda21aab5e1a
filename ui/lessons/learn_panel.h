#pragma once

#include "ui/lessons/handout.h"
#include "ui/state/document.h"

#include <QWidget>

#include <array>

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;
class QSlider;

namespace peptail::ui {

class Chart;
class Inspection;

/// The Learn tab. Its lessons use the open results and their selected spectrum, or the example, which it searches by
/// itself. It computes only while it is in sight.
class LearnPanel : public QWidget {
    Q_OBJECT

public:
    explicit LearnPanel(const Inspection& inspection, QWidget* parent = nullptr);
    ~LearnPanel() override;

    bool busy() const { return example_.busy() || gatherer_.busy() || experimenter_.busy(); }

private:
    struct Control {
        QLabel* label;
        QSlider* slider;
        QWidget* row;
    };

    const Lesson& lesson() const;
    void lay_out();
    void open_lesson();
    void gather();
    void experiment();
    void show_outcome();
    void show_problem(const QString& message);
    void set_type_size();
    void ask_for_handout();
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

    const Inspection& inspection_;
    std::vector<Lesson> lessons_;
    QListWidget* list_;
    QComboBox* source_;
    QLabel* subject_;
    QLabel* title_;
    QLabel* text_;
    QLabel* reading_;
    QLabel* question_;
    QLabel* answer_;
    QPushButton* reveal_;
    QPushButton* previous_;
    QPushButton* next_;
    QPushButton* large_;
    QPushButton* print_;
    QLabel* saved_;
    QWidget* sidebar_ = nullptr;
    QWidget* page_ = nullptr;
    std::array<Chart*, 2> charts_;
    double scale_ = 1;               ///< Of the page's type
    std::optional<Handout> handout_; ///< What is on show
    std::array<Control, 2> controls_{};
    std::shared_ptr<const CourseMaterial> material_;
    std::stop_source closing_;
    Document example_;
    JobRunner gatherer_;
    JobRunner experimenter_;
};

} // namespace peptail::ui
