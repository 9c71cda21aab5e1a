#pragma once

namespace peptail {

/// While it lives, standard output and error work on Windows as they do elsewhere: they take UTF-8, keep their line
/// ends, and reach the console that started the program, even one with a window.
class Console {
public:
    Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;
    ~Console();

    /// Whether standard error leads anywhere. On Windows it does not after a double click.
    static bool is_heard() noexcept;
    /// Puts `text` in the place of the last line, if standard error is a terminal. It needs no memory.
    static void rewrite_line(const char* text) noexcept;

private:
    [[maybe_unused]] unsigned earlier_code_page_ = 0;
};

} // namespace peptail
