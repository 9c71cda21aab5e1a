#pragma once

#include "core/lessons/course_material.h"
#include "ui/plots/figure.h"

namespace peptail::ui {

/// A slider.
struct LessonControl {
    QString label;
    double low = 0;
    double high = 1;
    double start = 0;
    bool log = false;
    bool whole = false;
};

struct LessonOutcome {
    std::vector<Figure> figures; ///< One or two. One without series has the reason for its caption.
    QString reading;             ///< The numbers that the question is about
};

struct Lesson {
    QString title;
    QString text;
    QString question;
    QString answer;
    std::vector<LessonControl> controls;
    /// With a value for each control. Any thread may call it.
    LessonOutcome (*run)(const CourseMaterial& material, std::span<const double> values);
    bool of_spectrum = true; ///< And not of the whole run
};

std::vector<Lesson> lesson_table();

} // namespace peptail::ui
