#include "core/io/files/pending_file.h"

#include "core/io/files/encodings.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <sqlite3.h>

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <fstream>
#include <mutex>
#include <optional>
#include <set>

namespace peptail {
namespace {

namespace fs = std::filesystem;

#ifdef _WIN32

using Process = DWORD;

constexpr DWORD any_sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

Process this_process() {
    return GetCurrentProcessId();
}

bool has_ended(Process process) {
    const HANDLE handle = OpenProcess(SYNCHRONIZE, FALSE, process);
    if (handle == nullptr) {
        return GetLastError() == ERROR_INVALID_PARAMETER;
    }
    const bool ended = WaitForSingleObject(handle, 0) == WAIT_OBJECT_0;
    CloseHandle(handle);
    return ended;
}

std::string computer_name() {
    std::array<char, 256> name{};
    auto size = static_cast<DWORD>(name.size() - 1);
    GetComputerNameA(name.data(), &size);
    return name.data();
}

bool reach_the_disk(const fs::path& path) {
    const HANDLE file = CreateFileW(path.c_str(), GENERIC_WRITE, any_sharing, nullptr, OPEN_EXISTING, 0, nullptr);
    const bool done = file != INVALID_HANDLE_VALUE && FlushFileBuffers(file) != 0;
    if (file != INVALID_HANDLE_VALUE) {
        CloseHandle(file);
    }
    return done;
}

HANDLE WINAPI open_replaceably(LPCWSTR name, DWORD access, DWORD sharing, LPSECURITY_ATTRIBUTES security,
                               DWORD creation, DWORD flags, HANDLE model) {
    return CreateFileW(name, access, sharing | FILE_SHARE_DELETE, security, creation, flags, model);
}

/// So that results which are open can be replaced or removed, as on other systems.
const bool databases_are_replaceable = [] {
    auto* system = sqlite3_vfs_find(nullptr);
    const auto open = reinterpret_cast<sqlite3_syscall_ptr>(open_replaceably);
    return system->xSetSystemCall(system, "CreateFileW", open) == SQLITE_OK;
}();

std::optional<std::array<DWORD, 3>> identity_of(HANDLE file) {
    BY_HANDLE_FILE_INFORMATION facts{};
    if (GetFileInformationByHandle(file, &facts) == 0) {
        return std::nullopt;
    }
    return std::array{facts.dwVolumeSerialNumber, facts.nFileIndexHigh, facts.nFileIndexLow};
}

/// Windows moves an open file away, but not another onto it.
bool replace_open_file(const fs::path& source, const fs::path& target) {
    const auto aside = fs::path(source).replace_extension(".old.partial");
    if (MoveFileW(target.c_str(), aside.c_str()) == 0) {
        return false;
    }
    if (MoveFileW(source.c_str(), target.c_str()) == 0) {
        const auto cause = GetLastError();
        MoveFileW(aside.c_str(), target.c_str());
        SetLastError(cause);
        return false;
    }
    DeleteFileW(aside.c_str()); // It goes when it is closed.
    return true;
}

void rename_over(const fs::path& source, const fs::path& target) {
    constexpr int attempts = 20; // A virus scanner holds a new file for a moment.
    for (int attempt = 1;; ++attempt) {
        if (MoveFileExW(source.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING) != 0 ||
            (GetLastError() == ERROR_ACCESS_DENIED && replace_open_file(source, target))) {
            return;
        }
        if (const auto cause = static_cast<int>(GetLastError()); cause != ERROR_SHARING_VIOLATION) {
            throw FileError(target, Message::tr("it cannot be written: {}", std::system_category().message(cause)));
        }
        if (attempt == attempts) {
            throw FileError(target, Message::tr("it cannot be written: another program has it open"));
        }
        Sleep(100);
    }
}

#else

using Process = pid_t;

Process this_process() {
    return getpid();
}

bool has_ended(Process process) {
    return kill(process, 0) != 0 && errno == ESRCH;
}

std::string computer_name() {
    std::array<char, 256> name{};
    gethostname(name.data(), name.size() - 1);
    return name.data();
}

bool reach_the_disk(const fs::path& path) {
    const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    const bool done = file >= 0 && (fsync(file) == 0 || errno == EINVAL);
    if (file >= 0) {
        close(file);
    }
    return done;
}

void rename_over(const fs::path& source, const fs::path& target) {
    std::error_code error;
    fs::rename(source, target, error);
    if (error) {
        throw FileError(target, Message::tr("it cannot be written: {}", error.message()));
    }
}

#endif

/// How the names of a target's unfinished files start on this computer. The number of the process follows.
std::string partial_prefix(const fs::path& target) {
    const auto name = path_text(target.filename());
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string>()(name + '/' + computer_name()));
    return fmt::format(".{}.{:08x}-", name.size() <= 200 ? name : "", hash); // A name has at most 255 bytes.
}

/// A process that is killed cannot remove its own.
void remove_abandoned(const fs::path& folder, const std::string& prefix) {
    std::error_code error;
    for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end; entry != end;
         entry.increment(error)) {
        const auto name = path_text(entry->path().filename());
        if (name.starts_with(prefix) && name.ends_with(".partial")) {
            auto rest = std::string_view(name).substr(prefix.size());
            const auto process = parse_number<Process>(take_field(rest, "-"));
            if (process && has_ended(*process)) {
                fs::remove(entry->path(), error);
            }
        }
    }
}

