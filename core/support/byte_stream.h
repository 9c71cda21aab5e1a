#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

// Numbers as bytes, little-endian. A varint has seven bits to a byte, the lowest first, and the eighth says that more
// follow.
namespace peptail {

static_assert(std::endian::native == std::endian::little);

/// Writes at most ten bytes, and returns their end.
inline char* put_varint(char* out, std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) {
        *out++ = static_cast<char>(value | 0x80);
    }
    *out++ = static_cast<char>(value);
    return out;
}

template <class Number>
char* put_raw(char* out, Number value) {
    std::memcpy(out, &value, sizeof value);
    return out + sizeof value;
}

/// Its functions throw std::invalid_argument where the bytes run out.
class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

    std::size_t left() const { return rest_.size(); }
    std::string_view take(std::size_t count) {
        if (count > rest_.size()) {
            refuse();
        }
        const auto taken = rest_.substr(0, count);
        rest_.remove_prefix(count);
        return taken;
    }
    template <class Number>
    Number raw() {
        Number value;
        const auto bytes = take(sizeof value);
        std::memcpy(&value, bytes.data(), bytes.size());
        return value;
    }
    std::uint64_t varint() {
        std::uint64_t value = 0;
        for (int shift = 0; shift < 64; shift += 7) {
            const auto byte = raw<std::uint8_t>();
            value |= static_cast<std::uint64_t>(byte & 0x7f) << shift;
            if (byte < 0x80) {
                return value;
            }
        }
        refuse();
    }
    [[noreturn]] static void refuse();

private:
    std::string_view rest_;
};

} // namespace peptail
