#pragma once

#include "core/pipeline/search_job.h"

#include <filesystem>

namespace CLI {
class App;
}

// Each verb of peptail-cli adds itself to the parser, with a callback that does its work.
namespace peptail::cli {

void add_search_command(CLI::App& app);
void add_example_command(CLI::App& app, const std::filesystem::path& program_folder);
void add_settings_command(CLI::App& app);
void add_fit_models_command(CLI::App& app);

/// Searches with progress on a terminal, stops cleanly on an interrupt, and prints the summary.
void search_in_terminal(const SearchRequest& request, const std::filesystem::path& folder);

} // namespace peptail::cli
