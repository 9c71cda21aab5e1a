#include "core/results/cell.h"

#include "core/support/messages.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace peptail {

double number_in(const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return *number;
    }
    if (const auto* whole = std::get_if<std::int64_t>(&cell)) {
        return static_cast<double>(*whole);
    }
    if (const auto* truth = std::get_if<bool>(&cell)) {
        return *truth ? 1 : 0;
    }
    return std::numeric_limits<double>::quiet_NaN();
}

std::string_view text_in(const Cell& cell) {
    if (const auto* view = std::get_if<std::string_view>(&cell)) {
        return *view;
    }
    const auto* text = std::get_if<std::string>(&cell);
    return text != nullptr ? *text : std::string_view();
}

Cell to_cell(const Peptide& peptide) {
    return to_proforma(peptide);
}

Cell to_cell(const std::vector<ListedPrecursor>& precursors) {
    std::vector<double> mz_and_charges;
    for (const auto [mz, charge] : precursors) {
        mz_and_charges.insert(mz_and_charges.end(), {mz, static_cast<double>(charge)});
    }
    return to_cell(mz_and_charges);
}

void refuse_list_of_numbers() {
    throw std::invalid_argument(Message::tr("a list of numbers cannot be read"));
}

void from_cell(const Cell& cell, Peptide& peptide) {
    peptide = parse_proforma(text_in(cell));
}

void from_cell(const Cell& cell, std::vector<ListedPrecursor>& precursors) {
    constexpr double highest_read_charge = 1000;
    std::vector<double> mz_and_charges;
    from_cell(cell, mz_and_charges);
    precursors.clear();
    for (std::size_t i = 0; i + 1 < mz_and_charges.size(); i += 2) {
        const double charge = std::clamp(mz_and_charges[i + 1], 0.0, highest_read_charge);
        precursors.push_back({mz_and_charges[i], static_cast<int>(charge)});
    }
}

} // namespace peptail
