#pragma once

#include "core/inspection/result_inspector.h"
#include "core/results/reviews.h"

#include <QWidget>

#include <functional>

class QComboBox;

namespace peptail::ui {

class Document;
class Inspection;
class TableView;

/// Fills a box with every pair of score and null model, in the order of all_methods().
QComboBox* make_method_box(const char* name);
void show_method(QComboBox& box, const Method& method);

/// The selected spectrum's hits under the chosen method, and the user's verdicts on them.
class HitsPanel : public QWidget {
    Q_OBJECT

public:
    /// A verdict goes to the selected hit, or to the best hit of each if several `spectra` are selected.
    HitsPanel(Document& document, Inspection& inspection, TableView& spectra, QWidget* parent = nullptr);

    const QList<QAction*>& review_actions() const { return review_actions_; }

private:
    void make_actions();
    std::vector<HitId> reviewed_hits() const;
    void review(const std::vector<HitId>& hits, const std::function<void(Review&)>& change);
    void ask_for_note();
    void follow_selection();

    Document& document_;
    Inspection& inspection_;
    TableView& spectra_;
    TableView* view_;
    QComboBox* method_;
    QList<QAction*> review_actions_;
};

} // namespace peptail::ui
