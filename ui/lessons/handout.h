#pragma once

#include "ui/lessons/lesson_table.h"

#include <QStringList>

namespace peptail::ui {

/// A lesson as it stands on the screen.
struct Handout {
    Lesson lesson;
    QStringList settings; ///< What it was computed from: the data, and each slider's value
    LessonOutcome outcome;
};

/// As a PDF file, with the answer on a page of its own. For the window's thread only. Throws FileError.
void save_handout(const Handout& handout, const QString& path);

} // namespace peptail::ui
