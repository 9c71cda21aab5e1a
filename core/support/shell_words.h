#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace peptail {

enum class Shell : std::uint8_t { posix, command_prompt };

#ifdef _WIN32
inline constexpr Shell system_shell = Shell::command_prompt;
#else
inline constexpr Shell system_shell = Shell::posix;
#endif

/// What to type for a program to get `word` as one argument.
std::string shell_word(std::string_view word, Shell shell = system_shell);

} // namespace peptail
