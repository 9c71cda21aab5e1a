// The two functions that libFuzzer calls. It passes over arguments that start with two dashes.
#include "tests/fuzz/target.h"

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <span>

namespace {

peptail::fuzz::Parse chosen = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
    std::string names;
    for (const auto& [name, parse] : peptail::fuzz::targets()) {
        for (const char* argument : std::span(*arguments, *count)) {
            chosen = argument == "--target=" + name ? parse : chosen;
        }
        names += ' ' + name;
    }
    if (chosen == nullptr) {
        std::fprintf(stderr, "Give --target=NAME, with one of:%s\n", names.c_str());
        std::exit(2);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    peptail::fuzz::run(chosen, {reinterpret_cast<const char*>(data), size});
    return 0;
}
