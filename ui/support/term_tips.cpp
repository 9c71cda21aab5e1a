#include "ui/support/term_tips.h"

#include "core/support/glossary.h"
#include "ui/support/language.h"
#include "ui/support/text.h"

#include <QApplication>
#include <QHelpEvent>
#include <QLabel>
#include <QRegularExpression>
#include <QTabBar>
#include <QTextBlock>
#include <QTextEdit>
#include <QToolTip>

#include <map>

namespace peptail::ui {
namespace {

/// Where it first stands as a word of its own, perhaps in the plural; −1 if nowhere.
qsizetype find_term(const QString& text, const QString& term, Qt::CaseSensitivity sensitivity) {
    const QRegularExpression word(R"((?<![A-Za-z_]))" + QRegularExpression::escape(term) + R"((s|e|en)?(?![A-Za-z_]))",
                                  sensitivity == Qt::CaseSensitive ? QRegularExpression::NoPatternOption
                                                                   : QRegularExpression::CaseInsensitiveOption);
    return term.isEmpty() ? -1 : text.indexOf(word);
}

QString text_at(const QWidget& widget, QPoint position) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        return label->text();
    }
    if (const auto* bar = qobject_cast<const QTabBar*>(&widget)) {
        return bar->tabToolTip(bar->tabAt(position)).isEmpty() ? bar->tabText(bar->tabAt(position)) : QString();
    }
    const auto* page = qobject_cast<const QTextEdit*>(widget.parentWidget());
    return page != nullptr && page->viewport() == &widget ? page->cursorForPosition(position).block().text()
                                                          : QString();
}

bool has_tooltip(const QWidget* widget) {
    return widget != nullptr && (!widget->toolTip().isEmpty() || has_tooltip(widget->parentWidget()));
}

} // namespace

QString explain_terms(const QString& text) {
    constexpr int most_terms = 6;
    std::multimap<qsizetype, QString> by_place;
    for (const auto& entry : glossary()) {
        const auto term = from_stored(entry.term);
        auto place = std::max(find_term(text, term, Qt::CaseInsensitive),
                              find_term(text, to_qt(entry.symbol), Qt::CaseSensitive));
        for (const auto& spelling : entry.spellings) {
            place = std::max(place, find_term(text, to_qt(spelling), Qt::CaseInsensitive));
        }
        if (place >= 0) {
            by_place.emplace(place, QString("<p><b>%1</b><br>%2</p>")
                                        .arg(to_qt(entry.heading(term.toStdString())).toHtmlEscaped(),
                                             from_stored(entry.meaning).toHtmlEscaped()));
        }
    }
    QStringList paragraphs;
    for (const auto& found : by_place) {
        paragraphs << found.second;
    }
    return paragraphs.mid(0, most_terms).join(QString());
}

TermTips::TermTips() {
    QApplication::instance()->installEventFilter(this);
}

bool TermTips::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ToolTip || !watched->isWidgetType() || has_tooltip(static_cast<QWidget*>(watched))) {
        return false;
    }
    auto* widget = static_cast<QWidget*>(watched);
    const auto* hover = static_cast<QHelpEvent*>(event);
    const auto html = explain_terms(text_at(*widget, hover->pos()));
    if (!html.isEmpty()) {
        QToolTip::showText(hover->globalPos(), html, widget);
    }
    return !html.isEmpty();
}

} // namespace peptail::ui
