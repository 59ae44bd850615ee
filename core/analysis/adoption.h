#pragma once

#include "core/analysis/analysis.h"

#include <functional>

namespace automata {

/// Gives another owner of the same object, for instance one that frees it on another thread.
using Keeper = std::function<std::shared_ptr<const void>(std::shared_ptr<const void>)>;

/// Takes over a stage, with its size, that was attempted in a copy of the analysis.
void adoptStage(Analysis& analysis, Stage stage, const Analysis& copy, const Keeper& keep);
/// Makes a stage, and those that it blocked, as if they had never been attempted.
void forgetStage(Analysis& analysis, Stage stage);

} // namespace automata
