#pragma once

#include "core/results/cell.h"

#include <algorithm>
#include <functional>
#include <span>
#include <stdexcept>

namespace peptail {

/// How a column of numbers stands in the window.
struct WindowLook {
    static constexpr int rough = -1;

    std::string label; ///< Stored text, as the column's help then is
    int width = 8;     ///< In digits
    int decimals = rough;
};

/// One column of a table, from which the file, the window and the reference page are made.
template <class Row>
struct TableColumn {
    std::string name;
    CellType type = CellType::number;
    std::string help;
    std::function<Cell(const Row&)> value;
    std::optional<int> decimals; ///< In a file; otherwise a number has six digits
    std::optional<WindowLook> look;
    bool is_own_text = false; ///< No user wrote any of it, so it may start with a sign in a file

    /// A column of whatever `value_of(row)` gives.
    template <class ValueOf>
    static TableColumn of(std::string name, ValueOf value_of, std::string help, std::optional<WindowLook> look = {},
                          std::optional<int> decimals = {}) {
        using Value = std::remove_cvref_t<std::invoke_result_t<ValueOf, const Row&>>;
        const auto cell_of = [value_of](const Row& row) { return to_cell(std::invoke(value_of, row)); };
        return {std::move(name), cell_type<Value>, std::move(help), cell_of, decimals, std::move(look)};
    }
};

/// Throws std::out_of_range if there is none of that name.
template <class Column>
const Column& find_column(std::span<const Column> columns, std::string_view name) {
    const auto found = std::ranges::find(columns, name, &Column::name);
    if (found == columns.end()) {
        throw std::out_of_range("there is no column " + std::string(name));
    }
    return *found;
}

} // namespace peptail
