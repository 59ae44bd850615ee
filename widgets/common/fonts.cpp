#include "widgets/common/fonts.h"

#include "widgets/common/theme.h"

#include <QGuiApplication>
#include <QWidget>

namespace automata {
namespace {

void onFontChange(QWidget* widget, const std::function<void()>& adapt)
{
    // The event that replaces this signal reaches only windows, and filters that see every other event too.
    QT_WARNING_PUSH
    QT_WARNING_DISABLE_DEPRECATED
    QObject::connect(qGuiApp, &QGuiApplication::fontChanged, widget, adapt);
    QT_WARNING_POP
}

} // namespace

void keepCodeFont(QWidget* widget, double scale)
{
    widget->setFont(codeFont(scale));
    onFontChange(widget, [widget, scale] { widget->setFont(codeFont(scale)); });
}

void keepFontScale(QWidget* widget, double scale)
{
    const auto resize = [widget, scale] {
        QFont font = widget->font();
        font.setPointSizeF(QFontInfo(QGuiApplication::font()).pointSizeF() * scale);
        widget->setFont(font);
    };
    resize();
    onFontChange(widget, resize);
}

void followFont(QWidget* widget, const std::function<void()>& adapt)
{
    // Qt tells the widgets by events that it posts after its signal; the second trip through the queue
    // comes after those.
    const auto later = [widget](const auto& call) {
        QMetaObject::invokeMethod(widget, call, Qt::QueuedConnection);
    };
    adapt();
    onFontChange(widget, [later, adapt] { later([later, adapt] { later(adapt); }); });
}

} // namespace automata
