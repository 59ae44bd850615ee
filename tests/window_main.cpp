#include "tests/support/registry.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QThreadPool>

int main(int argc, char** argv)
{
    // Tests need no display, and never touch the settings or the recovery files of the person running them.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const int status = automata::testing::runTests(argc, argv);
    QThreadPool::globalInstance()->waitForDone();
    return status;
}