bool is_sqlite_database(const fs::path& path) {
    return first_bytes(path, 15) == "SQLite format 3";
}

/// The pending files of this process.
struct Unfinished {
    std::recursive_mutex mutex; ///< Memory may run out in the thread that holds it.
    std::set<const PendingFile*> files;
};

Unfinished& unfinished() {
    static Unfinished all;
    return all;
}

void forget(const PendingFile& file) {
    std::error_code ignored;
    fs::remove(file.path(), ignored);
    const std::scoped_lock lock(unfinished().mutex);
    unfinished().files.erase(&file);
}

} // namespace

PendingFile::PendingFile(fs::path target) : target_(std::move(target)) {
    std::error_code error;
    if (const auto status = fs::status(target_, error); fs::exists(status) && !fs::is_regular_file(status)) {
        throw FileError(target_, fs::is_directory(status)
                                     ? Message::tr("it cannot be written: a folder has that name")
                                     : Message::tr("it cannot be written: a pipe or a device has that name"));
    }
    static std::atomic<unsigned> count = 0;
    const auto prefix = partial_prefix(target_);
    remove_abandoned(target_.parent_path(), prefix);
    path_ = target_.parent_path() / path_named(fmt::format("{}{}-{}.partial", prefix, this_process(), count++));
    try {
        const std::scoped_lock lock(unfinished().mutex);
        unfinished().files.insert(this);
        write({}); // So that a folder that cannot be written is found before the work is done
    } catch (...) {
        forget(*this);
        throw;
    }
}

PendingFile::~PendingFile() {
    forget(*this);
}

void PendingFile::check(bool succeeded) const {
    if (!succeeded) {
        const auto cause = std::generic_category().message(errno != 0 ? errno : EIO);
        throw FileError(target_, Message::tr("it cannot be written: {}", cause));
    }
}

void PendingFile::write(std::string_view content) const {
    std::unique_lock lock(unfinished().mutex); // Opening would make an abandoned file anew.
    errno = 0;
    std::ofstream out(path_, std::ios::binary);
    lock.unlock();
    out << content;
    out.close();
    check(out.good());
}

void PendingFile::commit() const {
    std::error_code error;
    if (fs::exists(target_, error)) { // Else a power cut could leave an empty file in place of the earlier one.
        check(reach_the_disk(path_));
    }
    if (is_sqlite_database(path_)) { // SQLite would play what an earlier database left into this one.
        for (const char* suffix : {"-journal", "-wal", "-shm"}) {
            remove_leftover(fs::path(target_) += suffix);
        }
    }
    rename_over(path_, target_);
}

void abandon_pending_files() noexcept {
    unfinished().mutex.lock();
    for (const auto* file : unfinished().files) {
        std::error_code ignored;
        fs::remove(file->path(), ignored);
    }
}

bool has_lost_its_name(sqlite3* database) {
#ifdef _WIN32
    HANDLE open = INVALID_HANDLE_VALUE;
    sqlite3_file_control(database, "main", SQLITE_FCNTL_WIN32_GET_HANDLE, &open);
    const auto path = path_named(sqlite3_db_filename(database, "main"));
    const HANDLE named = CreateFileW(path.c_str(), 0, any_sharing, nullptr, OPEN_EXISTING, 0, nullptr);
    if (named == INVALID_HANDLE_VALUE) {
        return true;
    }
    const bool moved = identity_of(open) != identity_of(named);
    CloseHandle(named);
    return moved;
#else
    int moved = 0;
    sqlite3_file_control(database, "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    return moved != 0;
#endif
}

std::string first_bytes(const fs::path& file, std::size_t most) {
    std::string bytes(most, '\0');
    std::ifstream in(file, std::ios::binary);
    in.read(bytes.data(), std::ssize(bytes));
    bytes.resize(static_cast<std::size_t>(in.gcount()));
    return bytes;
}

void remove_leftover(const fs::path& file) {
    std::error_code error;
    if (fs::exists(file, error) && !fs::remove(file, error) && error) {
        throw FileError(file,
                        Message::tr("it is left from earlier results, and cannot be removed: {}", error.message()));
    }
}

void make_folder(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) {
        throw FileError(folder, Message::tr("the folder cannot be made: {}", error.message()));
    }
}

} // namespace peptail
