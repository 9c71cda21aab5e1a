#include "core/io/pending_file.h"

#include "core/support/errors.h"

#include <fmt/format.h>

#include <cerrno>
#include <fstream>
#include <random>

namespace peptail {
namespace {

void check_written(const std::filesystem::path& target, const std::error_code& error) {
    if (error) {
        throw FileError(target, "it cannot be written: " + error.message());
    }
}

} // namespace

PendingFile::PendingFile(std::filesystem::path target)
    : target_(std::move(target)),
      path_(target_.parent_path() /
            fmt::format(".{}.{:08x}.partial", target_.filename().string(), std::random_device()())) {
    if (std::error_code error; std::filesystem::is_directory(target_, error)) {
        throw FileError(target_, "it cannot be written: a folder has that name");
    }
    write({}); // So that a folder that cannot be written is found before the work is done
}

PendingFile::~PendingFile() {
    std::error_code ignored;
    std::filesystem::remove(path_, ignored);
}

void PendingFile::write(std::string_view content) const {
    errno = 0;
    std::ofstream out(path_, std::ios::binary);
    out << content;
    out.close();
    if (!out) {
        check_written(target_, {errno != 0 ? errno : EIO, std::generic_category()});
    }
}

void PendingFile::commit() const {
    std::error_code error;
    std::filesystem::rename(path_, target_, error);
    check_written(target_, error);
}

void make_folder(const std::filesystem::path& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw FileError(folder, "the folder cannot be made: " + error.message());
    }
}

} // namespace peptail
