#pragma once

#include "core/export/csv.h"
#include "core/support/outlet.h"
#include "core/view/table.h"

namespace automata {

/// `corner` heads the column of row titles.
inline void writeCsvTable(const Table& table, std::string corner, BufferedOutlet& out)
{
    std::vector<std::string> fields(1 + table.columns());
    fields[0] = std::move(corner);
    for (std::size_t column = 1; column < fields.size(); ++column)
        fields[column] = table.columnTitle(column - 1);
    out.write(csvRow(fields));
    for (std::size_t row = 0; row < table.rows(); ++row) {
        fields[0] = table.rowTitle(row);
        for (std::size_t column = 1; column < fields.size(); ++column)
            fields[column] = table.cell(row, column - 1);
        out.write(csvRow(fields));
    }
}

} // namespace automata
