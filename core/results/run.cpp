#include "core/results/run.h"

#include <map>

namespace peptail {

std::vector<std::string> run_names(std::span<const Run> runs) {
    const auto file_name = [](const Run& run) { return run.path.substr(run.path.rfind('/') + 1); };
    std::map<std::string, int> uses;
    for (const auto& run : runs) {
        ++uses[file_name(run)];
    }
    std::vector<std::string> names;
    for (const auto& run : runs) {
        names.push_back(uses[file_name(run)] == 1 ? file_name(run) : run.path);
    }
    return names;
}

std::string default_sample(std::string run_name) {
    if (run_name.ends_with(".gz")) {
        run_name.erase(run_name.rfind('.'));
    }
    if (const auto dot = run_name.find_last_of("./"); dot != std::string::npos && dot > 0 && run_name[dot] == '.') {
        run_name.erase(dot);
    }
    return run_name;
}

} // namespace peptail
