#include "app/explorer/translation.h"

#include <QGuiApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

namespace automata {

void installTranslations(const QLocale& locale, QObject* owner)
{
    const auto install = [&](const QString& name, const QStringList& folders) {
        auto* translator = new QTranslator(owner);
        for (const QString& folder : folders)
            if (translator->load(locale, name, "_", folder))
                return QCoreApplication::installTranslator(translator);
        return false;
    };
    install("qtbase", {QLibraryInfo::path(QLibraryInfo::TranslationsPath)});
    const QStringList folders =
        QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, "automata-explorer/translations",
                                  QStandardPaths::LocateDirectory);
    // Qt's translation alone would mirror a window whose text is still English.
    if (!install("automata-explorer", folders))
        QGuiApplication::setLayoutDirection(Qt::LeftToRight);
}

} // namespace automata
