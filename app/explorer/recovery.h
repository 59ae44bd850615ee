#pragma once

#include "core/document/document.h"

#include <QDateTime>
#include <QDir>
#include <QThreadPool>

class QLockFile;

namespace automata {

/// A window's copy of its unsaved work, in a folder that all windows share. A lock beside each copy tells a
/// running window's from one that a crash left behind. Destruction leaves the copy, as a crash does.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// Work that no running window holds. It is this window's alone for as long as the value lives.
    struct Orphan {
        QString file;
        /// Where the document had been saved, if anywhere.
        QString origin;
        QDateTime written;
        std::shared_ptr<QLockFile> lock;
    };

    explicit Recovery(const QString& folder, QObject* parent = nullptr);
    ~Recovery() override;

    // These happen off the UI thread, in the order asked, and before destruction ends.
    void keep(Document document, const QString& origin);
    void drop();
    /// Unless the last keep() failed, when `replaced` says that it was to take the orphan's place.
    void remove(const Orphan& orphan, bool replaced);

    /// The newest one, if any.
    [[nodiscard]] std::optional<Orphan> claimOrphan() const;

signals:
    void failed(const QString& message);

private:
    QDir m_folder;
    QString m_file;
    std::shared_ptr<QLockFile> m_lock;
    /// Only the writer's thread touches this.
    bool m_kept = false;
    QThreadPool m_writer;
};

} // namespace automata
