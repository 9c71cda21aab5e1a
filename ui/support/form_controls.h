#pragma once

#include <QComboBox>
#include <QDoubleSpinBox>

// Controls for a form that scrolls: the wheel moves the form, and never changes what passes under it.
namespace peptail::ui {

class SteadyBox : public QComboBox {
public:
    SteadyBox();

private:
    void wheelEvent(QWheelEvent* event) override;
};

/// Takes any number, with a point or a comma, since a box that refused a key would quietly hold another than was typed.
/// Only its arrows keep to the limits.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox(double least, double most);

    /// As typed, so it may be no number yet.
    std::string typed() const { return cleanText().toStdString(); }
    /// Calls `edited` at each change, even to what is no number.
    void on_edit(QObject* context, const std::function<void()>& edited);

    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override { return text.toDouble(); }
    QValidator::State validate(QString& text, int& position) const override;
    void stepBy(int steps) override;

private:
    void wheelEvent(QWheelEvent* event) override;

    double least_;
    double most_;
};

} // namespace peptail::ui
