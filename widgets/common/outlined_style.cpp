#include "widgets/common/outlined_style.h"

#include "widgets/common/theme.h"

#include <QPainter>
#include <QStyleOption>

#include <algorithm>

namespace automata {
namespace {

void drawOutline(QPainter& painter, const QRectF& around, const QColor& colour, double width = 1,
                 double radius = 2)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, width));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(around.adjusted(width / 2, width / 2, -width / 2, -width / 2), radius, radius);
    painter.restore();
}

/// Of a field or a menu, whose outline Fusion makes darker than the window.
void drawFrameOutline(QPainter& painter, const QStyleOption& option)
{
    if (option.state.testFlag(QStyle::State_HasFocus))
        drawOutline(painter, option.rect, theme().accent);
    else if (&theme() == &darkTheme())
        drawOutline(painter, option.rect, theme().border);
}

} // namespace

void OutlinedStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                  const QWidget* widget) const
{
    if (element == PE_FrameFocusRect) {
        const bool onAccent = option->state.testFlags(State_Item | State_Selected);
        if (option->state.testFlag(State_KeyboardFocusChange))
            drawOutline(*painter, option->rect, onAccent ? theme().onAccent : theme().accent, 1.5);
        return;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton)
        drawOutline(*painter, option->rect,
                    option->state.testFlag(State_Enabled) ? theme().muted : theme().border, 1,
                    element == PE_IndicatorRadioButton ? option->rect.width() / 2.0 : 2);
    else if (element == PE_FrameLineEdit || element == PE_Frame || element == PE_PanelMenu)
        drawFrameOutline(*painter, *option);
}

void OutlinedStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const
{
    if (element == CE_HeaderEmptyArea) {
        painter->fillRect(option->rect, option->palette.base());
        return;
    }
    QProxyStyle::drawControl(element, option, painter, widget);
    const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
    if (element == CE_MenuItem && item != nullptr && item->menuItemType == QStyleOptionMenuItem::Separator)
        painter->fillRect(item->rect.left() + 5, item->rect.center().y(), item->rect.width() - 10, 1,
                          theme().border);
    const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
    if (element == CE_TabBarTabShape && tab != nullptr && tab->state.testFlag(State_Selected)) {
        QRect bar(tab->rect.left() + 1, tab->rect.top(), tab->rect.width() - 2, 3);
        if (tab->shape == QTabBar::RoundedSouth)
            bar.moveBottom(tab->rect.bottom());
        painter->fillRect(bar, theme().accent);
    }
}

void OutlinedStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                       QPainter* painter, const QWidget* widget) const
{
    QProxyStyle::drawComplexControl(control, option, painter, widget);
    const bool isBox = control == CC_ComboBox || control == CC_SpinBox;
    if ((isBox || control == CC_Slider) &&
        option->state.testFlags(State_HasFocus | State_KeyboardFocusChange))
        drawOutline(*painter, option->rect, theme().accent, 1.5);
    else if (isBox)
        drawFrameOutline(*painter, *option);
    if (control == CC_Slider && &theme() == &darkTheme()) {
        drawOutline(*painter, subControlRect(control, option, SC_SliderGroove, widget), theme().border);
        const QRect handle = subControlRect(control, option, SC_SliderHandle, widget);
        painter->fillRect(handle.adjusted(1, 1, -1, -1),
                          option->state.testFlag(State_Enabled) ? theme().muted : theme().border);
    }
}

int OutlinedStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    const int usual = QProxyStyle::pixelMetric(metric, option, widget);
    const bool isMark = metric == PM_IndicatorWidth || metric == PM_IndicatorHeight ||
                        metric == PM_ExclusiveIndicatorWidth || metric == PM_ExclusiveIndicatorHeight;
    return isMark && option != nullptr ? std::max(usual, option->fontMetrics.height() * 4 / 5) : usual;
}

int OutlinedStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                             QStyleHintReturn* more) const
{
    // Some of those icons are black, and vanish on a dark button.
    return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0
                                                       : QProxyStyle::styleHint(hint, option, widget, more);
}

} // namespace automata
