#include "app/cli/allocator.h"
#include "app/cli/commands.h"
#include "core/io/results/summary.h"
#include "core/support/console.h"

#include <fmt/format.h>

#include <atomic>
#include <csignal>
#include <thread>

namespace peptail::cli {
namespace {

std::atomic<bool> interrupted = false;

void on_interrupt(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL); // A second one ends the program at once.
}

/// One line of standard error that is rewritten in place, and wiped at the end.
struct StatusLine {
    ~StatusLine() { wipe_status_line(); }
};

} // namespace

void wipe_status_line() noexcept {
    Console::rewrite_line("");
}

void run_in_terminal(const std::function<void(const JobControl&)>& work) {
    std::signal(SIGINT, on_interrupt);
    std::signal(SIGTERM, on_interrupt);
    std::stop_source stop;
    // A signal handler may not request the stop itself.
    const std::jthread watcher([&stop](const std::stop_token& finished) {
        while (!finished.stop_requested() && !interrupted) {
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        stop.request_stop();
    });
    const StatusLine status;
    work({.stop = stop.get_token(),
          .report = [](const Progress& now) { Console::rewrite_line(describe(now).c_str()); },
          .wants_every_hit = false,
          .trim_memory = trim_memory});
}

void search_in_terminal(const SearchRequest& request, const std::filesystem::path& folder) {
    static const SearchResult* result = nullptr; // Never freed, since the program ends sooner without
    run_in_terminal(
        [&](const JobControl& control) { result = new SearchResult(search_to_folder(request, folder, control)); });
    fmt::print("{}", summary_text(*result));
    if (!request.shard) {
        print_outcome(*result, folder);
    }
    fmt::print("The results are in {}\n", folder.string());
}

} // namespace peptail::cli
