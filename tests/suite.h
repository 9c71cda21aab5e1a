#pragma once

#include <QObject>

#include <functional>
#include <memory>

/// Enters a class of tests under the name of its file, by which its program runs it.
#define PEPTAIL_SUITE(Class)                                                                                           \
    const peptail::test::Suite Class##_suite(__FILE__, [] { return std::make_unique<Class>(); });

namespace peptail::test {

struct Suite {
    Suite(const char* file, std::function<std::unique_ptr<QObject>()> make);
};

/// Runs the suite that the first argument names, with the rest as Qt Test's own. Returns the exit status.
int run_suite(int argc, char** argv);

} // namespace peptail::test
