#include "app/explorer/translation.h"
#include "core/support/translation.h"

#include <QGuiApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

namespace automata {

namespace {

std::optional<std::string> fromQt(std::string_view english, std::optional<std::uint64_t> count)
{
    // Plural forms depend on the last digits only, so a count too large for Qt keeps those.
    constexpr std::uint64_t kLarge = 1'000'000'000;
    const int n = !count ? -1 : static_cast<int>(*count < kLarge ? *count : kLarge + *count % kLarge);
    const std::string source(english);
    std::string text =
        QCoreApplication::translate(count ? "Nouns" : "Engine", source.c_str(), nullptr, n).toStdString();
    return text == source ? std::nullopt : std::optional(std::move(text));
}

} // namespace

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
    if (install("automata-explorer", folders)) {
        setTranslator(fromQt);
        QObject::connect(owner, &QObject::destroyed, qApp, [] { setTranslator(nullptr); });
    } else {
        // Qt's translation alone would mirror a window whose text is still English.
        QGuiApplication::setLayoutDirection(Qt::LeftToRight);
    }
}

} // namespace automata
