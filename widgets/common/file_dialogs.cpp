#include "widgets/common/file_dialogs.h"

#include "widgets/common/save_file.h"

#include <QCoreApplication>
#include <QSettings>

namespace automata {
namespace {

constexpr auto kSaveFolderKey = "folders/save";

class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)
};

QStringList askForExisting(QWidget* parent, const QString& title, FileKind kind, QFileDialog::FileMode mode)
{
    const QString key = kind == FileKind::Patterns ? "folders/patterns" : "folders/inputs";
    QFileDialog dialog(parent, title, QSettings().value(key).toString());
    dialog.setFileMode(mode);
    if (kind == FileKind::Patterns)
        dialog.setNameFilters({FileDialogs::tr("All files (*)"), FileDialogs::tr("Documents (*.automata)"),
                               FileDialogs::tr("Pattern lists (*.re *.txt)"),
                               FileDialogs::tr("Snort and Suricata rules (*.rules)"),
                               FileDialogs::tr("PROSITE (*.dat)"), FileDialogs::tr("JFLAP (*.jff *.jflap)")});
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QSettings().setValue(key, QFileInfo(dialog.selectedFiles().value(0)).absolutePath());
    return dialog.selectedFiles();
}

} // namespace

QStringList askWhatToOpen(QWidget* parent, const QString& title, FileKind kind)
{
    return askForExisting(parent, title, kind, QFileDialog::ExistingFiles);
}

QString askForOneFile(QWidget* parent, const QString& title, FileKind kind)
{
    return askForExisting(parent, title, kind, QFileDialog::ExistingFile).value(0);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param)
void askToSaveCsv(QWidget* parent, const QString& suggestedName, std::string text)
{
    if (const QString path = askWhereToSave(parent, suggestedName, FileDialogs::tr("CSV (*.csv)"));
        !path.isEmpty())
        saveFile(parent, path, text);
}

SaveDialog::SaveDialog(QWidget* parent, const QString& title, const QString& suggestedName,
                       const QString& filter)
    : QFileDialog(parent, title, QSettings().value(kSaveFolderKey).toString(), filter)
{
    setAcceptMode(AcceptSave);
    setDefaultSuffix(QFileInfo(suggestedName).suffix());
    selectFile(suggestedName);
}

QString SaveDialog::ask()
{
    if (exec() != Accepted)
        return {};
    QString path = selectedFiles().value(0);
    QSettings().setValue(kSaveFolderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace automata
