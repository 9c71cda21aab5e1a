#include "ui/setup/modification_chips.h"

#include "ui/setup/flow_layout.h"
#include "ui/setup/modification_picker.h"
#include "ui/setup/setting_words.h"
#include "ui/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

#include <QPainter>

#include <algorithm>

namespace peptail::ui {
namespace {

class Chip : public QAbstractButton {
public:
    explicit Chip(const QString& title) {
        setText(title);
        setFocusPolicy(Qt::StrongFocus);
        setAttribute(Qt::WA_Hover);
    }

    QSize sizeHint() const override {
        const int line = fontMetrics().height();
        return {fontMetrics().horizontalAdvance(text()) + 2 * line + 4, line + 8};
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(palette().highlight(), 2) : QPen(Qt::NoPen));
        painter.setBrush(colour(Hue::modified));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), height() / 2.0 - 1, height() / 2.0 - 1);
        painter.setPen(colour(Hue::ink));
        painter.drawText(rect().adjusted(height() / 2 - 2, 0, 0, 0), Qt::AlignVCenter, text());
        const QPointF cross(width() - height() / 2.0 - 2, height() / 2.0);
        painter.setPen(QPen(colour(underMouse() ? Hue::problem : Hue::ink), 1.4));
        painter.drawLine(cross + QPointF(-3, -3), cross + QPointF(3, 3));
        painter.drawLine(cross + QPointF(-3, 3), cross + QPointF(3, -3));
    }
};

} // namespace

ModificationChips::ModificationChips(const Setting& setting)
    : SettingField(setting), add_(push_button("", tr("Add…"), this, [this] { pick(); })) {
    enter(add_);
    (new FlowLayout(this))->addWidget(add_);
}

SettingValues ModificationChips::values() const {
    return listed_.empty() ? only("none") : SettingValues{{setting().name, listed_}};
}

void ModificationChips::show_values(const SettingValues& all) {
    auto listed = all.at(setting().name);
    std::erase(listed, "none");
    if (std::exchange(listed_, listed) != listed) {
        make_chips();
    }
}

void ModificationChips::pick() {
    auto* picker = new ModificationPicker(this);
    picker->setAttribute(Qt::WA_DeleteOnClose);
    connect(picker, &QDialog::accepted, this, [this, picker] {
        const auto picked = to_string(parse_variable_modification(picker->modification().toStdString()));
        if (std::ranges::count(listed_, picked) == 0) {
            listed_.push_back(picked);
            make_chips();
            Q_EMIT edited();
        }
    });
    picker->open();
}

void ModificationChips::make_chips() {
    for (auto* old : std::exchange(chips_, {})) {
        old->setParent(nullptr);
        old->deleteLater(); // It may be the one that is being clicked.
    }
    layout()->removeWidget(add_);
    for (const auto& modification : listed_) {
        const auto title = modification_title(modification);
        auto* chip = named(new Chip(title), "chip-" + to_qt(modification), tr("Remove %1").arg(title));
        chip->setToolTip(plain_tooltip(chip->accessibleName()));
        connect(chip, &QAbstractButton::clicked, this, [this, modification] {
            std::erase(listed_, modification);
            add_->setFocus();
            make_chips();
            Q_EMIT edited();
        });
        layout()->addWidget(chip);
        setTabOrder(chips_.isEmpty() ? add_ : chips_.constLast(), chip);
        chips_ << chip;
    }
    layout()->addWidget(add_);
}

} // namespace peptail::ui
