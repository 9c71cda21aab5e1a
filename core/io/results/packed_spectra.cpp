#include "core/io/results/packed_spectra.h"

#include "core/io/results/stored_fields.h"
#include "core/support/byte_stream.h"

namespace peptail {
namespace {

void append_varint(std::uint64_t value, std::string& packed) {
    std::array<char, 10> bytes;
    packed.append(bytes.data(), put_varint(bytes.data(), value));
}

template <class Owner>
void pack_fields(std::span<const StoredField<Owner>* const> fields, const Owner& owner, std::string& packed) {
    for (const auto* field : fields) {
        const Cell cell = field->get(owner);
        if (const auto* number = std::get_if<double>(&cell)) {
            std::array<char, 9> bytes{1};
            packed.append(bytes.data(), put_raw(bytes.data() + 1, *number));
        } else if (const auto* whole = std::get_if<std::int64_t>(&cell)) {
            append_varint(*whole, packed);
        } else if (const auto* truth = std::get_if<bool>(&cell)) {
            packed += static_cast<char>(*truth);
        } else { // An empty number is as an empty text.
            append_varint(text_in(cell).size(), packed);
            packed += text_in(cell);
        }
    }
}

Cell unpack_cell(CellType type, ByteReader& bytes) {
    const auto first = bytes.varint();
    switch (type) {
    case CellType::boolean:
        return first != 0;
    case CellType::integer:
        return static_cast<std::int64_t>(first);
    case CellType::number:
        return first == 0 ? Cell() : bytes.raw<double>();
    default:
        return bytes.take(first);
    }
}

template <class Owner>
void unpack_fields(std::span<const StoredField<Owner>* const> fields, ByteReader& bytes, Owner& owner) {
    for (const auto* field : fields) {
        field->set(owner, unpack_cell(field->type, bytes));
    }
}

const auto& packed_spectrum_fields() {
    static const auto fields = stored_fields(&PsmColumn::spectrum_field);
    return fields;
}

const auto& packed_hit_fields() {
    static const auto fields = stored_fields(&PsmColumn::hit_field);
    return fields;
}

} // namespace

std::string pack_spectrum(const SearchedSpectrum& spectrum) {
    constexpr std::size_t usual_bytes = 256;
    std::string packed;
    packed.reserve(usual_bytes * (spectrum.matches.hits.size() + 1));
    pack_fields<SearchedSpectrum>(packed_spectrum_fields(), spectrum, packed);
    append_varint(spectrum.matches.hits.size(), packed);
    append_varint(spectrum.leading_hits().size(), packed);
    for (const auto& hit : spectrum.matches.hits) {
        pack_fields<Hit>(packed_hit_fields(), hit, packed);
    }
    return packed;
}

SearchedSpectrum unpack_spectrum(std::string_view packed, bool with_runners_up) {
    ByteReader bytes(packed);
    SearchedSpectrum spectrum;
    unpack_fields<SearchedSpectrum>(packed_spectrum_fields(), bytes, spectrum);
    const auto all = bytes.varint();
    const auto leading = bytes.varint();
    spectrum.matches.hits.resize(with_runners_up ? all : leading);
    for (auto& hit : spectrum.matches.hits) {
        unpack_fields<Hit>(packed_hit_fields(), bytes, hit);
    }
    return spectrum;
}

} // namespace peptail
