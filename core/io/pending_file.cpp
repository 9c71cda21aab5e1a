#include "core/io/pending_file.h"

#include "core/support/errors.h"
#include "core/support/text.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <fstream>

namespace peptail {
namespace {

namespace fs = std::filesystem;

/// How the names of a target's unfinished files start on this computer. The number of the process follows.
std::string partial_prefix(const fs::path& target) {
    std::array<char, 256> computer{};
    gethostname(computer.data(), computer.size() - 1);
    const auto name = target.filename().string();
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string>()(name + '/' + computer.data()));
    return fmt::format(".{}.{:08x}-", name.size() <= 200 ? name : "", hash); // A name has at most 255 bytes.
}

/// A process that is killed cannot remove its own.
void remove_abandoned(const fs::path& folder, const std::string& prefix) {
    std::error_code error;
    for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end; entry != end;
         entry.increment(error)) {
        const auto name = entry->path().filename().string();
        if (name.starts_with(prefix) && name.ends_with(".partial")) {
            auto rest = std::string_view(name).substr(prefix.size());
            const auto process = parse_number<pid_t>(take_field(rest, "-"));
            if (process && kill(*process, 0) != 0 && errno == ESRCH) {
                fs::remove(entry->path(), error);
            }
        }
    }
}

bool reach_the_disk(const fs::path& path) {
    const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    const bool done = file >= 0 && (fsync(file) == 0 || errno == EINVAL);
    if (file >= 0) {
        close(file);
    }
    return done;
}

} // namespace

PendingFile::PendingFile(fs::path target) : target_(std::move(target)) {
    std::error_code error;
    if (const auto status = fs::status(target_, error); fs::exists(status) && !fs::is_regular_file(status)) {
        throw FileError(target_, fmt::format("it cannot be written: {} has that name",
                                             fs::is_directory(status) ? "a folder" : "a pipe or a device"));
    }
    static std::atomic<unsigned> count = 0;
    const auto prefix = partial_prefix(target_);
    remove_abandoned(target_.parent_path(), prefix);
    path_ = target_.parent_path() / fmt::format("{}{}-{}.partial", prefix, getpid(), count++);
    write({}); // So that a folder that cannot be written is found before the work is done
}

PendingFile::~PendingFile() {
    std::error_code ignored;
    fs::remove(path_, ignored);
}

void PendingFile::check(bool succeeded) const {
    if (!succeeded) {
        throw FileError(target_, "it cannot be written: " + std::generic_category().message(errno != 0 ? errno : EIO));
    }
}

void PendingFile::write(std::string_view content) const {
    errno = 0;
    std::ofstream out(path_, std::ios::binary);
    out << content;
    out.close();
    check(out.good());
}

void PendingFile::commit() const {
    // Else a power cut could leave an empty file in place of the earlier one.
    if (std::error_code error; fs::exists(target_, error)) {
        check(reach_the_disk(path_));
    }
    check(std::rename(path_.c_str(), target_.c_str()) == 0);
}

void make_folder(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) {
        throw FileError(folder, "the folder cannot be made: " + error.message());
    }
}

} // namespace peptail
