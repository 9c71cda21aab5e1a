#include "core/io/export/xml_writer.h"

#include "core/io/files/encodings.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <array>
#include <ctime>

namespace peptail {

XmlWriter::XmlWriter(TextOutput& out) : out_(out) {
    out_.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
}

void XmlWriter::start(std::string_view name, Attributes attributes, std::string_view end) {
    out_.print("{:{}}<{}", "", depth_, name);
    for (const auto& [key, value] : attributes) {
        if (value) {
            out_.print(" {}=\"", key);
            escaped(*value);
            out_.write("\"");
        }
    }
    out_.write(end);
}

void XmlWriter::text_element(std::string_view name, std::string_view text) {
    start(name, {}, ">");
    escaped(text);
    out_.print("</{}>\n", name);
}

void XmlWriter::escaped(std::string_view text) {
    if (std::ranges::all_of(text, [](unsigned char c) {
            return c >= ' ' && c < 0x80 && c != '&' && c != '<' && c != '>' && c != '"';
        })) {
        out_.write(text);
        return;
    }
    const auto valid = as_utf8(text);
    for (std::string_view rest = valid; !rest.empty(); rest.remove_prefix(1)) {
        const auto c = static_cast<unsigned char>(rest.front());
        if (const auto which = std::string_view("&<>\"").find(rest.front()); which != std::string_view::npos) {
            out_.write(std::array{"&amp;", "&lt;", "&gt;", "&quot;"}[which]);
        } else if (c == '\t' || c == '\n' || c == '\r') { // A parser would make a space of a bare one.
            out_.print("&#{};", int{c});
        } else if (c < ' ' || rest.starts_with("\uFFFE") || rest.starts_with("\uFFFF")) { // XML has no such character.
            out_.write("\uFFFD");
            rest.remove_prefix(c < ' ' ? 0 : 2);
        } else {
            out_.write(rest.substr(0, 1));
        }
    }
}

std::string xml_time() {
    return fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(std::time(nullptr)));
}

} // namespace peptail
