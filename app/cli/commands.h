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

/// Shows the progress of `work` on a terminal, and asks it to stop on an interrupt.
void run_in_terminal(const std::function<void(const JobControl&)>& work);

/// Takes the progress off the terminal, so that a message starts on an empty line. It needs no memory.
void wipe_status_line() noexcept;

/// Says whether the search in `folder` worked and, if it failed, tests why.
void print_outcome(const SearchResult& result, const std::filesystem::path& folder);

/// Searches in that way, and prints the summary.
void search_in_terminal(const SearchRequest& request, const std::filesystem::path& folder);

} // namespace peptail::cli
