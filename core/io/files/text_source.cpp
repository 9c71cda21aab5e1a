#include "core/io/files/text_source.h"

#include "core/io/files/encodings.h"
#include "core/io/files/limits.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <fcntl.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <utility>

namespace peptail {
namespace {

constexpr unsigned chunk_size = 256 << 10;

std::string system_cause() {
    return std::generic_category().message(errno);
}

/// Without a byte order mark, UTF-16 is known by the zero byte beside each ASCII letter.
bool is_unmarked_utf16(std::string_view bytes) {
    const auto is_zero = [&](std::size_t i) { return bytes[i] == 0; };
    return bytes.size() >= 4 && is_zero(0) != is_zero(1) && is_zero(0) == is_zero(2) && is_zero(1) == is_zero(3);
}

int open_to_read(const std::filesystem::path& path) {
#ifdef _WIN32
    return _wopen(path.c_str(), O_RDONLY | O_BINARY | O_NOINHERIT);
#else
    return open(path.c_str(), O_RDONLY | O_CLOEXEC);
#endif
}

} // namespace

TextSource::TextSource(std::filesystem::path path) : path_(std::move(path)), file_(nullptr, gzclose) {
    std::error_code error;
    if (std::filesystem::is_directory(path_, error)) {
        throw FileError(path_, Message::tr("it is a folder, not a file"));
    }
    descriptor_ = open_to_read(path_);
    file_.reset(gzdopen(descriptor_, "rb"));
    if (!file_) {
        throw FileError(path_, Message::tr("it cannot be opened: {}", system_cause()));
    }
    file_size_ = std::filesystem::file_size(path_, error);
    // A folder of DTA files has thousands of a few kB.
    const bool small = !error && file_size_ < chunk_size / 2 && gzdirect(file_.get()) != 0;
    read_size_ = small ? static_cast<unsigned>(file_size_) + 1024 : chunk_size;
    read_bytes();
    if (bytes_.starts_with("\xEF\xBB\xBF")) {
        bytes_.erase(0, 3);
    } else if (bytes_.starts_with("\xFF\xFE") || bytes_.starts_with("\xFE\xFF")) {
        utf16_ = true;
        big_endian_ = bytes_[0] == '\xFE';
        bytes_.erase(0, 2);
    } else if (is_unmarked_utf16(bytes_)) {
        utf16_ = true;
        big_endian_ = bytes_[0] == 0;
    }
    if (!fill()) {
        throw FileError(path_, Message::tr("it is empty"));
    }
}

std::int64_t TextSource::offset() const {
#ifdef _WIN32
    return _telli64(descriptor_); // There, zlib's offsets end at 2 GB.
#else
    return gzoffset(file_.get());
#endif
}

double TextSource::progress() const {
    return std::clamp(static_cast<double>(offset()) / std::max(1.0, static_cast<double>(file_size_)), 0.0, 1.0);
}

bool TextSource::read_bytes() {
    const auto kept = bytes_.size();
    bytes_.resize(kept + read_size_);
    const int count = gzread(file_.get(), &bytes_[kept], read_size_);
    int status = Z_OK;
    gzerror(file_.get(), &status);
    if (status != Z_OK) {
        throw FileError(path_, Message::tr("byte {}", offset()),
                        status == Z_ERRNO ? system_cause()
                                          : Message::tr("its gzip compression is damaged or cut short"));
    }
    bytes_.resize(kept + count);
    count_unpacked(count);
    return count > 0;
}

void TextSource::count_unpacked(std::size_t bytes) {
    unpacked_ += bytes;
    if (unpacked_ <= std::max(unpacked_allowed_, limits::unpacked_bytes)) {
        return;
    }
    if (const auto packed = offset(); packed >= 0) { // A pipe does not tell.
        unpacked_allowed_ = limits::unpacking_ratio * packed;
        if (unpacked_ > unpacked_allowed_) {
            throw FileError(path_, Message::tr("byte {}", packed),
                            Message::tr("it decompresses to more than the limit of {} MB and {} times its size",
                                        limits::unpacked_bytes >> 20, limits::unpacking_ratio));
        }
    }
}

std::string_view TextSource::next_lines() {
    if (after_return_ && taken_ < text_.size()) {
        after_return_ = false;
        taken_ += text_[taken_] == '\n' ? 1 : 0;
    }
    return peek();
}

void TextSource::skip_lines(std::size_t lines, std::size_t bytes) {
    line_ += lines;
    taken_ += bytes;
}

bool TextSource::fill() {
    text_.erase(0, std::exchange(taken_, 0));
    const auto before = text_.size();
    for (bool more = true; more && text_.size() == before;) {
        more = bytes_.size() > 4 || read_bytes();
        const auto decoded =
            utf16_ ? decode_utf16(bytes_, big_endian_, !more, text_) : decode_bytes(bytes_, !more, text_);
        bytes_.erase(0, decoded);
    }
    return text_.size() > before;
}

std::string_view TextSource::next_chunk() {
    if (taken_ == text_.size()) {
        fill();
    }
    const auto chunk = peek();
    taken_ = text_.size();
    return chunk;
}

std::optional<std::string_view> TextSource::next_line() {
    if (std::exchange(after_return_, false)) {
        const bool has_text = taken_ < text_.size() || fill();
        if (has_text && text_[taken_] == '\n') {
            ++taken_;
        }
    }
    ++line_;
    for (std::size_t length = 0;;) {
        const auto rest = peek();
        length = std::find_if(rest.begin() + length, rest.end(), [](char c) { return c == '\n' || c == '\r'; }) -
                 rest.begin();
        if (length < rest.size()) {
            after_return_ = rest[length] == '\r';
            taken_ += length + 1;
            return rest.substr(0, length);
        }
        if (length > limits::line_bytes) {
            fail(Message::tr("the line is longer than the limit of {} MB", limits::line_bytes >> 20));
        }
        if (!fill()) {
            line_ -= length == 0 ? 1 : 0;
            ends_inside_line_ = ends_inside_line_ || !trim(peek()).empty();
            return length == 0 ? std::nullopt : std::optional(next_chunk());
        }
    }
}

std::string read_small_text(const std::filesystem::path& path) {
    TextSource source(path);
    std::string text;
    while (const auto line = source.next_line()) {
        text.append(*line) += '\n';
        if (text.size() > 1'000'000) {
            source.fail(Message::tr("it is longer than the limit of 1 MB for such a file"));
        }
    }
    return text;
}

void TextSource::fail(const std::string& cause) const {
    throw FileError(path_, Message::tr("line {}", line_), cause);
}

} // namespace peptail
