#pragma once

#include <QMessageBox>

namespace automata {

/// A box that never reads its text as markup, and deletes itself when it closes. Show it with open().
[[nodiscard]] QMessageBox* plainMessageBox(QMessageBox::Icon icon, const QString& title, const QString& text,
                                           QMessageBox::StandardButtons buttons, QWidget* parent);

} // namespace automata
