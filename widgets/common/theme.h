#pragma once

#include <QColor>
#include <QFont>

namespace automata {

enum class Scheme { System, Light, Dark };

/// Each of text, muted, accent, error, warning and success has a contrast of at least 4.5:1 on window, on
/// surface and on its own soft colour; text also has it on every soft colour and group fill.
struct Theme {
    QColor window, surface, border;
    QColor text, muted;
    QColor accent, onAccent, accentSoft;
    QColor error, errorSoft;
    QColor warning, warningSoft;
    QColor success, successSoft;

    /// Okabe and Ito's colour-blind-safe hues for lines and marks; they repeat after eight.
    [[nodiscard]] QColor group(std::size_t index) const;
    /// The same hue as a background for text.
    [[nodiscard]] QColor groupFill(std::size_t index) const;
};

[[nodiscard]] const Theme& lightTheme();
[[nodiscard]] const Theme& darkTheme();
/// The theme that suits the application's palette. Ask while painting, and a change of scheme needs no code.
[[nodiscard]] const Theme& theme();
void applyScheme(Scheme scheme);

/// `amount` of `over` on top of `under`.
[[nodiscard]] QColor blend(const QColor& under, const QColor& over, float amount);
/// The fixed-width font of patterns and words, relative to the application's font size.
[[nodiscard]] QFont codeFont(double scale = 1);

} // namespace automata
