#pragma once

class QMenu;

namespace automata {

class MainWindow;

/// Export and Copy Picture, for whatever the page in front shows.
void addExportActions(MainWindow& window, QMenu& menu);

} // namespace automata
