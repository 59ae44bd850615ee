#pragma once

#include "core/document/document.h"
#include "core/document/read_source.h"
#include "widgets/common/job.h"

#include <QStringList>

class QMimeData;
class QWidget;

namespace automata {

/// Takes in files from dialogs and drops, off the UI thread: pattern files become a source, and the others
/// are handed on to be matched. Of a file that could be either, it asks.
class FileOpener : public QObject {
    Q_OBJECT

public:
    explicit FileOpener(QWidget* window);

    /// How to read the patterns of formats that do not say.
    void setNotation(Notation notation) { m_defaults.notation = notation; }

    void askForAnything();
    void askForInputs();
    /// A document on its own is opened whole; otherwise the files become one source.
    /// The inputs follow once it has been read.
    void open(const QStringList& patterns, const QStringList& inputs = {});
    /// As a drop, but a file that could be either is taken as patterns.
    void openChosen(const QStringList& paths);
    void openDropped(const QStringList& paths);
    void openPasted(const QString& text);

    [[nodiscard]] static QStringList localFilesIn(const QMimeData& data);

signals:
    void sourceRead(const automata::Source& source);
    /// After sourceRead(), if the source is all of one file.
    void patternFileRead(const QString& path);
    void documentRead(const automata::Document& document, const QString& path);
    void inputsChosen(const QStringList& paths);
    /// After inputsChosen(), for one file from openChosen() that is small enough to have been patterns.
    void takenAsInput(const QString& path);
    void failed(const QString& message);

private:
    using FilesByRole = std::map<FileRole, QStringList>;

    void sortOut(const QStringList& paths, std::function<void(FilesByRole)> done);
    void askWhich(FilesByRole files);

    QWidget* m_window;
    Job m_job{this};
    ParseOptions m_defaults;
};

} // namespace automata
