#include "core/io/export/safe_text.h"

#include "core/io/files/encodings.h"

#include <array>

namespace peptail {

std::string printable_text(std::string_view text) {
    const auto valid = as_utf8(text);
    std::string printable;
    printable.reserve(valid.size());
    for (std::string_view rest = valid; !rest.empty();) {
        const auto c = static_cast<unsigned char>(rest.front());
        const bool is_control = c < ' ' && c != '\t' && c != '\n';
        const bool is_noncharacter = rest.starts_with("\uFFFE") || rest.starts_with("\uFFFF");
        printable += is_control || is_noncharacter ? "\uFFFD" : rest.substr(0, 1);
        rest.remove_prefix(is_noncharacter ? 3 : 1);
    }
    return printable;
}

std::string html_text(std::string_view text) {
    constexpr std::string_view special = "&<>\"'";
    constexpr std::array entities = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    std::string html;
    for (const char c : printable_text(text)) {
        if (const auto which = special.find(c); which != std::string_view::npos) {
            html += entities.at(which);
        } else {
            html += c;
        }
    }
    return html;
}

} // namespace peptail
