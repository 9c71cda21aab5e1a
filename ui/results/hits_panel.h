#pragma once

#include "core/inspection/result_inspector.h"
#include "core/results/reviews.h"

#include <QWidget>

#include <functional>

namespace peptail::ui {

class Document;
class Inspection;
class MethodBox;
class TableView;

/// The selected spectrum's hits under the chosen method, and the user's verdicts on them.
class HitsPanel : public QWidget {
    Q_OBJECT

public:
    /// A verdict goes to the selected hit, or to each of several that are selected in `psms`.
    HitsPanel(Document& document, Inspection& inspection, TableView& psms, QWidget* parent = nullptr);

    const QList<QAction*>& review_actions() const { return review_actions_; }

private:
    void make_actions();
    std::vector<HitId> reviewed_hits() const;
    void review(const std::vector<HitId>& hits, const std::function<void(Review&)>& change);
    void ask_for_note();
    void follow_selection();

    Document& document_;
    Inspection& inspection_;
    TableView& psms_;
    TableView* view_;
    MethodBox* method_;
    QList<QAction*> review_actions_;
};

} // namespace peptail::ui
