#include "ui/results/hits_panel.h"

#include "core/settings/methods.h"
#include "ui/models/result_models.h"
#include "ui/models/table_view.h"
#include "ui/state/document.h"
#include "ui/state/inspection.h"
#include "ui/support/language.h"
#include "ui/support/method_box.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QAction>
#include <QInputDialog>
#include <QToolButton>

#include <algorithm>

namespace peptail::ui {

HitsPanel::HitsPanel(Document& document, Inspection& inspection, TableView& psms, QWidget* parent)
    : QWidget(parent), document_(document), inspection_(inspection), psms_(psms),
      view_(
          named(new TableView(make_hits_model(document, inspection, this)), "hits-table", tr("This spectrum's hits"))),
      method_(named(new MethodBox, "method")) {
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    view_->set_empty_text(tr("The selected spectrum's hits appear here."));
    method_->setToolTip(
        tr("Evaluate the selected spectrum under another score and null model. The result is not changed."));
    make_actions();
    auto* title = new QLabel(tr("Hits &by"));
    title->setBuddy(method_);
    auto* bar = row({title, {method_, 1}});
    for (auto* action : review_actions_) {
        if (!action->icon().isNull()) {
            auto* button = named(new QToolButton, action->objectName());
            button->setDefaultAction(action);
            button->setAutoRaise(true);
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            bar->layout()->addWidget(button);
        }
    }
    auto* caveat = named(plain_label({}, problem_role), "method-caveat");
    caveat->hide();
    arrange(this, QBoxLayout::TopToBottom, {bar, caveat, {view_, 1}});

    connect(method_, &QComboBox::activated, this, [this] { inspection_.select_method(method_->method().value()); });
    connect(&inspection, &Inspection::hits_changed, this, [this, caveat] {
        const auto& [score, null_model] = inspection_.method();
        caveat->setText(from_stored(caveat_of(score, null_model)));
        caveat->setVisible(reliability_of(score, null_model) > Reliability::cautious);
        method_->show_method(inspection_.method());
        view_->table().set_items(inspection_.selection().hits.size());
    });
    connect(&inspection, &Inspection::selection_changed, this, &HitsPanel::follow_selection);
    connect(&document, &Document::reviews_changed, &view_->table(), &TableModel::refresh);
    connect(view_, &TableView::item_chosen, &inspection, &Inspection::select_hit);
    connect(&view_->table(), &TableModel::checked, &inspection, &Inspection::tick_hit);
    follow_selection();
}

void HitsPanel::make_actions() {
    const auto add = [this](const char* name, const QString& text, Qt::Key key, const std::function<void()>& work) {
        auto* action = named_action(this, name, text, key, work);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setShortcutVisibleInContextMenu(true);
        review_actions_ << action;
        return action;
    };
    const auto judge = [this](Verdict verdict) {
        return [=, this] { review(reviewed_hits(), [verdict](Review& one) { one.verdict = verdict; }); };
    };
    add("accept", tr("&Accept"), Qt::Key_A, judge(Verdict::accepted))->setIcon(icon(Symbol::accept));
    add("reject", tr("Re&ject"), Qt::Key_R, judge(Verdict::rejected))->setIcon(icon(Symbol::reject));
    add("undecide", tr("C&lear the verdict"), Qt::Key_C, judge(Verdict::none));
    add("note", tr("&Note…"), Qt::Key_N, [this] { ask_for_note(); })->setIcon(icon(Symbol::note));
    view_->addActions(review_actions_);
    psms_.addActions(review_actions_);
}

void HitsPanel::follow_selection() {
    view_->mark(inspection_.selection().selected);
    view_->table().refresh();
    for (auto* action : review_actions_) {
        action->setEnabled(inspection_.is_stored(inspection_.selection().selected));
    }
}

std::vector<HitId> HitsPanel::reviewed_hits() const {
    const auto& selection = inspection_.selection();
    std::vector<HitId> hits;
    for (const auto item : psms_.selected_items()) {
        hits.push_back(document_.tables()->psm(item));
    }
    // Keys may outrun the loading of the hits, and then mean the row that is marked.
    if (inspection_.is_loaded() && (hits.size() < 2 || view_->hasFocus())) {
        return {{selection.spectrum, static_cast<int>(selection.selected) + 1}};
    }
    return hits;
}

void HitsPanel::review(const std::vector<HitId>& hits, const std::function<void(Review&)>& change) {
    Reviews changed;
    for (const auto hit : hits) {
        change(changed[hit] = review_of(document_.reviews(), hit));
    }
    document_.review(changed);
}

void HitsPanel::ask_for_note() {
    const auto hits = reviewed_hits();
    if (hits.empty()) {
        return;
    }
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Note"));
    dialog->setLabelText(tr("Your note on these %n hits:", nullptr, amount(hits.size())));
    dialog->setTextValue(to_qt(review_of(document_.reviews(), hits[0]).note));
    dialog->resize(480, 120);
    connect(&document_, &Document::result_changed, dialog, &QDialog::reject);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, hits](const QString& note) {
        review(hits, [&](Review& one) { one.note = note.trimmed().toStdString(); });
    });
    dialog->open();
}

} // namespace peptail::ui
