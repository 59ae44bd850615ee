#include "core/view/row_picture.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/labels.h"

#include <fmt/core.h>

namespace automata {
namespace {

/// Bytes in a row that have the same target.
struct ByteStretch {
    std::uint8_t first = 0;
    std::uint8_t last = 0;
    StateId target{};
};

std::vector<ByteStretch> stretchesOf(const ByteRow& row, const ByteMap& shown)
{
    std::vector<ByteStretch> stretches;
    for (std::size_t i = 0; i < row.size(); ++i) {
        const auto byte = static_cast<std::uint8_t>(i);
        if (!shown.has(byte))
            continue;
        if (stretches.empty() || stretches.back().last + 1 != byte || stretches.back().target != row[i])
            stretches.push_back({byte, byte, row[i]});
        stretches.back().last = byte;
    }
    return stretches;
}

/// The bytes of each stretch, its target, and the places of the stored entries that give it.
std::shared_ptr<const Table> stretchTable(const ByteRow& row, const ByteMap& shown, const ByteMap& stored)
{
    const auto stretches = std::make_shared<const std::vector<ByteStretch>>(stretchesOf(row, shown));
    const auto bytes = [stretches](StateId line) {
        const ByteStretch& stretch = (*stretches)[raw(line)];
        return symbolLabel(stretch.first, Unit::Byte) +
               (stretch.last == stretch.first ? "" : " – " + symbolLabel(stretch.last, Unit::Byte));
    };
    const auto target = [stretches](StateId line) {
        return std::to_string(raw((*stretches)[raw(line)].target));
    };
    const auto entry = [stretches, stored](StateId line) {
        const std::uint32_t first = stored.rank((*stretches)[raw(line)].first);
        const std::uint32_t last = stored.rank((*stretches)[raw(line)].last);
        return first == last ? std::to_string(first) : fmt::format("{} – {}", first, last);
    };
    return stateTable(
        stretches->size(), bytes,
        {oneColumn(translated("Next state"), target), oneColumn(translated("Entry, by popcount"), entry)});
}

} // namespace

RowPicture rowPicture(const RunTable& table, StateId state)
{
    constexpr std::size_t kMostListed = 12;
    const RunRow runs = table.row(state);
    RowPicture picture{
        .maps = {{translated("Has an edge"), runs.hasEdge}, {translated("Starts a run"), runs.startsRun}}};
    for (std::size_t byte = 0; byte < picture.row.size(); ++byte)
        picture.row[byte] = table.next(state, static_cast<std::uint8_t>(byte));
    std::string targets;
    for (std::size_t i = 0; i < std::min(runs.targets.size(), kMostListed); ++i)
        targets += fmt::format("{} {}", i == 0 ? ":" : ",", raw(runs.targets[i]));
    picture.summary = phrase("State {} has edges on {}, and stores {}", raw(state),
                             counted(runs.hasEdge.count(), "byte"), counted(runs.targets.size(), "target")) +
                      targets + (runs.targets.size() > kMostListed ? "…" : ".");
    picture.ranges = stretchTable(picture.row, runs.hasEdge, runs.startsRun);
    return picture;
}

RowPicture rowPicture(const DeltaStage& stage, StateId state)
{
    const ByteMap& stored = stage.delta.stored(state);
    RowPicture picture{byteRow(stage.dfa, state), {{translated("Stored"), stored}}};
    picture.summary = state == kStart
                          ? translated("State 0 is the initial state, and stores all 256 targets.")
                          : phrase("State {} stores {} of 256; it takes the others from the state before it.",
                                   raw(state), counted(stored.count(), "target"));
    picture.ranges = stretchTable(picture.row, stored, stored);
    return picture;
}

} // namespace automata
