#pragma once

#include "core/view/table.h"

#include <vector>

namespace automata {

/// A small table that is written out.
struct TextTable final : Table {
    struct Row {
        std::string title;
        /// A row may end early.
        std::vector<std::string> cells;
        std::optional<std::size_t> group;
    };

    std::vector<std::string> titles;
    std::vector<Row> lines;

    [[nodiscard]] std::size_t rows() const override { return lines.size(); }
    [[nodiscard]] std::size_t columns() const override { return titles.size(); }
    [[nodiscard]] std::string columnTitle(std::size_t column) const override { return titles[column]; }
    [[nodiscard]] std::string rowTitle(std::size_t row) const override { return lines[row].title; }
    [[nodiscard]] std::string cell(std::size_t row, std::size_t column) const override
    {
        return column < lines[row].cells.size() ? lines[row].cells[column] : std::string();
    }
    [[nodiscard]] std::optional<std::size_t> group(std::size_t row, std::size_t) const override
    {
        return lines[row].group;
    }
};

} // namespace automata
