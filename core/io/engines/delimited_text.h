#pragma once

#include "core/io/files/text_source.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// A table as programs and spreadsheets save it: with tabs, semicolons or commas, quoted cells, empty rows, and
/// titles above the header. Every failure is a FileError.
class DelimitedText {
public:
    /// Finds the separator and the header. `source` must outlive the table.
    explicit DelimitedText(TextSource& source);

    const std::vector<std::string>& header() const { return header_; }
    /// The cells above the header.
    const std::vector<std::string>& titles() const { return titles_; }

    /// Moves to the next row that is not empty, a comment or the header again. False at the end.
    bool next_row();
    /// Without the spaces around them.
    const std::vector<std::string>& cells() const { return cells_; }

private:
    TextSource& source_;
    char separator_ = '\t';
    std::vector<std::string> titles_;
    std::vector<std::string> header_;
    std::vector<std::string> cells_;
};

/// Reads one column's numbers, which may have decimal points or decimal commas.
class NumberColumn {
public:
    /// Empty if the cell holds no number. Throws std::invalid_argument if the column has both marks, since one of
    /// them may then set off thousands.
    std::optional<double> read(std::string_view cell);

private:
    char mark_ = 0;
};

} // namespace peptail
