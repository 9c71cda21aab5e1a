#pragma once

#include "core/io/files/pending_file.h"
#include "core/results/cell.h"

#include <cstdint>
#include <memory>
#include <span>
#include <string>

namespace peptail {

/// Writes an Excel workbook row by row, so that a large one is never held whole. Text stays text: Excel takes none of
/// it for a formula, a date or a number. Every failure is a FileError.
class XlsxWriter {
public:
    static constexpr std::size_t most_rows = 1'048'576;
    static constexpr std::size_t longest_text = 32'767;

    struct Column {
        std::string name;
        double width = 12;           ///< In digits
        std::optional<int> decimals; ///< As shown; a cell holds every digit
        bool wraps = false;
    };

    /// `file` must outlive the writer.
    explicit XlsxWriter(const PendingFile& file, std::size_t rows_per_sheet = most_rows);
    ~XlsxWriter();

    /// Its first row has the columns' names. Rows that do not fit go on in "NAME 2", and so on.
    void add_sheet(const std::string& name, std::vector<Column> columns, bool with_filters = true);
    /// Text that is longer than a cell can hold is cut, and ends in a remark that says so.
    void add_row(std::span<const Cell> cells);
    void add_row(std::initializer_list<Cell> cells) { add_row(std::span(cells.begin(), cells.size())); }
    void close();

private:
    struct Book;

    std::unique_ptr<Book> book_;
};

/// The start of the first sheet's XML, from the first bytes of a workbook; empty if they hold none.
std::string first_sheet_of(std::string_view workbook);

} // namespace peptail
