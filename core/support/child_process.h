#pragma once

#include <filesystem>
#include <functional>
#include <stop_token>
#include <string_view>
#include <vector>

namespace peptail {

/// Runs a program, with no shell between, and gives `read` what it prints as that comes. The arguments are paths only
/// for their encoding. Returns its exit status, or −1 if a signal ended it. A stop ends it and all that it started.
/// Throws FileError if it cannot be started, or Cancelled.
int run_program(const std::filesystem::path& program, const std::vector<std::filesystem::path>& arguments,
                const std::function<void(std::string_view)>& read, const std::stop_token& stop);

} // namespace peptail
