#pragma once

#include "core/pipeline/search_job.h"

#include <filesystem>

namespace CLI {
class App;
}

namespace peptail::cli {

/// A verb's file holds one of these. Its function adds the verb to the parser, with a callback that does its work.
struct Verb {
    using Add = void (*)(CLI::App& app);

    /// --help lists the verbs by `order`.
    Verb(int order, Add add);
};

/// Where the running program lies.
const std::filesystem::path& program_folder();

/// Searches with progress on a terminal, stops cleanly on an interrupt, and prints the summary.
void search_in_terminal(const SearchRequest& request, const std::filesystem::path& folder);

} // namespace peptail::cli
