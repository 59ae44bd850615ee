#include "app/explorer/file_opener.h"

#include "core/document/document_file.h"
#include "core/document/read_source.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/message_box.h"
#include "widgets/common/save_file.h"

#include <QMimeData>
#include <QPushButton>
#include <QUrl>

#include <variant>

namespace automata {

FileOpener::FileOpener(QWidget* window) : QObject(window), m_window(window)
{
    connect(&m_job, &Job::failed, this, &FileOpener::failed);
}

void FileOpener::askForAnything()
{
    openChosen(
        askWhatToOpen(m_window, tr("Open a document, patterns, an automaton or a text"), FileKind::Patterns));
}

void FileOpener::askForInputs()
{
    open({}, askWhatToOpen(m_window, tr("Match files"), FileKind::Inputs));
}

void FileOpener::open(const QStringList& patterns, const QStringList& inputs)
{
    const auto handOn = [this, inputs] {
        if (!inputs.isEmpty())
            emit inputsChosen(inputs);
    };
    if (patterns.isEmpty()) {
        handOn();
        return;
    }
    using Read = std::variant<Source, Document>;
    m_job.start(
        [patterns, defaults = m_defaults](const Control&) {
            const std::filesystem::path first = toPath(patterns.front());
            if (patterns.size() == 1 && isDocumentFile(first))
                return Read(readDocument(first));
            Source source = readSource(first, defaults);
            for (const QString& path : patterns.mid(1))
                append(source, readSource(toPath(path), defaults));
            return Read(std::move(source));
        },
        [this, handOn, patterns](const Read& read) {
            if (const auto* document = std::get_if<Document>(&read)) {
                emit documentRead(*document, patterns.front());
            } else {
                emit sourceRead(std::get<Source>(read));
                if (patterns.size() == 1)
                    emit patternFileRead(QFileInfo(patterns.front()).absoluteFilePath());
            }
            handOn();
        });
}

void FileOpener::sortOut(const QStringList& paths, std::function<void(FilesByRole)> done)
{
    m_job.start(
        [paths](const Control& control) {
            FilesByRole files;
            for (const QString& path : paths) {
                control.check();
                files[guessRole(toPath(path))] << path;
            }
            return files;
        },
        std::move(done));
}

void FileOpener::openChosen(const QStringList& paths)
{
    if (paths.isEmpty())
        return;
    sortOut(paths, [this, paths](FilesByRole files) {
        open(files[FileRole::Patterns] + files[FileRole::Either], files[FileRole::Input]);
        if (const QFileInfo file(paths.front());
            files[FileRole::Input] == QStringList(paths.front()) && paths.size() == 1 && file.isFile() &&
            std::cmp_less_equal(file.size(), kLargestLikelyList) && file.suffix() != "log")
            emit takenAsInput(paths.front());
    });
}

void FileOpener::openDropped(const QStringList& paths)
{
    sortOut(paths, [this](FilesByRole files) {
        if (files.contains(FileRole::Either))
            askWhich(std::move(files));
        else
            open(files[FileRole::Patterns], files[FileRole::Input]);
    });
}

void FileOpener::openPasted(const QString& text)
{
    m_job.start(
        [text, defaults = m_defaults](const Control&) {
            const std::string bytes = text.toStdString();
            return readSourceText(bytes, detectFormat(bytes), defaults);
        },
        [this](const Source& source) { emit sourceRead(source); });
}

void FileOpener::askWhich(FilesByRole files)
{
    const QStringList& unsure = files[FileRole::Either];
    const QString name = QFileInfo(unsure.front()).fileName();
    auto* box = plainMessageBox(
        QMessageBox::Question, tr("Patterns or input?"),
        unsure.size() == 1 ? tr("“%1” could be a list of patterns, or a text to match.").arg(name)
                           : tr("“%1” and others could be lists of patterns, or texts to match.").arg(name),
        QMessageBox::Cancel, m_window);
    for (const FileRole role : {FileRole::Patterns, FileRole::Input}) {
        FilesByRole decided = files;
        decided[role] << unsure;
        QPushButton* button = box->addButton(
            role == FileRole::Patterns ? tr("Load as &patterns") : tr("&Match it"), QMessageBox::AcceptRole);
        box->setDefaultButton(button);
        connect(button, &QPushButton::clicked, this,
                [this, patterns = decided[FileRole::Patterns], inputs = decided[FileRole::Input]] {
                    open(patterns, inputs);
                });
    }
    box->open();
}

QStringList FileOpener::localFilesIn(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace automata
