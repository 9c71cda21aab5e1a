#pragma once

#include "core/inspection/result_inspector.h"
#include "ui/support/form_controls.h"

#include <optional>

namespace peptail::ui {

/// Offers every pair of a score and a null model by its plain name, with the recommended ones first.
class MethodBox : public SteadyBox {
public:
    MethodBox();

    /// Empty after show_method() with two that cannot go together.
    std::optional<Method> method() const;
    void show_method(const Method& method);
};

} // namespace peptail::ui
