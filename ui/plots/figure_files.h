#pragma once

#include "ui/plots/figure.h"

#include <QSize>

#include <array>
#include <optional>

class QImage;

// Figures as files. They are drawn on white in either theme, and on the window's thread only.
namespace peptail::ui {

#ifdef PEPTAIL_WITHOUT_SVG
inline constexpr std::array figure_suffixes = {"png", "pdf", "tsv"};
#else
inline constexpr std::array figure_suffixes = {"png", "svg", "pdf", "tsv"};
#endif

/// Such as "PNG picture", for one of `figure_suffixes`.
QString figure_format_title(const QString& suffix);

/// In dots per inch. Text is measured for the screen, so a file takes the screen's resolution.
int screen_resolution();

/// With `scale` dots for each pixel of `size`, each way.
QImage to_image(const Figure& figure, QSize size, const std::optional<View>& view = {}, int scale = 2);

/// In the format that the path's suffix names. Throws FileError, and then leaves any earlier file as it was.
void save_figure(const Figure& figure, const QString& path, QSize size, const std::optional<View>& view = {});

} // namespace peptail::ui
