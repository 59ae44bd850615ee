#include "app/explorer/presentation.h"

#include <QApplication>
#include <QFontInfo>

namespace automata {

void Presentation::setOn(bool on)
{
    if (on == isOn())
        return;
    QFont font = m_usualFont.value_or(QApplication::font());
    m_usualFont = on ? std::optional(font) : std::nullopt;
    if (on)
        font.setPointSizeF(QFontInfo(font).pointSizeF() * kScale);
    QApplication::setFont(font);
    emit toggled(on);
}

} // namespace automata
