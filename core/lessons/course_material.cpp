#include "core/lessons/course_material.h"

#include "core/lessons/lesson_support.h"
#include "core/support/messages.h"

namespace peptail {

CourseMaterial gather_course_material(ResultInspector& inspector, std::optional<std::size_t> spectrum,
                                      const std::stop_token& stop) {
    const auto& file = inspector.file();
    require(!file.outline().spectra.empty(), Message::tr("These results have no hit to learn from."));
    const std::size_t chosen = spectrum ? *spectrum : teaching_spectrum(file.outline());
    CourseMaterial material{gather_lesson_material(inspector, chosen)};
    material.ranked = ranked_run(file.outline());
    material.rank = gather_rank_material(inspector, chosen, material);
    material.chimeric = gather_chimeric_material(file);
    material.likelihood = gather_likelihood_material(file, stop);
    return material;
}

} // namespace peptail
