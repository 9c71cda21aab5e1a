#pragma once

#include <filesystem>
#include <stdexcept>
#include <stop_token>
#include <string>

namespace peptail {

/// A file cannot be read or written. The message names the file, the place (if there is one) and the cause.
class FileError : public std::runtime_error {
public:
    FileError(const std::filesystem::path& file, const std::string& cause)
        : std::runtime_error(file.string() + ": " + cause) {}
    FileError(const std::filesystem::path& file, const std::string& place, const std::string& cause)
        : std::runtime_error(file.string() + ", " + place + ": " + cause) {}
};

/// A setting has a wrong value, or two settings cannot go together.
class SettingError : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("the search was stopped") {}
};

inline void throw_if_stopped(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

} // namespace peptail
