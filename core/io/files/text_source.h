#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct gzFile_s;

namespace peptail {

/// A text file, plain or gzipped, streamed as UTF-8. It may be in UTF-8, UTF-16 or Windows-1252.
/// Every failure is a FileError.
class TextSource {
public:
    explicit TextSource(std::filesystem::path path);

    const std::filesystem::path& path() const { return path_; }
    /// The share of the file read so far.
    double progress() const;

    /// Text that is not yet taken; at first, up to 256 kB from the start.
    std::string_view peek() const { return std::string_view(text_).substr(taken_); }
    /// The next piece of text, valid until the next call; empty at the end.
    std::string_view next_chunk();
    /// The next line without its CR, LF or CRLF, valid until the next call.
    std::optional<std::string_view> next_line();
    /// Whether the last line has been given, and had text but no line end. Most files that are cut short end so.
    bool ends_inside_line() const { return ends_inside_line_; }

    /// As much of the text after the last line as is at hand, for a reader that takes many lines at once.
    std::string_view next_lines();
    void skip_lines(std::size_t lines, std::size_t bytes);

    /// Counts what the reader decompresses further towards the limit on a file's decompressed size.
    void count_unpacked(std::size_t bytes);

    /// Throws a FileError at the line last given.
    [[noreturn]] void fail(const std::string& cause) const;

private:
    /// How far the file is read, or -1 for a pipe.
    std::int64_t offset() const;
    bool read_bytes();
    bool fill();

    std::filesystem::path path_;
    int descriptor_ = -1; ///< file_ owns it.
    std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
    std::uintmax_t file_size_ = 0;
    unsigned read_size_ = 0;
    std::size_t unpacked_ = 0;
    std::size_t unpacked_allowed_ = 0; ///< As last worked out
    bool utf16_ = false;
    bool big_endian_ = false;
    std::string bytes_; ///< Read and not yet decoded
    std::string text_;
    std::size_t taken_ = 0;
    std::size_t line_ = 0;
    bool after_return_ = false;
    bool ends_inside_line_ = false;
};

/// The whole of a file of settings or the like, with LF line ends. One past 1 MB is refused.
std::string read_small_text(const std::filesystem::path& path);

} // namespace peptail
