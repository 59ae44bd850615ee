#include "app/explorer/document_session.h"
#include "core/document/document_file.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"
#include "widgets/common/banner.h"
#include "widgets/common/save_file.h"
#include "widgets/common/strings.h"
#include "widgets/export/exporter.h"

#include <QDir>
#include <QMessageBox>
#include <QSignalSpy>

#include <sys/resource.h>

#include <cerrno>
#include <csignal>
#include <system_error>

using namespace automata;
using namespace automata::testing;

namespace {

/// While it lives, a write takes the first few bytes of a file and then fails, as on a disk that fills up.
class FullDisk {
public:
    // The limit holds for Qt's settings and the test's log too, whose writes must not end the process.
    FullDisk() : m_handler(std::signal(SIGXFSZ, SIG_IGN))
    {
        getrlimit(RLIMIT_FSIZE, &m_limit);
        const rlimit small{16, m_limit.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
    }
    ~FullDisk()
    {
        setrlimit(RLIMIT_FSIZE, &m_limit);
        std::signal(SIGXFSZ, m_handler);
    }
    FullDisk(const FullDisk&) = delete;
    FullDisk& operator=(const FullDisk&) = delete;

    [[nodiscard]] static QString cause() { return toQt(std::generic_category().message(EFBIG)); }

private:
    void (*m_handler)(int);
    rlimit m_limit{};
};

/// The names and the bytes of all files in a folder, hidden ones included.
QMap<QString, QByteArray> filesIn(const Scratch& folder)
{
    QMap<QString, QByteArray> files;
    for (const QString& name : QDir(folder.path()).entryList(QDir::Files | QDir::Hidden))
        if (QFile file(folder.path(name)); file.open(QIODevice::ReadOnly))
            files[name] = file.readAll();
    return files;
}

/// The box on show that names the cause, if there is one.
QMessageBox* complaintIn(const QWidget& window)
{
    for (QMessageBox* box : window.findChildren<QMessageBox*>())
        if (box->isVisible() && (box->text() + box->informativeText()).contains(FullDisk::cause()))
            return box;
    return nullptr;
}

std::string patternIn(const QString& document)
{
    return readDocument(toPath(document)).source.rules.at(0).text;
}

} // namespace

class FullDiskTest : public QObject {
    Q_OBJECT

private slots:
    void aDocumentStaysWholeAndItsWindowOpen_data()
    {
        QTest::addColumn<QString>("occasion");
        for (const char* occasion : {"save", "save as", "close", "new"})
            QTest::newRow(occasion) << occasion;
    }
    void aDocumentStaysWholeAndItsWindowOpen()
    {
        QFETCH(const QString, occasion);
        const Scratch folder;
        const QString path = folder.path("work.automata");
        WindowDriver user;
        DocumentSession& session = *user.window.session();
        QVERIFY(user.type("old") && session.saveTo(path) && user.type("new"));
        const auto before = filesIn(folder);
        {
            const FullDisk full;
            if (occasion == "save") {
                QVERIFY(!session.save());
            } else if (occasion == "save as") {
                QVERIFY(!session.saveTo(folder.path("other.automata")));
            } else {
                if (occasion == "close")
                    QVERIFY(!user.window.close());
                else
                    session.openBlank();
                QVERIFY(user.click("&Save"));
            }
            QTRY_VERIFY_WITH_TIMEOUT(complaintIn(user.window) != nullptr, 30000);
        }
        complaintIn(user.window)->accept();
        QTRY_VERIFY_WITH_TIMEOUT(user.window.isWindowModified(), 30000);
        QCOMPARE(filesIn(folder), before);
        QVERIFY(user.window.isVisible() && session.isModified());
        QCOMPARE(session.path(), path);

        QVERIFY(session.save());
        QCOMPARE(patternIn(path), "new");
    }

    void theLastRecoveryCopyStays()
    {
        const Scratch folder;
        const auto keptPattern = [&] {
            const QStringList copies = QDir(folder.path()).entryList({"*.automata"}, QDir::Files);
            return copies.size() == 1 ? patternIn(folder.path(copies.front())) : "";
        };
        const WindowDriver user;
        user.window.session()->startRecovery(folder.path());
        user.window.workspace()->setSource({{{"old"}}});
        QVERIFY(user.settle());
        QTRY_COMPARE_WITH_TIMEOUT(keptPattern(), "old", 30000);
        {
            const FullDisk full;
            user.window.workspace()->setSource({{{"new"}}});
            QTRY_VERIFY_WITH_TIMEOUT(user.find<Banner>("recoveryBanner")->text().contains(FullDisk::cause()),
                                     30000);
            QCOMPARE(keptPattern(), "old");
            QTRY_VERIFY_WITH_TIMEOUT(filesIn(folder).keys().filter(".part").isEmpty(), 30000);
        }
        user.window.workspace()->setSource({{{"newer"}}});
        QTRY_COMPARE_WITH_TIMEOUT(keptPattern(), "newer", 30000);
    }

    void recoveredWorkStaysUntilItHasANewCopy()
    {
        const Scratch folder;
        const Document work{.source = {{{"unsaved"}}}};
        Recovery(folder.path()).keep(work, {});
        {
            Recovery next(folder.path());
            const auto orphan = next.claimOrphan();
            QVERIFY(orphan);
            bool failed = false;
            const QObject listener;
            connect(&next, &Recovery::failed, &listener, [&failed] { failed = true; });
            const FullDisk full;
            next.keep(work, {});
            next.remove(*orphan, true);
            QTRY_VERIFY_WITH_TIMEOUT(failed, 30000);
        }
        const auto orphan = Recovery(folder.path()).claimOrphan();
        QVERIFY(orphan);
        QCOMPARE(patternIn(orphan->file), "unsaved");
    }

    void anExportLeavesTheOlderFile_data()
    {
        QTest::addColumn<QString>("what");
        for (const char* what : {"graph", "table", "automaton"})
            QTest::newRow(what) << what;
    }
    void anExportLeavesTheOlderFile()
    {
        QFETCH(const QString, what);
        const Scratch folder;
        const QString path = folder.write("exported", "older");
        const auto before = filesIn(folder);
        const WindowDriver user;
        QVERIFY(user.type("(a|b)*abb"));
        const ExplorePage& page = *user.window.explorePage();
        auto* exporter = user.find<Exporter>();
        const QSignalSpy saved(exporter, &Exporter::saved);
        QVERIFY(Exporter::figureIn(page) && Exporter::tableIn(page));
        {
            const FullDisk full;
            if (what == "graph")
                exporter->save(Exporter::figureIn(page), Format::Tikz, path);
            else if (what == "table")
                exporter->save(Exporter::tableIn(page), Format::Csv, path);
            else
                exporter->save(page.analysis(), {Format::Cpp, Stage::MinDfa}, {}, path);
            QTRY_VERIFY_WITH_TIMEOUT(complaintIn(user.window) != nullptr, 30000);
        }
        QCOMPARE(filesIn(folder), before);
        QVERIFY(saved.isEmpty());
    }
};

AUTOMATA_TEST(FullDiskTest)
#include "full_disk_test.moc"
