#include "app/explorer/remembered.h"

#include <QGuiApplication>
#include <QScreen>
#include <QSettings>
#include <QSplitter>

#include <algorithm>

namespace automata {

void rememberLayout(const QWidget& window)
{
    QSettings settings;
    settings.setValue("window/geometry", window.saveGeometry());
    for (const QSplitter* splitter : window.findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty())
            settings.setValue("splitters/" + splitter->objectName(), splitter->saveState());
}

void restoreLayout(QWidget& window)
{
    constexpr QSize kFrame(0, 32);
    const QSettings settings;
    // Without a display the screen is a made-up small one, which must not cramp a screenshot.
    const QSize room = QGuiApplication::platformName() == "offscreen"
                           ? QSize(1100, 768)
                           : window.screen()->availableSize() - kFrame;
    if (!window.restoreGeometry(settings.value("window/geometry").toByteArray()))
        window.resize(QSize(1280, 780).boundedTo(room));
    window.setWindowState(window.windowState() & ~Qt::WindowFullScreen);
    for (QSplitter* splitter : window.findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty())
            splitter->restoreState(settings.value("splitters/" + splitter->objectName()).toByteArray());
}

void rememberScheme(Scheme scheme)
{
    QSettings().setValue("window/scheme", static_cast<int>(scheme));
}

Scheme rememberedScheme()
{
    return static_cast<Scheme>(
        std::clamp(QSettings().value("window/scheme").toInt(), 0, static_cast<int>(Scheme::Dark)));
}

QStringList recentDocuments()
{
    return QSettings().value("documents/recent").toStringList();
}

void rememberRecent(const QString& path)
{
    QStringList paths = recentDocuments();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("documents/recent", paths.mid(0, 9));
}

void forgetRecent()
{
    QSettings().remove("documents/recent");
}

} // namespace automata
