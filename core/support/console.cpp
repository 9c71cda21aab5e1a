#include "core/support/console.h"

#include <cstdio>

#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace peptail {
namespace {

bool leads_anywhere(FILE* stream) {
    return _fileno(stream) >= 0 && _get_osfhandle(_fileno(stream)) >= 0;
}

} // namespace

Console::Console() {
    for (auto* stream : {stdout, stderr}) {
        if (!leads_anywhere(stream) && (AttachConsole(ATTACH_PARENT_PROCESS) != 0 || GetConsoleCP() != 0)) {
            std::freopen("CONOUT$", "w", stream);
        }
        if (leads_anywhere(stream)) {
            _setmode(_fileno(stream), _O_BINARY);
        }
    }
    earlier_code_page_ = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
}

Console::~Console() {
    std::fflush(nullptr);
    SetConsoleOutputCP(earlier_code_page_);
}

bool Console::is_heard() noexcept {
    return leads_anywhere(stderr);
}

void Console::rewrite_line(const char* text) noexcept {
    const HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    if (GetConsoleScreenBufferInfo(errors, &screen) != 0) {
        const COORD start{0, screen.dwCursorPosition.Y};
        DWORD wiped = 0;
        FillConsoleOutputCharacterW(errors, L' ', screen.dwSize.X, start, &wiped);
        SetConsoleCursorPosition(errors, start);
        std::fputs(text, stderr);
    }
}

} // namespace peptail

#else

#include <unistd.h>

namespace peptail {

Console::Console() = default;

Console::~Console() {
    std::fflush(nullptr);
}

bool Console::is_heard() noexcept {
    return true;
}

void Console::rewrite_line(const char* text) noexcept {
    if (isatty(fileno(stderr)) != 0) {
        std::fprintf(stderr, "\r\033[K%s", text);
    }
}

} // namespace peptail

#endif
