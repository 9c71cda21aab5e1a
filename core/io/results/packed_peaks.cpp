#include "core/io/results/packed_peaks.h"

#include "core/support/byte_stream.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace peptail {
namespace {

// A column's first byte says how its values are kept: as whole numbers of so many decimals, or as their bits.
constexpr std::array powers_of_ten = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
constexpr std::uint8_t float_bits = 32;
constexpr std::uint8_t double_bits = 64;

std::uint64_t whole_number_of(double value, std::uint8_t form) {
    if (form == float_bits) {
        return std::bit_cast<std::uint32_t>(static_cast<float>(value));
    }
    if (form == double_bits) {
        return std::bit_cast<std::uint64_t>(value);
    }
    const double scaled = value * powers_of_ten[form];
    return scaled >= 0 && scaled < 1e15 ? static_cast<std::int64_t>(scaled + 0.5) : 0; // NOLINT(*-incorrect-roundings)
}

double value_of(std::uint64_t whole, std::uint8_t form) {
    if (form == float_bits) {
        return std::bit_cast<float>(static_cast<std::uint32_t>(whole));
    }
    return form == double_bits ? std::bit_cast<double>(whole)
                               : static_cast<double>(static_cast<std::int64_t>(whole)) / powers_of_ten[form];
}

/// The first of the forms that gives every value back, or else the last.
template <class Number>
std::uint8_t shortest_form(std::span<const Peak> peaks, Number Peak::* column,
                           std::initializer_list<std::uint8_t> forms) {
    return *std::find_if(forms.begin(), forms.end() - 1, [&](std::uint8_t form) {
        return std::ranges::all_of(peaks, [&](const Peak& peak) {
            return static_cast<Number>(value_of(whole_number_of(peak.*column, form), form)) == peak.*column;
        });
    });
}

std::uint8_t read_form(ByteReader& bytes) {
    const auto form = bytes.raw<std::uint8_t>();
    if (form >= powers_of_ten.size() && form != float_bits && form != double_bits) {
        ByteReader::refuse();
    }
    return form;
}

} // namespace

std::string pack_peaks(std::span<const Peak> peaks) {
    std::string packed(20 * peaks.size() + 12, '\0');
    char* out = put_varint(packed.data(), peaks.size());
    const auto mz_form = shortest_form(peaks, &Peak::mz, {1, 2, 3, 4, float_bits, 5, 6, 7, 8, double_bits});
    out = put_raw(out, mz_form);
    std::uint64_t previous = 0;
    for (const auto& peak : peaks) {
        const auto whole = whole_number_of(peak.mz, mz_form);
        out = put_varint(out, whole - previous);
        previous = whole;
    }
    const auto intensity_form = shortest_form(peaks, &Peak::intensity, {0, 1, 2, float_bits});
    out = put_raw(out, intensity_form);
    for (const auto& peak : peaks) {
        out = intensity_form == float_bits ? put_raw(out, peak.intensity)
                                           : put_varint(out, whole_number_of(peak.intensity, intensity_form));
    }
    return {packed.data(), out};
}

std::vector<Peak> unpack_peaks(std::string_view packed) {
    ByteReader bytes(packed);
    const auto count = bytes.varint();
    if (count > bytes.left()) {
        ByteReader::refuse();
    }
    std::vector<Peak> peaks(count);
    const auto mz_form = read_form(bytes);
    std::uint64_t whole = 0;
    for (auto& peak : peaks) {
        whole += bytes.varint();
        peak.mz = value_of(whole, mz_form);
    }
    const auto intensity_form = read_form(bytes);
    for (auto& peak : peaks) {
        peak.intensity = intensity_form == float_bits ? bytes.raw<float>()
                                                      : static_cast<float>(value_of(bytes.varint(), intensity_form));
    }
    return peaks;
}

} // namespace peptail
