#pragma once

#include "core/lessons/lessons.h"
#include "core/pipeline/search_job.h"
#include "tests/support.h"

namespace peptail::test {

/// The results file of a small run.
struct InspectedRun {
    Folder folder_;
    std::shared_ptr<const ResultsFile> file_;
    LessonMaterial material_;

    void search_small_run() {
        write_small_run(folder_, 20);
        search_to_file({{folder_ / "spectra.mgf"}, {folder_ / "proteins.fasta"}, {{"preset", {"ion-trap"}}}},
                       folder_ / "new.peptail");
        file_ = std::make_shared<const ResultsFile>(folder_ / "new.peptail");
        ResultInspector inspector(file_);
        material_ = gather_lesson_material(inspector, teaching_spectrum(file_->result()));
    }
};

} // namespace peptail::test
