#include "tests/support/registry.h"

#include <filesystem>
#include <map>

namespace automata::testing {
namespace {

std::map<std::string, TestFactory>& registeredTests()
{
    static std::map<std::string, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, TestFactory factory)
{
    return registeredTests().emplace(std::filesystem::path(file).stem(), factory).second;
}

int runTests(int argc, char** argv)
{
    if (argc < 2) {
        int failures = 0;
        for (const auto& [name, factory] : registeredTests())
            failures += QTest::qExec(factory().get(), argc, argv);
        return failures == 0 ? 0 : 1;
    }
    const auto found = registeredTests().find(argv[1]);
    if (found == registeredTests().end()) {
        qCritical("There is no test file named %s.", argv[1]);
        return 2;
    }
    argv[1] = argv[0];
    return QTest::qExec(found->second().get(), argc - 1, argv + 1);
}

} // namespace automata::testing
