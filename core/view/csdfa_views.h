#pragma once

#include "core/analysis/csdfa_stages.h"
#include "core/view/stage_view.h"

namespace automata {

/// The view of a CSDFA of any depth.
[[nodiscard]] std::shared_ptr<const StageView> csdfaView(std::shared_ptr<const Language> language,
                                                         std::shared_ptr<const CsdfaStage> stage);

/// "×100", "×0–5", "×3+", or nothing for a piece that is seen once.
[[nodiscard]] std::string countLabel(const SegmentStep& step);

} // namespace automata
