#pragma once

#include "ui/lessons/lesson_table.h"

// What each lesson shows for the values of its sliders.
namespace peptail::ui::outcomes {

using enum Series::Kind;
using Values = std::span<const double>;

// Of the chosen spectrum
LessonOutcome scoring(const CourseMaterial& material, Values values);
LessonOutcome rank_score(const CourseMaterial& material, Values values);
LessonOutcome rank_null(const CourseMaterial& material, Values values);
LessonOutcome skewness(const CourseMaterial& material, Values values);
LessonOutcome goodness(const CourseMaterial& material, Values values);
LessonOutcome database_size(const CourseMaterial& material, Values values);
LessonOutcome extremes(const CourseMaterial& material, Values values);
LessonOutcome accuracy(const CourseMaterial& material, Values values);
LessonOutcome posteriors(const CourseMaterial& material, Values values);

// Of its run
LessonOutcome cutoff(const CourseMaterial& material, Values values);
LessonOutcome chimeric(const CourseMaterial& material, Values values);
LessonOutcome emissions(const CourseMaterial& material, Values values);
LessonOutcome posterior_calibration(const CourseMaterial& material, Values values);
LessonOutcome undetermined(const CourseMaterial& material, Values values);
LessonOutcome false_discoveries(const CourseMaterial& material, Values values);

} // namespace peptail::ui::outcomes
