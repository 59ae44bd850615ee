#pragma once

class QString;
class QTableView;

namespace automata {

/// The look and the keys that all tables share: one whole row is selected, Tab leaves the table, nothing is
/// edited, row titles are hidden, and the rows' height follows the font. `name` is for screen readers.
void styleTable(QTableView& table, const QString& name);

} // namespace automata
