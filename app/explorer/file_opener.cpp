#include "app/explorer/file_opener.h"

#include "app/options/source_options.h"
#include "core/document/document_file.h"
#include "core/document/read_source.h"
#include "widgets/common/save_file.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QUrl>

#include <variant>

namespace automata {

FileOpener::FileOpener(QWidget* window) : QObject(window), m_window(window)
{
    connect(&m_job, &Job::failed, this, &FileOpener::failed);
}

QStringList FileOpener::askForFiles(const QString& title, const QString& filter, const QString& setting)
{
    QSettings settings;
    QStringList paths =
        QFileDialog::getOpenFileNames(m_window, title, settings.value(setting).toString(), filter);
    if (!paths.isEmpty())
        settings.setValue(setting, QFileInfo(paths.front()).absolutePath());
    return paths;
}

void FileOpener::askForPatterns()
{
    open(askForFiles(tr("Open a document, patterns or an automaton"),
                     tr("All files (*);;Documents (*.automata);;Pattern lists (*.re *.txt);;Snort and "
                        "Suricata rules (*.rules);;"
                        "PROSITE (*.dat);;JFLAP (*.jff *.jflap)"),
                     "folders/patterns"));
}

void FileOpener::askForInputs()
{
    open({}, askForFiles(tr("Match files"), {}, "folders/inputs"));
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
    SourceOptions request;
    request.parse = m_defaults;
    for (const QString& path : patterns)
        request.items.push_back({SourceOptions::Item::Kind::File, toPath(path).string()});
    using Read = std::variant<Source, Document>;
    m_job.start(
        [request](const Control&) {
            const std::string& first = request.items.front().value;
            return request.items.size() == 1 && isDocumentFile(first) ? Read(readDocument(first))
                                                                      : Read(request.source());
        },
        [this, handOn, path = patterns.front()](const Read& read) {
            if (const auto* document = std::get_if<Document>(&read))
                emit documentRead(*document, path);
            else
                emit sourceRead(std::get<Source>(read));
            handOn();
        });
}

void FileOpener::openDropped(const QStringList& paths)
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
        [this](FilesByRole files) {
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
    auto* box = new QMessageBox(
        QMessageBox::Question, tr("Patterns or input?"),
        unsure.size() == 1 ? tr("“%1” could be a list of patterns, or a text to match.").arg(name)
                           : tr("“%1” and others could be lists of patterns, or texts to match.").arg(name),
        QMessageBox::Cancel, m_window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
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
