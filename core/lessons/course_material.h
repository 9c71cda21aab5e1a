#pragma once

#include "core/lessons/chimeric_lesson.h"
#include "core/lessons/decoy_lesson.h"
#include "core/lessons/likelihood_checks.h"
#include "core/lessons/rank_lessons.h"

namespace peptail {

/// What all the lessons need of one spectrum and its run.
struct CourseMaterial : LessonMaterial {
    RankedRun ranked;
    RankMaterial rank;
    std::optional<ChimericMaterial> chimeric;
    LikelihoodMaterial likelihood;
};

/// Without a spectrum, it takes the teaching_spectrum(). Throws std::runtime_error or Cancelled.
CourseMaterial gather_course_material(ResultInspector& inspector, std::optional<std::size_t> spectrum,
                                      const std::stop_token& stop = {});

} // namespace peptail
