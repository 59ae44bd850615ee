#pragma once

// The choices that several pages offer, worded once. Each item has a tooltip that explains it.

#include "core/match/scan/options.h"
#include "core/syntax/parse.h"
#include "widgets/common/controls.h"

namespace automata {

/// `name` says whose notation it is.
[[nodiscard]] EnumBox<Notation>* notationChoice(const QString& name);
[[nodiscard]] EnumBox<Mode>* modeChoice();
[[nodiscard]] EnumBox<Engine>* engineChoice();
[[nodiscard]] QString explanationOf(Engine engine);

} // namespace automata
