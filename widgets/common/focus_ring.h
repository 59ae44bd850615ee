#pragma once

class QWidget;

namespace automata {

/// Outlines a frameless view from the moment Tab brings it the focus until it loses it.
void showFocusRing(QWidget* view);

} // namespace automata
