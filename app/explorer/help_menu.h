#pragma once

class QMenu;

namespace automata {

class MainWindow;

/// The ways into the manual, and About.
void addHelpActions(MainWindow& window, QMenu& menu);

} // namespace automata
