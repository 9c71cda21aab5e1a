#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace peptail {

struct ArrayEncoding {
    enum class Values : std::uint8_t {
        undeclared,
        float32,
        float64,
        int32,
        int64,
        numpress_linear,
        numpress_integer,
        numpress_logged
    };

    Values values = Values::undeclared;
    bool zlib = false;
    bool big_endian = false;
};

/// Decodes a base64 array of numbers that should hold `count` of them. Throws std::invalid_argument.
std::vector<double> decode_array(std::string_view base64, ArrayEncoding encoding, std::size_t count);

} // namespace peptail
