#pragma once

#include "core/csdfa/stages.h"
#include "core/view/stage_view.h"

namespace automata {

/// The view of a CSDFA of any depth.
[[nodiscard]] std::shared_ptr<const StageView> csdfaView(std::shared_ptr<const Language> language,
                                                         std::shared_ptr<const CsdfaStage> stage);

/// "×100", "×0–5", "×3+", or nothing for a piece that is seen once.
[[nodiscard]] std::string countLabel(const SegmentStep& step);

/// A state's row before and after compression.
struct RowPicture {
    struct Map {
        std::string title;
        ByteMap bits;
    };

    ByteRow row{};
    std::vector<Map> maps;
    /// What is stored, and what that saves.
    std::string summary;
    /// A line for each range of bytes that share a target.
    std::shared_ptr<const Table> ranges;
};

[[nodiscard]] RowPicture rowPicture(const RunTable& table, StateId state);
[[nodiscard]] RowPicture rowPicture(const DeltaStage& stage, StateId state);

} // namespace automata
