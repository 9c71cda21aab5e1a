#pragma once

#include "core/pipeline/result_inspector.h"

class QFont;
class QPainter;
class QRect;

namespace peptail::ui {

int ladder_height(const QFont& font);

/// Draws the sequence with a flag at each cleavage whose ion was found: N-terminal ions below, C-terminal above.
/// Modified residues are tinted.
void paint_ladder(QPainter& painter, const QRect& box, const QFont& font, const AnnotatedSpectrum& spectrum);

} // namespace peptail::ui
