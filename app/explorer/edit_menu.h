#pragma once

class QMenu;

namespace automata {

class MainWindow;

/// Undo, Redo, Cut, Copy, Paste and Select All, for whatever has the focus. The menu only shows their keys,
/// which reach that widget without it.
void addEditingActions(MainWindow& window, QMenu& menu);

} // namespace automata
