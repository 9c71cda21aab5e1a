#include "core/io/text_output.h"

#include "core/support/errors.h"

#include <utility>

namespace peptail {

TextOutput::TextOutput(const PendingFile& file, std::stop_token stop)
    : file_(file), stop_(std::move(stop)), stream_(std::fopen(file.path().string().c_str(), "wb"), std::fclose) {
    file_.check(stream_ != nullptr);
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
    file_.check(std::fwrite(buffer_.data(), 1, buffer_.size(), stream_.get()) == buffer_.size());
    buffer_.clear();
}

void TextOutput::close() {
    flush();
    file_.check(std::fclose(stream_.release()) == 0);
}

} // namespace peptail
