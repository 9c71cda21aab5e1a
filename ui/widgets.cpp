#include "ui/widgets.h"

#include <QAction>
#include <QSplitter>

namespace peptail::ui {

QLabel* plain_label(const QString& text, QPalette::ColorRole role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setForegroundRole(role);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QLabel* heading(const QString& text, double scale) {
    auto* label = plain_label(text);
    auto font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QAction* named_action(QObject* owner, const QString& name, const QString& text, const QKeySequence& key,
                      const std::function<void()>& work) {
    auto* action = new QAction(text, owner);
    action->setObjectName(name);
    action->setShortcut(key);
    if (!key.isEmpty()) {
        action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), key.toString(QKeySequence::NativeText)));
    }
    QObject::connect(action, &QAction::triggered, owner, work);
    return action;
}

QPushButton* push_button(const char* name, const QString& text, QObject* context, const std::function<void()>& work) {
    auto* button = named(new QPushButton(text), name);
    QObject::connect(button, &QPushButton::clicked, context, work);
    return button;
}

QPushButton* button_for(QAction* action) {
    auto* button =
        push_button(qPrintable(action->objectName()), action->iconText(), action, [action] { action->trigger(); });
    button->setIcon(action->icon());
    button->setToolTip(action->toolTip());
    button->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, button, &QPushButton::setEnabled);
    return button;
}

void arrange(QWidget* host, QBoxLayout::Direction direction, std::initializer_list<Part> parts, int margin) {
    auto* layout = new QBoxLayout(direction, host);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(margin > 8 ? 10 : 5);
    for (const auto& [widget, share] : parts) {
        widget != nullptr ? layout->addWidget(widget, share) : layout->addStretch(share);
    }
}

QWidget* row(std::initializer_list<Part> parts, int margin) {
    auto* host = new QWidget;
    arrange(host, QBoxLayout::LeftToRight, parts, margin);
    return host;
}

QWidget* column(std::initializer_list<Part> parts, int margin) {
    auto* host = new QWidget;
    arrange(host, QBoxLayout::TopToBottom, parts, margin);
    return host;
}

QSplitter* splitter(const char* name, Qt::Orientation orientation, std::initializer_list<Part> parts) {
    auto* host = named(new QSplitter(orientation), name);
    QList<int> sizes;
    for (const auto& [widget, share] : parts) {
        host->addWidget(widget);
        sizes << 100 * share;
    }
    host->setChildrenCollapsible(false);
    host->setSizes(sizes);
    return host;
}

} // namespace peptail::ui
