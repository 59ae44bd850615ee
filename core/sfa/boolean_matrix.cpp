#include "core/sfa/boolean_matrix.h"

#include <algorithm>

namespace automata {

StateSet BooleanMatrix::image(std::span<const StateId> from, std::vector<bool>& seen) const
{
    StateSet reached;
    for (const StateId state : from) {
        const auto row = std::ranges::lower_bound(m_rows, state, {}, &Row::from);
        if (row == m_rows.end() || row->from != state)
            continue;
        for (const StateId to : row->to) {
            if (!seen[raw(to)])
                reached.push_back(to);
            seen[raw(to)] = true;
        }
    }
    for (const StateId to : reached)
        seen[raw(to)] = false;
    std::ranges::sort(reached);
    return reached;
}

StateSet BooleanMatrix::image(std::span<const StateId> from) const
{
    std::vector<bool> seen(m_states);
    return image(from, seen);
}

StateSet BooleanMatrix::range() const
{
    StateSet sources(m_rows.size());
    std::ranges::transform(m_rows, sources.begin(), &Row::from);
    return image(sources);
}

BooleanMatrix BooleanMatrix::operator*(const BooleanMatrix& next) const
{
    std::vector<bool> seen(m_states);
    std::vector<Row> rows;
    for (const Row& row : m_rows)
        if (StateSet to = next.image(row.to, seen); !to.empty())
            rows.push_back({row.from, std::move(to)});
    return {m_states, std::move(rows)};
}

} // namespace automata
