#pragma once

#include <filesystem>
#include <string>
#include <string_view>

struct sqlite3;

namespace peptail {

/// A file that is written beside its target and takes the target's name only when it is whole. If it is never
/// committed, it is removed; after a kill, by the next one with that target. Every failure is a FileError that names
/// the target.
class PendingFile {
public:
    explicit PendingFile(std::filesystem::path target);
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;
    ~PendingFile();

    const std::filesystem::path& target() const { return target_; }
    /// Where to write.
    const std::filesystem::path& path() const { return path_; }

    void write(std::string_view content) const;
    /// For an SQLite database, it first removes the journals of any earlier one with that name.
    void commit() const;
    /// Takes the outcome of a system call on path(), and throws with the cause in errno if it failed.
    void check(bool succeeded) const;

private:
    std::filesystem::path target_;
    std::filesystem::path path_;
};

/// Removes every pending file, for a process that must end without unwinding. It needs no memory. From then on, any
/// other thread that calls it or makes a pending file waits for ever.
void abandon_pending_files() noexcept;

/// Whether an open database no longer has its name. On Windows, SQLite would not notice and write to it in vain.
bool has_lost_its_name(sqlite3* database);

/// As they are on the disk; none if the file cannot be read.
std::string first_bytes(const std::filesystem::path& file, std::size_t most);

/// Removes a file of earlier results if it is there, or throws FileError.
void remove_leftover(const std::filesystem::path& file);

/// Creates the folder and its parents, or throws FileError.
void make_folder(const std::filesystem::path& folder);

} // namespace peptail
