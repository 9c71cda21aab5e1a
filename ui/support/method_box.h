#pragma once

#include "core/inspection/result_inspector.h"

#include <QComboBox>

#include <optional>

namespace peptail::ui {

/// Offers every pair of a score and a null model by its plain name, with the recommended ones first.
class MethodBox : public QComboBox {
public:
    MethodBox();

    /// Empty after show_method() with two that cannot go together.
    std::optional<Method> method() const;
    void show_method(const Method& method);

private:
    void wheelEvent(QWheelEvent* event) override;
};

} // namespace peptail::ui
