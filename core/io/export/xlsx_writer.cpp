#include "core/io/export/xlsx_writer.h"

#include "core/io/export/safe_text.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <xlsxwriter.h>
#include <zlib.h>

#include <cmath>
#include <map>
#include <utility>

namespace peptail {
namespace {

/// Excel reads _x0041_ as the letter A, unless its first underscore is spelled in that way too.
std::string with_literal_underscores(std::string text) {
    for (auto at = text.find("_x"); at != std::string::npos; at = text.find("_x", at + 1)) {
        const auto end = text.find_first_not_of("0123456789abcdefABCDEF", at + 2);
        if (end == at + 6 && text[end] == '_') {
            text.insert(at + 1, "x005F_");
            at += 6;
        }
    }
    return text;
}

std::string xlsx_text(std::string_view given) {
    constexpr std::string_view remark = " [cut: too long for a cell]";
    auto text = with_literal_underscores(printable_text(given));
    if (text.size() > XlsxWriter::longest_text) {
        auto end = XlsxWriter::longest_text - remark.size();
        while ((static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80) { // Within a character
            --end;
        }
        text.replace(end, std::string::npos, remark);
    }
    return text;
}

} // namespace

struct XlsxWriter::Book {
    const PendingFile& file;
    std::size_t rows_per_sheet;
    lxw_workbook* workbook = nullptr;
    std::map<std::pair<std::string, bool>, lxw_format*> formats;
    lxw_format* header_format = nullptr;

    std::string name;
    std::vector<Column> columns;
    bool with_filters = false;
    int part = 0;
    lxw_worksheet* sheet = nullptr;
    lxw_row_t row = 0;

    void check(lxw_error error) const {
        if (error != LXW_NO_ERROR) {
            throw FileError(file.target(), Message::tr("it cannot be written: {}", lxw_strerror(error)));
        }
    }

    template <class Part>
    Part* made(Part* its) const {
        check(its == nullptr ? LXW_ERROR_MEMORY_MALLOC_FAILED : LXW_NO_ERROR);
        return its;
    }

    lxw_format* format(const std::string& number_format, bool wraps = false) {
        auto& known = formats[{number_format, wraps}];
        if (known == nullptr) {
            known = made(workbook_add_format(workbook));
            format_set_num_format(known, number_format.c_str());
            format_set_align(known, LXW_ALIGN_VERTICAL_TOP);
            if (wraps) {
                format_set_text_wrap(known);
            }
        }
        return known;
    }

    void end_sheet() const {
        if (sheet != nullptr && with_filters) {
            check(worksheet_autofilter(sheet, 0, 0, row - 1, static_cast<lxw_col_t>(columns.size() - 1)));
        }
    }

