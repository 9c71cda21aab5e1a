#pragma once

#include <QSize>

#include <optional>

class QMenu;
class QWidget;

namespace peptail::ui {

/// What the user chose for saved figures, in pixels at the screen's resolution. Empty if each keeps its own.
std::optional<QSize> chosen_figure_size();

/// Offers the widths of journals' columns, and any other size.
QMenu* make_figure_size_menu(QWidget* parent);

} // namespace peptail::ui
