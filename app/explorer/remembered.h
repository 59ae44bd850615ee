#pragma once

// What the program keeps in the user's settings from one run to the next.

#include "widgets/common/theme.h"

class QWidget;

namespace automata {

/// The window's geometry, and every splitter under it that has an object name.
void rememberLayout(const QWidget& window);
void restoreLayout(QWidget& window);

void rememberScheme(Scheme scheme);
[[nodiscard]] Scheme rememberedScheme();

/// Documents and pattern files that were opened or saved, the latest first.
[[nodiscard]] QStringList recentDocuments();
void rememberRecent(const QString& path);
void forgetRecent();

} // namespace automata
