#pragma once

namespace automata {

class MainWindow;

/// File, Edit, View, Examples and Help, with their shortcuts. Call it once the window has all its pages.
void addMenus(MainWindow& window);

} // namespace automata
