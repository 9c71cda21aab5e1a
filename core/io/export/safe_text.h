#pragma once

#include <string>
#include <string_view>

// A user's text, made safe for a format.
namespace peptail {

/// Valid UTF-8, in which a character that XML cannot hold has become U+FFFD.
std::string printable_text(std::string_view text);

/// The same, for the content of an HTML element or a quoted attribute.
std::string html_text(std::string_view text);

} // namespace peptail
