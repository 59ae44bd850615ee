#include "widgets/common/save_file.h"

#include "core/support/error.h"
#include "core/support/output_file.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace automata {

std::filesystem::path toPath(const QString& path)
{
    return QFile::encodeName(path).toStdString();
}

QString fromPath(const std::filesystem::path& path)
{
    return QFile::decodeName(path.c_str());
}

QString askWhereToSave(QWidget* parent, const QString& suggestedName, const QString& filter)
{
    QSettings settings;
    QFileDialog dialog(parent, QCoreApplication::translate("SaveFile", "Save"),
                       settings.value("folders/save").toString(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestedName).suffix());
    dialog.selectFile(suggestedName);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    settings.setValue("folders/save", dialog.directory().absolutePath());
    return dialog.selectedFiles().value(0);
}

bool saveFile(QWidget* parent, const QString& path, std::string_view bytes)
{
    try {
        writeFile(toPath(path), bytes);
        return true;
    } catch (const Error& error) {
        auto* box =
            new QMessageBox(QMessageBox::Warning, QCoreApplication::translate("SaveFile", "Not saved"),
                            QString::fromUtf8(error.what()), QMessageBox::Ok, parent);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
        return false;
    }
}

} // namespace automata