    void begin_sheet() {
        const auto title = ++part == 1 ? name : fmt::format("{} {}", name, part);
        sheet = made(workbook_add_worksheet(workbook, title.c_str()));
        // The library goes on without its temporary file, and crashes at the first row.
        check(sheet->file == nullptr ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
        worksheet_freeze_panes(sheet, 1, 0);
        for (lxw_col_t place = 0; const auto& column : columns) {
            check(worksheet_set_column(sheet, place, place, column.width, nullptr));
            check(worksheet_write_string(sheet, 0, place++, column.name.c_str(), header_format));
        }
        row = 1;
    }

    void write_number(lxw_col_t place, double number) {
        const auto decimals = columns[place].decimals;
        const bool is_tiny = number != 0 && std::abs(number) < 1e-3;
        const auto shown = decimals ? fmt::format("{:.{}f}", 0.0, *decimals) : is_tiny ? "0.00E+00" : "General";
        check(worksheet_write_number(sheet, row, place, number, format(shown)));
    }

    void write_text(lxw_col_t place, std::string_view text) {
        // Under the format @, text stays text when it is edited too. But Excel may show a long one as ####.
        const auto* shown = text.size() > 255 ? "General" : "@";
        check(worksheet_write_string(sheet, row, place, xlsx_text(text).c_str(), format(shown, columns[place].wraps)));
    }

    void write(lxw_col_t place, const Cell& cell) {
        if (const auto* number = std::get_if<double>(&cell)) {
            if (std::isfinite(*number)) {
                write_number(place, *number);
            } else if (std::isinf(*number)) {
                write_text(place, *number > 0 ? "inf" : "-inf");
            }
        } else if (const auto* whole = std::get_if<std::int64_t>(&cell)) {
            check(worksheet_write_number(sheet, row, place, static_cast<double>(*whole), format("0")));
        } else if (const auto* truth = std::get_if<bool>(&cell)) {
            check(worksheet_write_boolean(sheet, row, place, *truth ? 1 : 0, nullptr));
        } else if (const auto text = text_in(cell); !text.empty()) {
            write_text(place, text);
        }
    }
};

XlsxWriter::XlsxWriter(const PendingFile& file, std::size_t rows_per_sheet)
    : book_(std::make_unique<Book>(Book{file, rows_per_sheet})) {
    // Rows wait beside the target, where there is known to be a folder that can be written.
    auto folder = std::filesystem::absolute(file.path()).parent_path().string();
    lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = folder.data()};
    book_->workbook = book_->made(workbook_new_opt(file.path().string().c_str(), &options));
    std::string author = "Peptail";
    // The first day that a zip file knows. With the present time, one result would give different bytes.
    lxw_doc_properties properties{.author = author.data(), .created = 315'532'800};
    workbook_set_properties(book_->workbook, &properties);
    book_->header_format = workbook_add_format(book_->workbook);
    format_set_bold(book_->header_format);
    format_set_bg_color(book_->header_format, 0xE8EEF6);
    format_set_bottom(book_->header_format, LXW_BORDER_THIN);
}

XlsxWriter::~XlsxWriter() {
    if (book_->workbook != nullptr) { // Only closing the workbook would close its temporary files.
        lxw_worksheet* sheet = nullptr;
        LXW_FOREACH_WORKSHEET(sheet, book_->workbook) {
            if (sheet->file != nullptr) {
                std::fclose(sheet->file);
            }
        }
        lxw_workbook_free(book_->workbook);
    }
}

void XlsxWriter::add_sheet(const std::string& name, std::vector<Column> columns, bool with_filters) {
    book_->end_sheet();
    book_->name = name;
    book_->columns = std::move(columns);
    book_->with_filters = with_filters;
    book_->part = 0;
    book_->begin_sheet();
}

void XlsxWriter::add_row(std::span<const Cell> cells) {
    if (book_->row == book_->rows_per_sheet) {
        book_->end_sheet();
        book_->begin_sheet();
    }
    for (lxw_col_t place = 0; const auto& cell : cells) {
        book_->write(place++, cell);
    }
    ++book_->row;
}

void XlsxWriter::close() {
    book_->end_sheet();
    book_->check(workbook_close(std::exchange(book_->workbook, nullptr)));
}

std::string first_sheet_of(std::string_view workbook) {
    constexpr std::string_view entry = "xl/worksheets/sheet1.xml";
    const auto name = workbook.find(entry);
    if (name == std::string_view::npos || name < 2) {
        return {};
    }
    // In a zip file, the length of an entry's extra field stands before its name, and the field after.
    const auto byte = [&](std::size_t at) { return std::size_t{static_cast<unsigned char>(workbook[at])}; };
    const auto start = name + entry.size() + byte(name - 2) + 256 * byte(name - 1);
    std::string deflated(workbook.substr(std::min(start, workbook.size()), 1 << 16));
    std::string xml(1 << 12, '\0');
    z_stream stream{.next_in = reinterpret_cast<Bytef*>(deflated.data()),
                    .avail_in = static_cast<uInt>(deflated.size()),
                    .next_out = reinterpret_cast<Bytef*>(xml.data()),
                    .avail_out = static_cast<uInt>(xml.size())};
    if (inflateInit2(&stream, -MAX_WBITS) == Z_OK) {
        inflate(&stream, Z_SYNC_FLUSH);
        inflateEnd(&stream);
    }
    xml.resize(stream.total_out);
    return xml;
}

} // namespace peptail
