#include "core/view/table.h"

namespace automata {
namespace {

class ComposedTable final : public Table {
public:
    ComposedTable(std::size_t states, std::function<std::string(StateId)> title, std::vector<Columns> parts)
        : m_states(states), m_title(std::move(title)), m_parts(std::move(parts))
    {
    }

    std::size_t rows() const override { return m_states; }
    std::size_t columns() const override
    {
        std::size_t count = 0;
        for (const Columns& part : m_parts)
            count += part.count;
        return count;
    }
    std::string columnTitle(std::size_t column) const override
    {
        const auto [part, index] = locate(column);
        return m_parts[part].title(index);
    }
    std::string rowTitle(std::size_t row) const override { return m_title(static_cast<StateId>(row)); }
    std::string cell(std::size_t row, std::size_t column) const override
    {
        const auto [part, index] = locate(column);
        return m_parts[part].cell(static_cast<StateId>(row), index);
    }

private:
    [[nodiscard]] std::pair<std::size_t, std::size_t> locate(std::size_t column) const
    {
        std::size_t part = 0;
        for (; column >= m_parts[part].count; ++part)
            column -= m_parts[part].count;
        return {part, column};
    }

    std::size_t m_states;
    std::function<std::string(StateId)> m_title;
    std::vector<Columns> m_parts;
};

} // namespace

Columns oneColumn(std::string title, std::function<std::string(StateId)> cell)
{
    return {1, [title = std::move(title)](std::size_t) { return title; },
            [cell = std::move(cell)](StateId state, std::size_t) { return cell(state); }};
}

std::shared_ptr<const Table> stateTable(std::size_t states, std::function<std::string(StateId)> rowTitle,
                                        std::vector<Columns> columns)
{
    return std::make_shared<ComposedTable>(states, std::move(rowTitle), std::move(columns));
}

std::string markedName(const std::string& name, bool initial, bool accepting)
{
    return std::string(initial ? "→ " : "") + (accepting ? "* " : "") + name;
}

} // namespace automata
