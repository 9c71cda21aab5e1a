#include "core/io/files/encodings.h"

#include <algorithm>

namespace peptail {
namespace {

constexpr char32_t replacement = 0xFFFD;

/// How many bytes follow the first in UTF-8.
int trailing_bytes(char32_t code) {
    if (code < 0x80) {
        return 0;
    }
    if (code < 0x800) {
        return 1;
    }
    return code < 0x10000 ? 2 : 3;
}

void append(char32_t code, std::string& text) {
    const int trailing = trailing_bytes(code);
    constexpr unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads[trailing] | (code >> (6 * trailing)));
    for (int i = trailing - 1; i >= 0; --i) {
        text += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
    }
}

char32_t from_windows_1252(unsigned char byte) {
    constexpr std::u32string_view from_0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    return byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/// The length of the valid multi-byte sequence that `bytes` starts with, or 0.
std::size_t sequence_length(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (lead < 0xC2 || lead > 0xF4) {
        return 0;
    }
    const std::size_t length = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
    if (length > bytes.size()) {
        return 0;
    }
    char32_t code = lead & (0x7F >> length);
    for (const unsigned char byte : bytes.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) {
            return 0;
        }
        code = (code << 6) | (byte & 0x3F);
    }
    constexpr char32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= least[length] && code <= 0x10FFFF && !is_surrogate ? length : 0;
}

} // namespace

std::size_t decode_bytes(std::string_view bytes, bool final, std::string& text) {
    unsigned char all_bits = 0;
    for (const unsigned char byte : bytes) {
        all_bits |= byte;
    }
    if (all_bits < 0x80) {
        text += bytes;
        return bytes.size();
    }
    std::size_t at = 0;
    while (at < bytes.size()) {
        const auto byte = static_cast<unsigned char>(bytes[at]);
        if (const auto length = byte < 0x80 ? 1 : sequence_length(bytes.substr(at))) {
            text += bytes.substr(at, length);
            at += length;
        } else if (!final && bytes.size() - at < 4) {
            break;
        } else {
            append(from_windows_1252(byte), text);
            ++at;
        }
    }
    return at;
}

std::size_t decode_utf16(std::string_view bytes, bool big_endian, bool final, std::string& text) {
    const auto unit = [&](std::size_t at) -> char32_t {
        return (static_cast<unsigned char>(bytes[at + (big_endian ? 0 : 1)]) << 8) |
               static_cast<unsigned char>(bytes[at + (big_endian ? 1 : 0)]);
    };
    std::size_t at = 0;
    for (; at + 2 <= bytes.size(); at += 2) {
        const char32_t first = unit(at);
        const bool has_next = at + 4 <= bytes.size();
        if (first < 0xD800 || first > 0xDFFF) {
            append(first, text);
        } else if (first < 0xDC00 && has_next && (unit(at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            append(0x10000 + ((first & 0x3FF) << 10) + (unit(at) & 0x3FF), text);
        } else if (has_next || final) {
            append(replacement, text);
        } else {
            break;
        }
    }
    if (final && at < bytes.size()) {
        append(replacement, text);
        ++at;
    }
    return at;
}

std::string as_utf8(std::string_view bytes) {
    std::string text;
    decode_bytes(bytes, true, text);
    return text;
}

std::string path_text(const std::filesystem::path& path) {
    const auto text = path.u8string();
    return as_utf8(std::string(text.begin(), text.end()));
}

std::filesystem::path path_named(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

} // namespace peptail
