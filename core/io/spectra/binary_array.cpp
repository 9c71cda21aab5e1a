#include "core/io/spectra/binary_array.h"

#include "core/support/messages.h"

#include <libdeflate.h>
#include <libmsnumpress/MSNumpress.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <memory>
#include <stdexcept>

namespace peptail {
namespace {

static_assert(std::endian::native == std::endian::little);

using Bytes = std::vector<unsigned char>;

std::string too_many_values() {
    return Message::tr("a binary array holds more values than the spectrum declares");
}

constexpr std::uint8_t ignored = 64;
constexpr std::uint8_t invalid = 128;

constexpr auto base64_digits = [] {
    std::array<std::uint8_t, 256> digits{};
    digits.fill(invalid);
    std::uint8_t next = 0;
    for (const unsigned char c : std::string_view("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")) {
        digits[c] = next++;
    }
    for (const unsigned char c : std::string_view("= \t\r\n")) {
        digits[c] = ignored;
    }
    return digits;
}();

Bytes from_base64(std::string_view text) {
    Bytes bytes(text.size() * 3 / 4 + 1);
    unsigned char* out = bytes.data();
    const auto digit = [text](std::size_t at) -> std::uint32_t {
        return base64_digits[static_cast<unsigned char>(text[at])];
    };
    std::size_t at = 0;
    for (; at + 4 <= text.size() && (digit(at) | digit(at + 1) | digit(at + 2) | digit(at + 3)) < ignored; at += 4) {
        const auto group = (digit(at) << 18) | (digit(at + 1) << 12) | (digit(at + 2) << 6) | digit(at + 3);
        *out++ = static_cast<unsigned char>(group >> 16);
        *out++ = static_cast<unsigned char>(group >> 8);
        *out++ = static_cast<unsigned char>(group);
    }
    std::uint32_t pending = 0;
    for (int bits = 0; at < text.size(); ++at) { // The last group, and any text with white space in it
        if (digit(at) == invalid) {
            throw std::invalid_argument(Message::tr("a binary array is not base64"));
        }
        if (digit(at) != ignored) {
            pending = (pending << 6) | digit(at);
            bits += 6;
            if (bits >= 8) {
                bits -= 8;
                *out++ = static_cast<unsigned char>(pending >> bits);
            }
        }
    }
    bytes.resize(out - bytes.data());
    return bytes;
}

Bytes inflate(const Bytes& packed, std::size_t most) {
    thread_local const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> decompressor(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    Bytes bytes(most);
    std::size_t size = 0;
    const auto status =
        libdeflate_zlib_decompress(decompressor.get(), packed.data(), packed.size(), bytes.data(), most, &size);
    if (status != LIBDEFLATE_SUCCESS) {
        throw std::invalid_argument(status == LIBDEFLATE_INSUFFICIENT_SPACE
                                        ? too_many_values()
                                        : Message::tr("a binary array's zlib compression is damaged"));
    }
    bytes.resize(size);
    return bytes;
}

template <class Value>
std::vector<double> widen(Bytes& bytes, bool big_endian) {
    for (std::size_t at = 0; big_endian && at + sizeof(Value) <= bytes.size(); at += sizeof(Value)) {
        std::reverse(bytes.data() + at, bytes.data() + at + sizeof(Value));
    }
    std::vector<double> values(bytes.size() / sizeof(Value));
    for (std::size_t i = 0; i < values.size(); ++i) {
        Value value{};
        std::memcpy(&value, &bytes[i * sizeof(Value)], sizeof(Value));
        values[i] = static_cast<double>(value);
    }
    return values;
}

std::vector<double> from_numpress(Bytes bytes, std::size_t (*decode)(const unsigned char*, std::size_t, double*)) {
    const auto size = bytes.size();
    bytes.resize(size + 8); // The library reads a little past the end of a damaged array.
    std::vector<double> values(2 * size + 2);
    try {
        values.resize(std::min(values.size(), decode(bytes.data(), size, values.data())));
    } catch (const char*) { // What the library throws
        throw std::invalid_argument(Message::tr("a binary array's Numpress compression is damaged"));
    }
    return values;
}

std::vector<double> to_numbers(Bytes bytes, ArrayEncoding encoding) {
    namespace numpress = ms::numpress::MSNumpress;
    using enum ArrayEncoding::Values;
    switch (encoding.values) {
    case float32:
        return widen<float>(bytes, encoding.big_endian);
    case float64:
        return widen<double>(bytes, encoding.big_endian);
    case int32:
        return widen<std::int32_t>(bytes, encoding.big_endian);
    case int64:
        return widen<std::int64_t>(bytes, encoding.big_endian);
    case numpress_linear:
        return from_numpress(std::move(bytes), numpress::decodeLinear);
    case numpress_integer:
        return from_numpress(std::move(bytes), numpress::decodePic);
    case numpress_logged:
        return from_numpress(std::move(bytes), numpress::decodeSlof);
    default:
        throw std::invalid_argument(
            Message::tr("a binary array does not say whether it holds 32-bit or 64-bit numbers"));
    }
}

} // namespace

std::vector<double> decode_array(std::string_view base64, ArrayEncoding encoding, std::size_t count) {
    auto bytes = from_base64(base64);
    const auto most = 8 * count + 16;
    if (encoding.zlib && !bytes.empty()) {
        bytes = inflate(bytes, most);
    } else if (bytes.size() > most) {
        throw std::invalid_argument(too_many_values());
    }
    auto values = bytes.empty() ? std::vector<double>() : to_numbers(std::move(bytes), encoding);
    if (values.size() != count) {
        throw std::invalid_argument(
            Message::tr("a binary array holds {} values where the spectrum declares {}", values.size(), count));
    }
    return values;
}

} // namespace peptail
