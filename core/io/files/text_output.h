#pragma once

#include "core/io/files/pending_file.h"

#include <fmt/format.h>

#include <fstream>
#include <stop_token>
#include <string_view>

namespace peptail {

/// Streams text into a PendingFile, so that a large file is never held whole. Throws FileError or Cancelled.
class TextOutput {
public:
    /// `file` must outlive the output.
    explicit TextOutput(const PendingFile& file, std::stop_token stop = {});

    template <class... Values>
    void print(fmt::format_string<const Values&...> format, const Values&... values) {
        print_arguments(format, fmt::make_format_args(values...));
    }
    void write(std::string_view text);
    /// The name that the file will take.
    const std::filesystem::path& target() const { return file_.target(); }
    /// For long work that writes nothing. Writing checks too.
    void check_stop() const;
    /// The file is whole only once this has returned.
    void close();

private:
    /// Apart from print(), since fmt's formatting takes seconds to compile in each file that has it.
    void print_arguments(fmt::string_view format, fmt::format_args values);
    void flush();
    void flush_if_full() {
        if (buffer_.size() >= 64 << 10) {
            flush();
        }
    }

    const PendingFile& file_;
    std::stop_token stop_;
    std::ofstream stream_;
    fmt::memory_buffer buffer_;
};

} // namespace peptail
