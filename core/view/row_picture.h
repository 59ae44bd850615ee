#pragma once

#include "core/analysis/csdfa_stages.h"
#include "core/view/table.h"

namespace automata {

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
