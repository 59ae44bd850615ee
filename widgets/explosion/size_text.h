#pragma once

#include "core/explosion/forms.h"
#include "core/formats/source.h"

#include <QString>

namespace automata {

/// "1,335", "≥ 100,000", or a dash where nothing is known.
[[nodiscard]] QString statesText(const StageSize& size);
/// Why a size is not exact; empty if it is.
[[nodiscard]] QString haltText(const StageSize& size);
[[nodiscard]] QString explanationOf(Form form);
/// A rule on one line.
[[nodiscard]] QString ruleText(const Rule& rule);
/// Its name, if it has one, and its text.
[[nodiscard]] QString ruleToolTip(const Rule& rule);

} // namespace automata
