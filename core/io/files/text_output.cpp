#include "core/io/files/text_output.h"

#include "core/support/errors.h"

#include <utility>

namespace peptail {

TextOutput::TextOutput(const PendingFile& file, std::stop_token stop)
    : file_(file), stop_(std::move(stop)), stream_(file.path(), std::ios::binary) {
    file_.check(stream_.good());
}

void TextOutput::print_arguments(fmt::string_view format, fmt::format_args values) {
    fmt::vformat_to(fmt::appender(buffer_), format, values);
    flush_if_full();
}

void TextOutput::write(std::string_view text) {
    buffer_.append(text);
    flush_if_full();
}

void TextOutput::check_stop() const {
    throw_if_stopped(stop_);
}

void TextOutput::flush() {
    check_stop();
    file_.check(stream_.write(buffer_.data(), static_cast<std::streamsize>(buffer_.size())).good());
    buffer_.clear();
}

void TextOutput::close() {
    flush();
    stream_.close();
    file_.check(stream_.good());
}

} // namespace peptail
