#pragma once

#include <QObject>

namespace peptail::ui {

/// The glossary's entries for the terms in `text`, as HTML for a tooltip. Empty if there are none.
QString explain_terms(const QString& text);

/// While it lives, a label, a tab or a line of text without a tooltip explains its terms on hover.
class TermTips : public QObject {
public:
    TermTips();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace peptail::ui
