// Mends three faults of MinGW's C++ library, for every program that links the core.
#include <cxxabi.h>
#include <windows.h>

#include <locale>

namespace {

/// An ending thread would free its thread_local objects before it destroys them. The two steps run in the order of
/// their first use, so this puts the destructors first.
[[gnu::constructor(101)]] void destroy_thread_locals_before_freeing() {
    abi::__cxa_thread_atexit([](void*) {}, nullptr, nullptr);
}

} // namespace

/// exp() and log() run on the x87 unit. MinGW would raise its precision in some threads only, and a score would then
/// depend on the thread that computed it. This leaves every thread as Windows starts it.
extern "C" void _fpreset() {}

/// A path made from a std::string would take each byte for a character, though path::string() gives UTF-8.
/// The linker puts this in the place of std::codecvt<wchar_t, char>::do_in().
std::codecvt_base::result decode_utf8(const void* facet, std::mbstate_t& state, const char* from, const char* from_end,
                                      const char*& from_next, wchar_t* to, wchar_t* to_end,
                                      wchar_t*& to_next) asm("__wrap_" PEPTAIL_DECODER_SYMBOL);

std::codecvt_base::result decode_utf8(const void* /*facet*/, std::mbstate_t& /*state*/, const char* from,
                                      const char* from_end, const char*& from_next, wchar_t* to, wchar_t* to_end,
                                      wchar_t*& to_next) {
    const auto bytes = static_cast<int>(from_end - from);
    const auto room = static_cast<int>(to_end - to);
    const int written = room > 0 ? MultiByteToWideChar(CP_UTF8, 0, from, bytes, to, room) : 0;
    from_next = written > 0 ? from_end : from;
    to_next = to + written;
    return from_next == from_end ? std::codecvt_base::ok : std::codecvt_base::error;
}
