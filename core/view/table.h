#pragma once

#include "core/support/ids.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace automata {

/// A table whose cells are made on demand, so its size costs nothing. It never changes, keeps alive what it
/// reads, and makes a cell in microseconds, since the window asks while it paints.
class Table {
public:
    virtual ~Table() = default;

    [[nodiscard]] virtual std::size_t rows() const = 0;
    [[nodiscard]] virtual std::size_t columns() const = 0;
    [[nodiscard]] virtual std::string columnTitle(std::size_t column) const = 0;
    [[nodiscard]] virtual std::string rowTitle(std::size_t row) const = 0;
    [[nodiscard]] virtual std::string cell(std::size_t row, std::size_t column) const = 0;
    /// The colour group that tints a cell.
    [[nodiscard]] virtual std::optional<std::size_t> group(std::size_t, std::size_t) const { return {}; }

    /// Unless these are overridden, row n is state n.
    [[nodiscard]] virtual std::optional<StateId> stateAt(std::size_t row) const
    {
        return static_cast<StateId>(row);
    }
    [[nodiscard]] virtual std::optional<std::size_t> rowOf(StateId state) const
    {
        return raw(state) < rows() ? std::optional<std::size_t>(raw(state)) : std::nullopt;
    }
};

/// Columns of one kind, side by side.
struct Columns {
    std::size_t count = 1;
    std::function<std::string(std::size_t column)> title;
    std::function<std::string(StateId state, std::size_t column)> cell;
};

[[nodiscard]] Columns oneColumn(std::string title, std::function<std::string(StateId)> cell);
/// A table with a row for each state. The functions must own what they read.
[[nodiscard]] std::shared_ptr<const Table>
stateTable(std::size_t states, std::function<std::string(StateId)> rowTitle, std::vector<Columns> columns);
/// A row title as textbooks write it: "→ 0" for the initial state, "* 3" for an accepting one.
[[nodiscard]] std::string markedName(const std::string& name, bool initial, bool accepting);

} // namespace automata
