#pragma once

#include "core/prediction/fragment_training.h"
#include "core/prediction/retention_network.h"

#include <filesystem>

// Public tables of identified peptides, for fitting the predictors. Each is known by its content, and may be gzipped.
// A row with an unknown residue or modification is left out. Every failure is a FileError.
namespace peptail {

/// Matched ions: MaxQuant's msms.txt, pDeep's plabel, or DeepPhospho's JSON.
FragmentExamples read_intensity_table(const std::filesystem::path& path);

/// DeepLC's or DLOmix's CSV, pDeep's psmlabel, or DeepPhospho's table.
RetentionTable read_retention_table(const std::filesystem::path& path);

} // namespace peptail
