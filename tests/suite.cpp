#include "tests/suite.h"

#include <QTest>

#include <filesystem>
#include <iostream>
#include <map>

namespace peptail::test {
namespace {

auto& suites() {
    static std::map<std::string, std::function<std::unique_ptr<QObject>()>> by_name;
    return by_name;
}

} // namespace

Suite::Suite(const char* file, std::function<std::unique_ptr<QObject>()> make) {
    suites().emplace(std::filesystem::path(file).stem().string(), std::move(make));
}

int run_suite(int argc, char** argv) {
    const auto found = argc > 1 ? suites().find(argv[1]) : suites().end();
    if (found == suites().end()) {
        std::cerr << "Usage: " << argv[0] << " SUITE [QT TEST ARGUMENT...]\nThe suites are:\n";
        for (const auto& entry : suites()) {
            std::cerr << "  " << entry.first << '\n';
        }
        return 2;
    }
    return QTest::qExec(found->second().get(), argc - 1, argv + 1);
}

} // namespace peptail::test
