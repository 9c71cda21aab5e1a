#include "app/cli/shortage.h"

#include "app/cli/commands.h"
#include "core/io/files/pending_file.h"

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <string_view>
#include <system_error>

namespace peptail::cli {
namespace {

[[noreturn]] void end_with(const char* message) noexcept {
    abandon_pending_files(); // Only one thread gets past this.
    wipe_status_line();
    std::fputs(message, stderr);
    std::_Exit(EXIT_FAILURE);
}

[[noreturn]] void end_for_lack_of_threads() noexcept {
    end_with("peptail-cli: a thread cannot be started, as memory or the allowed number of processes ran out; "
             "--threads and --memory set limits\n");
}

const std::terminate_handler usual_termination = std::set_terminate([] {
    end_if_short_of_resources();
    usual_termination();
});

} // namespace

void end_for_lack_of_memory() noexcept {
    end_with(
        "peptail-cli: memory ran out; allow the program more, or give a search a lower limit in GB with --memory\n");
}

void end_if_short_of_resources() noexcept {
    if (!std::current_exception()) {
        return;
    }
    try {
        throw;
    } catch (const std::bad_alloc&) {
        end_for_lack_of_memory();
    } catch (const std::system_error& error) {
        if (error.code() == std::errc::not_enough_memory) {
            end_for_lack_of_memory();
        }
        if (error.code() == std::errc::resource_unavailable_try_again) {
            end_for_lack_of_threads();
        }
    } catch (const std::exception& error) {
        if (std::string_view(error.what()).starts_with("pthread_create has failed")) { // TBB has no type for it.
            end_for_lack_of_threads();
        }
    } catch (...) {
        return;
    }
}

} // namespace peptail::cli
