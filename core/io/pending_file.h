#pragma once

#include <filesystem>
#include <string_view>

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
    void commit() const;
    /// Takes the outcome of a system call on path(), and throws with the cause in errno if it failed.
    void check(bool succeeded) const;

private:
    std::filesystem::path target_;
    std::filesystem::path path_;
};

/// Creates the folder and its parents, or throws FileError.
void make_folder(const std::filesystem::path& folder);

} // namespace peptail
