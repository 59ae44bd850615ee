#pragma once

#include <QSplitter>

namespace automata {

/// Two panes, of which the first has `share` percent. The window remembers its position under `name`, which
/// is a key of the settings: unique in the program, and never changed.
[[nodiscard]] QSplitter* splitterOf(const QString& name, Qt::Orientation orientation, QWidget* first,
                                    QWidget* second, int share);

} // namespace automata
