#pragma once

class QWidget;

namespace automata {

/// On X11, text fields claim Ctrl+D and Ctrl+E as Delete and End. This leaves both to the window's menus.
void leaveMenuKeysToWindow(QWidget* field);

} // namespace automata
