#include "core/check/monoid_table.h"

#include "core/view/labels.h"

#include <algorithm>

namespace automata {
namespace {

class MultiplicationTable final : public Table {
public:
    explicit MultiplicationTable(std::shared_ptr<const Monoid> monoid) : m_monoid(std::move(monoid)) {}

    std::size_t rows() const override { return m_monoid->size(); }
    std::size_t columns() const override { return rows(); }
    std::string columnTitle(std::size_t column) const override { return rowTitle(column); }
    std::string rowTitle(std::size_t row) const override
    {
        return (isIdempotent(row) ? "◆ " : "") + elementLabel(*m_monoid, static_cast<MappingId>(row));
    }
    std::string cell(std::size_t row, std::size_t column) const override
    {
        return elementLabel(*m_monoid,
                            m_monoid->product(static_cast<MappingId>(row), static_cast<MappingId>(column)));
    }
    std::optional<std::size_t> group(std::size_t row, std::size_t column) const override
    {
        return row == column && isIdempotent(row) ? std::optional<std::size_t>(0) : std::nullopt;
    }

private:
    [[nodiscard]] bool isIdempotent(std::size_t element) const
    {
        return std::ranges::binary_search(m_monoid->idempotents(), static_cast<MappingId>(element));
    }

    std::shared_ptr<const Monoid> m_monoid;
};

} // namespace

std::string elementLabel(const Monoid& monoid, MappingId element)
{
    constexpr std::size_t kMostSymbols = 16;
    return subscripted("f", raw(element)) + " " +
           wordLabel(monoid.word(element), monoid.sfa().dfa().alphabet->unit(), kMostSymbols);
}

std::shared_ptr<const Table> monoidTable(std::shared_ptr<const Monoid> monoid)
{
    return std::make_shared<MultiplicationTable>(std::move(monoid));
}

} // namespace automata
