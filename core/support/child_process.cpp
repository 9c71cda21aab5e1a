#include "core/support/child_process.h"

#include "core/support/errors.h"
#include "core/support/messages.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

#include <algorithm>
#include <array>
#include <csignal>
#include <memory>
#include <optional>
#include <span>
#include <system_error>
#include <thread>

namespace peptail {
namespace {

constexpr int waited_ms = 20;

[[noreturn]] void refuse_program(const std::filesystem::path& program, int error) {
    throw FileError(program, Message::tr("it cannot be started: {}", std::system_category().message(error)));
}

#ifdef _WIN32

/// As CommandLineToArgvW reads it: backslashes are doubled only before a quote.
std::wstring quoted_argument(const std::wstring& argument) {
    std::wstring quoted = L"\"";
    std::size_t backslashes = 0;
    for (const wchar_t c : argument) {
        quoted.append(c == L'"' ? backslashes + 1 : 0, L'\\') += c;
        backslashes = c == L'\\' ? backslashes + 1 : 0;
    }
    return quoted.append(backslashes, L'\\') + L'"';
}

class ChildProcess {
public:
    ChildProcess(const std::filesystem::path& program, const std::vector<std::filesystem::path>& arguments) {
        auto line = quoted_argument(program.native());
        for (const auto& argument : arguments) {
            line += L' ' + quoted_argument(argument.native());
        }
        JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
        SetInformationJobObject(job_.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
        SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
        HANDLE from = nullptr;
        HANDLE to = nullptr;
        const bool has_pipe = CreatePipe(&from, &to, &inherited, 0) != 0;
        output_.reset(from);
        const Handle its_end(to, CloseHandle);
        STARTUPINFOW start{.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES, .hStdOutput = to, .hStdError = to};
        PROCESS_INFORMATION made{};
        if (!has_pipe || CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE,
                                        CREATE_NO_WINDOW | CREATE_SUSPENDED, nullptr, nullptr, &start, &made) == 0) {
            refuse_program(program, static_cast<int>(GetLastError()));
        }
        process_.reset(made.hProcess);
        AssignProcessToJobObject(job_.get(), made.hProcess);
        ResumeThread(made.hThread);
        CloseHandle(made.hThread);
    }
    ~ChildProcess() {
        TerminateJobObject(job_.get(), 1);
        WaitForSingleObject(process_.get(), 5000);
    }

    std::size_t read(std::span<char> buffer) {
        DWORD count = 0;
        if (PeekNamedPipe(output_.get(), nullptr, 0, nullptr, &count, nullptr) != 0 && count > 0) {
            ReadFile(output_.get(), buffer.data(), std::min<DWORD>(count, buffer.size()), &count, nullptr);
        }
        return count;
    }
    std::optional<int> status() {
        DWORD code = 0;
        const bool has_ended =
            WaitForSingleObject(process_.get(), 0) == WAIT_OBJECT_0 && GetExitCodeProcess(process_.get(), &code) != 0;
        return has_ended ? std::optional(static_cast<int>(code)) : std::nullopt;
    }

private:
    using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

    Handle job_{CreateJobObjectW(nullptr, nullptr), CloseHandle};
    Handle output_{nullptr, CloseHandle};
    Handle process_{nullptr, CloseHandle};
};

#else

class ChildProcess {
public:
    ChildProcess(const std::filesystem::path& program, const std::vector<std::filesystem::path>& arguments) {
        std::vector<std::string> words{program.native()};
        words.insert(words.end(), arguments.begin(), arguments.end());
        std::vector<char*> pointers(words.size() + 1);
        std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
        std::array<int, 2> ends{};
        if (pipe(ends.data()) != 0) {
            refuse_program(program, errno);
        }
        output_ = ends[0];
        fcntl(output_, F_SETFL, O_NONBLOCK);
        fcntl(output_, F_SETFD, FD_CLOEXEC);
        posix_spawn_file_actions_t files;
        posix_spawn_file_actions_init(&files);
        posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
        posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
        posix_spawn_file_actions_adddup2(&files, ends[1], STDERR_FILENO);
        posix_spawnattr_t attributes;
        posix_spawnattr_init(&attributes);
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP); // A converter is often a script around another.
        const int error = posix_spawn(&process_, program.c_str(), &files, &attributes, pointers.data(), environ);
        posix_spawnattr_destroy(&attributes);
        posix_spawn_file_actions_destroy(&files);
        close(ends[1]);
        if (error != 0) {
            close(output_);
            refuse_program(program, error);
        }
    }
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess() {
        if (!status_) {
            kill(-process_, SIGKILL);
            waitpid(process_, nullptr, 0);
        }
        close(output_);
    }

    std::size_t read(std::span<char> buffer) const {
        return std::max<ssize_t>(::read(output_, buffer.data(), buffer.size()), 0);
    }
    std::optional<int> status() {
        if (int state = 0; !status_ && waitpid(process_, &state, WNOHANG) != 0) {
            status_ = WIFEXITED(state) ? WEXITSTATUS(state) : -1;
        }
        return status_;
    }

private:
    pid_t process_ = 0;
    int output_ = -1;
    std::optional<int> status_;
};

#endif

} // namespace

int run_program(const std::filesystem::path& program, const std::vector<std::filesystem::path>& arguments,
                const std::function<void(std::string_view)>& read, const std::stop_token& stop) {
    ChildProcess child(program, arguments);
    std::array<char, 4096> buffer;
    for (;;) {
        throw_if_stopped(stop);
        const auto status = child.status(); // Before the reading, which then has all that it printed
        if (const auto count = child.read(buffer); count > 0) {
            read({buffer.data(), count});
        } else if (status) {
            return *status;
        } else {
            std::this_thread::sleep_for(std::chrono::milliseconds(waited_ms));
        }
    }
}

} // namespace peptail
