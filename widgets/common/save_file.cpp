#include "widgets/common/save_file.h"

#include "core/support/error.h"
#include "core/support/output_file.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/message_box.h"

#include <QCoreApplication>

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
    return SaveDialog(parent, QCoreApplication::translate("SaveFile", "Save"), suggestedName, filter).ask();
}

bool saveFile(QWidget* parent, const QString& path, std::string_view bytes)
{
    try {
        writeFile(toPath(path), bytes);
        return true;
    } catch (const Error& error) {
        plainMessageBox(QMessageBox::Warning, QCoreApplication::translate("SaveFile", "Not saved"),
                        QString::fromUtf8(error.what()), QMessageBox::Ok, parent)
            ->open();
        return false;
    }
}

} // namespace automata
