#pragma once

#include "core/pipeline/search_job.h"

namespace peptail {

/// The search of the bundled example, whose files lie in share/peptail beside the folder of the running program.
/// Throws FileError if they are not there.
SearchRequest example_request(const std::filesystem::path& program_folder);

} // namespace peptail
