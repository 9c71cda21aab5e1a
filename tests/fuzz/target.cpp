#include "tests/fuzz/target.h"

#include "core/support/errors.h"

#include <sys/mman.h>
#include <unistd.h>

namespace peptail::fuzz {
namespace {

std::map<std::string, Parse>& registry() {
    static std::map<std::string, Parse> all;
    return all;
}

} // namespace

Target::Target(const char* name, Parse parse) {
    registry().emplace(name, parse);
}

const std::map<std::string, Parse>& targets() {
    return registry();
}

bool run(Parse parse, std::string_view bytes) {
    static const int file = memfd_create("input", 0); // A file in memory spares the disk.
    require(ftruncate(file, 0) == 0 && pwrite(file, bytes.data(), bytes.size(), 0) == std::ssize(bytes),
            "the input is in its file");
    try {
        parse(bytes, "/proc/self/fd/" + std::to_string(file));
        return true;
    } catch (const FileError&) {
        return false;
    } catch (const SettingError&) {
        return false;
    }
}

void require(bool holds, const char* what) {
    if (!holds) {
        throw std::logic_error(std::string("it does not hold that ") + what);
    }
}

} // namespace peptail::fuzz
