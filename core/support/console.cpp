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

bool Console::takes_escapes() noexcept {
    const HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(errors, &mode) != 0 && SetConsoleMode(errors, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

} // namespace peptail

#else

#include <unistd.h>

namespace peptail {

Console::Console() = default;
Console::~Console() = default;

bool Console::is_heard() noexcept {
    return true;
}

bool Console::takes_escapes() noexcept {
    return isatty(fileno(stderr)) != 0;
}

} // namespace peptail

#endif
