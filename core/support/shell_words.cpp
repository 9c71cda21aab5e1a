#include "core/support/shell_words.h"

#include <algorithm>

namespace peptail {
namespace {

bool needs_no_quotes(std::string_view word, std::string_view harmless_marks) {
    return !word.empty() && std::ranges::all_of(word, [&](char c) {
        const bool is_letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
        return is_letter || (c >= '0' && c <= '9') || harmless_marks.find(c) != std::string_view::npos;
    });
}

std::string quoted_for_posix(std::string_view word) {
    std::string text = "'";
    for (const char c : word) {
        text += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
    }
    return text + '\'';
}

std::string quoted_for_command_prompt(std::string_view word) {
    std::string text = "\"";
    const auto end_quotes = [&text] {
        const auto backslashes = text.size() - 1 - text.find_last_not_of('\\');
        text.append(backslashes, '\\'); // Before a quote, the program takes two for one.
        text += '"';
    };
    for (const char c : word) {
        if (c == '%' || c == '"') { // Only outside quotes does ^ hide these from the shell.
            end_quotes();
            text += c == '%' ? R"(^%")" : R"(\^"")";
        } else {
            text += c;
        }
    }
    end_quotes();
    return text;
}

} // namespace

std::string shell_word(std::string_view word, Shell shell) {
    if (shell == Shell::posix) {
        return needs_no_quotes(word, "_@%+=:,./-") ? std::string(word) : quoted_for_posix(word);
    }
    return needs_no_quotes(word, "_+=:./\\-") ? std::string(word) : quoted_for_command_prompt(word);
}

} // namespace peptail
