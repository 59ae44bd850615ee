#include "widgets/common/fonts.h"

#include "widgets/common/theme.h"

#include <QGuiApplication>
#include <QWidget>

namespace automata {
namespace {

void nowAndOnFontChange(QWidget* widget, const std::function<void()>& adapt, Qt::ConnectionType when)
{
    adapt();
    // The event that replaces this signal reaches only windows, and filters that see every other event too.
    QT_WARNING_PUSH
    QT_WARNING_DISABLE_DEPRECATED
    QObject::connect(qGuiApp, &QGuiApplication::fontChanged, widget, adapt, when);
    QT_WARNING_POP
}

} // namespace

void keepCodeFont(QWidget* widget, double scale)
{
    nowAndOnFontChange(widget, [widget, scale] { widget->setFont(codeFont(scale)); }, Qt::DirectConnection);
}

void keepFontScale(QWidget* widget, double scale)
{
    const auto resize = [widget, scale] {
        QFont font = widget->font();
        font.setPointSizeF(QFontInfo(QGuiApplication::font()).pointSizeF() * scale);
        widget->setFont(font);
    };
    nowAndOnFontChange(widget, resize, Qt::DirectConnection);
}

void followFont(QWidget* widget, const std::function<void()>& adapt)
{
    nowAndOnFontChange(widget, adapt, Qt::QueuedConnection);
}

} // namespace automata
