#include "core/sfa/deducer.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace automata {
namespace {

constexpr std::size_t kEntriesPerStep = 2048;

/// The product b·r for one class b and each state r. The columns take turns in one arena, a stretch each, so
/// that they grow together and yet a cache line holds only one of them.
class LeftColumn {
public:
    static constexpr std::size_t kStretch = 64;

    LeftColumn(const Arena& columns, std::size_t classes, std::size_t symbol)
        : m_cells(columns.as<MappingId>() + symbol * kStretch), m_others(classes - 1)
    {
    }

    [[nodiscard]] MappingId& operator[](std::size_t state) const
    {
        return m_cells[state + state / kStretch * kStretch * m_others];
    }

    /// The row of the table that a state's entry is read from.
    [[nodiscard]] std::size_t sourceOf(MappingId parent) const { return raw((*this)[raw(parent)]); }

    /// Works out the entries of some states from those of their parents.
    void cover(IndexRange states, const MappingId* table, const MappingId* parents,
               const WordTree& tree) const
    {
        for (std::size_t state = states.begin; state < states.end; ++state)
            (*this)[state] = table[sourceOf(parents[state]) * (m_others + 1) + tree.words[state].last];
    }

private:
    MappingId* m_cells;
    std::size_t m_others;
};

} // namespace

Deducer::Deducer(SfaStore& store, const WordTree& tree)
    : m_store(store), m_tree(tree), m_classes(store.classes())
{
}

std::size_t Deducer::bytesFor(std::size_t states) const
{
    return (states / LeftColumn::kStretch + 1) * LeftColumn::kStretch * m_classes * sizeof(MappingId);
}

void Deducer::step(const TreeFront& front)
{
    const std::size_t end = std::min(front.expanded, m_rows + kEntriesPerStep / m_classes + 1);
    copyFromTree(end, front.relations);
    if (m_rows == 0 && end > 0)
        startColumns();
    if (m_rows >= end)
        return;
    if (m_rows == m_level.end || m_tree.words[m_rows].first != m_first) {
        // A class that starts no word of one level starts no longer word either, so its column is left
        // behind.
        if (!coverUpTo(m_level.end))
            return;
        if (m_rows == m_level.end)
            m_level.descend(m_tree.firstChild[m_rows]);
        m_first = m_tree.words[m_rows].first;
        m_covered = m_level.begin;
    }
    if (coverUpTo(neededBy(m_rows)))
        deduceRows(std::min(end, m_level.end));
}

/// The row of a suffix leads no further than to its own children.
std::size_t Deducer::neededBy(std::size_t state) const
{
    return m_tree.firstChild[raw(m_tree.words[state].suffix) + 1];
}

void Deducer::copyFromTree(std::size_t rows, std::size_t relations)
{
    MappingId* table = m_store.transitionCells();
    const MappingId* parents = m_store.parentCells();
    const std::size_t classes = m_classes;
    m_tree.firstChild.prefetch({m_copied.expanded, rows});
    const std::size_t end = m_tree.firstChild[rows];
    const std::size_t begin = m_tree.firstChild[m_copied.expanded];
    prefetchAll(std::as_bytes(std::span(parents + begin, parents + end)));
    m_tree.words.prefetch({begin, end});
    for (std::size_t child = begin; child < end; ++child)
        table[raw(parents[child]) * classes + m_tree.words[child].last] = static_cast<MappingId>(child);
    std::size_t next = m_copied.relations;
    for (; next < relations && raw(m_tree.relations[next].from) < rows; ++next) {
        const SfaRelation& relation = m_tree.relations[next];
        table[raw(relation.from) * classes + relation.symbol] = relation.to;
    }
    m_copied = {rows, next};
}

/// The identity's row is all in the tree.
void Deducer::startColumns()
{
    for (std::size_t symbol = 0; symbol < m_classes; ++symbol)
        LeftColumn(m_columns, m_classes, symbol)[raw(kIdentity)] = m_store.transitionCells()[symbol];
    m_rows = 1;
}

/// False if that takes another step.
bool Deducer::coverUpTo(std::size_t end)
{
    const IndexRange states{m_covered, std::min(end, m_covered + kEntriesPerStep)};
    LeftColumn(m_columns, m_classes, m_first)
        .cover(states, m_store.transitionCells(), m_store.parentCells(), m_tree);
    m_covered = states.end;
    return m_covered == end;
}

/// Ends early at a word with another first class. The column is covered for all the rows at once, so that the
/// cache misses overlap; the few entries that depend on these very rows are worked out again in their turn.
void Deducer::deduceRows(std::size_t end)
{
    const std::size_t begin = m_rows;
    for (std::size_t fits = begin + 1; fits < end;) {
        const std::size_t middle = std::midpoint(fits, end);
        if (m_tree.words[middle].first == m_first && neededBy(middle) <= m_covered + kEntriesPerStep)
            fits = middle + 1;
        else
            end = middle;
    }
    MappingId* table = m_store.transitionCells();
    const MappingId* parents = m_store.parentCells();
    const std::size_t classes = m_classes;
    const LeftColumn column(m_columns, classes, m_first);
    const std::size_t covered = neededBy(end - 1);

    std::array<std::uint32_t, kEntriesPerStep + 1> late;
    std::size_t lateCount = 0;
    for (std::size_t state = m_covered; state < covered; ++state) {
        const MappingId parent = parents[state];
        const std::size_t source = column.sourceOf(parent);
        column[state] = table[source * classes + m_tree.words[state].last];
        late[lateCount] = static_cast<std::uint32_t>(state);
        const bool isFromTree = m_tree.words[std::max(source, begin)].suffix == parent;
        lateCount += static_cast<std::size_t>(source >= begin) & static_cast<std::size_t>(!isFromTree);
    }
    late[lateCount] = raw(kNoMapping);

    const std::uint32_t* next = late.data();
    for (std::size_t state = begin; state < end; ++state) {
        for (const std::size_t needed = neededBy(state); *next < needed; ++next)
            column.cover({*next, *next + std::size_t{1}}, table, parents, m_tree);
        const MappingId* suffixRow = table + raw(m_tree.words[state].suffix) * classes;
        for (std::size_t symbol = 0; symbol < classes; ++symbol)
            table[state * classes + symbol] = column[raw(suffixRow[symbol])];
    }
    m_covered = covered;
    m_rows = end;
}

} // namespace automata
