#pragma once

// The application's font changes while the program runs, for a presentation. A font that only sets bold or
// italic follows by itself; one with a size, and a size taken from font metrics, needs one of these.

#include <functional>

class QWidget;

namespace automata {

/// Gives the widget codeFont(scale), now and after each change.
void keepCodeFont(QWidget* widget, double scale = 1);
/// Keeps the widget's font at a multiple of the application's size.
void keepFontScale(QWidget* widget, double scale);
/// Runs `adapt` now, and for as long as the widget lives after each change, once all widgets have their
/// fonts.
void followFont(QWidget* widget, const std::function<void()>& adapt);

} // namespace automata
