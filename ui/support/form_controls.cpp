#include "ui/support/form_controls.h"

#include <QLineEdit>
#include <QRegularExpression>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace peptail::ui {

SteadyBox::SteadyBox() {
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(5);
    setMaxVisibleItems(20);
}

void SteadyBox::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

NumberBox::NumberBox(double least, double most) : least_(least), most_(most) {
    constexpr double beyond_any_limit = 1e12;
    setDecimals(12);
    setRange(-beyond_any_limit, beyond_any_limit);
    setFocusPolicy(Qt::StrongFocus);
    setFixedWidth(fontMetrics().horizontalAdvance("00000000") + 30);
}

void NumberBox::on_edit(QObject* context, const std::function<void()>& edited) {
    connect(lineEdit(), &QLineEdit::textEdited, context, edited);
    connect(this, &QDoubleSpinBox::valueChanged, context, edited);
    connect(this, &QDoubleSpinBox::editingFinished, context, edited); // What is no number gives way to the last one.
}

QString NumberBox::textFromValue(double value) const {
    return QString::number(value, 'g', 12);
}

QValidator::State NumberBox::validate(QString& text, int& /*position*/) const {
    static const QRegularExpression start_of_number(R"(\A-?\d*\.?\d*(e-?\d*)?\z)");
    text.replace(',', '.');
    if (!start_of_number.match(text).hasMatch()) {
        return QValidator::Invalid;
    }
    bool is_number = false;
    text.toDouble(&is_number);
    return is_number ? QValidator::Acceptable : QValidator::Intermediate;
}

// A fraction steps by its first digit.
void NumberBox::stepBy(int steps) {
    const double size = std::abs(value());
    const bool is_fraction = size > 0 && size < 1;
    const double step = is_fraction ? std::pow(10, std::floor(std::log10(size))) : 1;
    setValue(std::clamp(value() + steps * step, least_, most_));
    selectAll();
}

void NumberBox::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace peptail::ui
