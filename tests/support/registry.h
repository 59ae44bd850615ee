#pragma once

#include <QObject>
#include <QTest>

#include <memory>

namespace automata::testing {

using TestFactory = std::unique_ptr<QObject> (*)();

/// Files a test class under the stem of its source file.
bool registerTest(const char* file, TestFactory factory);

/// Runs the test file named by the first argument, passing the rest to QtTest; without one, runs all.
int runTests(int argc, char** argv);

} // namespace automata::testing

/// Put once in each *_test.cpp, after its QtTest class.
#define AUTOMATA_TEST(Class)                                                                                 \
    [[maybe_unused]] static const bool registered##Class =                                                   \
        ::automata::testing::registerTest(__FILE__, []() -> std::unique_ptr<QObject> {                       \
            return std::make_unique<Class>();                                                                \
        }); // NOLINT(bugprone-macro-parentheses)
