#include "app/explorer/recovery.h"

#include "core/document/document_file.h"
#include "core/support/output_file.h"
#include "widgets/common/save_file.h"

#include <QLockFile>
#include <QUuid>

namespace automata {
namespace {

/// Null if a running program holds it. Age alone never makes a lock stale.
std::shared_ptr<QLockFile> lockCopy(const QString& file)
{
    auto lock = std::make_shared<QLockFile>(file + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock(0) ? lock : nullptr;
}

QString originFileOf(const QString& file)
{
    return file + ".origin";
}

void removeCopy(const QString& file)
{
    QFile::remove(file);
    QFile::remove(originFileOf(file));
}

} // namespace

Recovery::Recovery(const QString& folder, QObject* parent)
    : QObject(parent), m_folder(folder),
      m_file(m_folder.filePath(QUuid::createUuid().toString(QUuid::Id128) + ".automata"))
{
    m_writer.setMaxThreadCount(1);
    if (!m_folder.exists() && m_folder.mkpath("."))
        QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    // A crash with nothing unsaved leaves only a lock, which taking and releasing removes.
    for (const QFileInfo& lock : m_folder.entryInfoList({"*.automata.lock"}, QDir::Files))
        if (const QString file = m_folder.filePath(lock.completeBaseName()); !QFile::exists(file))
            lockCopy(file).reset();
    m_lock = lockCopy(m_file);
}

Recovery::~Recovery()
{
    m_writer.waitForDone();
}

void Recovery::keep(Document document, const QString& origin)
{
    m_writer.start([this, document = std::move(document), origin] {
        try {
            m_kept = false;
            writeFile(toPath(originFileOf(m_file)), origin.toStdString());
            writeFile(toPath(m_file), documentText(document));
            m_kept = true;
        } catch (const std::exception& error) {
            emit failed(QString::fromUtf8(error.what()));
        }
    });
}

void Recovery::drop()
{
    m_writer.start([file = m_file] { removeCopy(file); });
}

void Recovery::remove(const Orphan& orphan, bool replaced)
{
    m_writer.start([this, orphan, replaced] {
        if (m_kept || !replaced)
            removeCopy(orphan.file);
    });
}

std::optional<Recovery::Orphan> Recovery::claimOrphan() const
{
    for (const QFileInfo& copy : m_folder.entryInfoList({"*.automata"}, QDir::Files, QDir::Time)) {
        if (auto lock = lockCopy(copy.filePath()); lock && QFile::exists(copy.filePath())) {
            QFile origin(originFileOf(copy.filePath()));
            return Orphan{copy.filePath(),
                          origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString(),
                          copy.lastModified(), std::move(lock)};
        }
    }
    return std::nullopt;
}

} // namespace automata
