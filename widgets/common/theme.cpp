#include "widgets/common/theme.h"

#include "widgets/common/outlined_style.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>
#include <QToolTip>

#include <array>

namespace automata {
namespace {

bool paletteIsDark()
{
    return QGuiApplication::palette().color(QPalette::Window).lightness() < 128;
}

QPalette paletteOf(const Theme& colours)
{
    QPalette palette(colours.surface, colours.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, blend(colours.window, colours.text, 0.45F));
    }
    palette.setColor(QPalette::Base, colours.surface);
    palette.setColor(QPalette::ToolTipBase, colours.surface);
    palette.setColor(QPalette::AlternateBase, blend(colours.surface, colours.window, 0.6F));
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.onAccent);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::Mid, colours.border);
    return palette;
}

} // namespace

QColor Theme::group(std::size_t index) const
{
    constexpr std::array<QRgb, 8> kOnLight{0x0072B2, 0xD08A00, 0x009E73, 0xC2669A,
                                           0x3A9FD8, 0xD55E00, 0x9C9200, 0x666666};
    constexpr std::array<QRgb, 8> kOnDark{0x3D9BD9, 0xE69F00, 0x1FBF93, 0xCC79A7,
                                          0x8CCDF2, 0xF07A2B, 0xE0D53E, 0xAAAAAA};
    return (surface.lightness() < 128 ? kOnDark : kOnLight)[index % kOnLight.size()];
}

QColor Theme::groupFill(std::size_t index) const
{
    return blend(surface, group(index), 0.26F);
}

const Theme& lightTheme()
{
    static const Theme colours{0xF3F4F6, 0xFFFFFF, 0xD3D7DE, 0x1C2128, 0x59616D, 0x1D5BC7, 0xFFFFFF,
                               0xDFEAFC, 0xB3261E, 0xFCE8E6, 0x7F5200, 0xFFF0C7, 0x17692F, 0xE0F3E5};
    return colours;
}

const Theme& darkTheme()
{
    static const Theme colours{0x25282E, 0x1A1C21, 0x434852, 0xE7E9ED, 0xA6ADB8, 0x86B4FF, 0x10141B,
                               0x243655, 0xFF9C94, 0x4A2523, 0xF0C261, 0x43371A, 0x7DD696, 0x1E3B28};
    return colours;
}

const Theme& theme()
{
    return paletteIsDark() ? darkTheme() : lightTheme();
}

void applyScheme(Scheme scheme)
{
    // The desktop's own palette is there to read only until the first call replaces it.
    static const bool systemIsDark = paletteIsDark();
    const bool dark = scheme == Scheme::System ? systemIsDark : scheme == Scheme::Dark;
    if (dynamic_cast<OutlinedStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new OutlinedStyle);
    const QPalette palette = paletteOf(dark ? darkTheme() : lightTheme());
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QColor blend(const QColor& under, const QColor& over, float amount)
{
    const auto mix = [amount](float low, float high) { return low + (high - low) * amount; };
    return QColor::fromRgbF(mix(under.redF(), over.redF()), mix(under.greenF(), over.greenF()),
                            mix(under.blueF(), over.blueF()));
}

QFont codeFont(double scale)
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    font.setPointSizeF(QFontInfo(QGuiApplication::font()).pointSizeF() * scale);
    return font;
}

} // namespace automata
