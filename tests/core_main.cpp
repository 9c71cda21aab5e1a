#include "tests/suite.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return peptail::test::run_suite(argc, argv);
}
