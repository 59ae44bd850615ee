#include "core/cdfa/cdfa_set.h"

#include <algorithm>

namespace automata {
namespace {

template <class Lists>
void decodeCell(const Lists& lists, CdfaId owner, Cdfa::Cell cell, std::vector<Move>& moves)
{
    moves.clear();
    if (cell >= Cdfa::kHasGlobal) {
        const std::span<const Move> list = lists[static_cast<MoveListId>(cell - Cdfa::kHasGlobal)];
        moves.assign(list.begin(), list.end());
    } else if (cell != raw(kResting)) {
        moves.push_back({owner, static_cast<StateId>(cell)});
    }
}

} // namespace

StateId Cdfa::merge(StateId a, StateId b, std::vector<StateId>& scratch) const
{
    if (parts.size() == 1 || a == b || std::min(a, b) == kResting)
        return std::max(a, b);
    scratch.resize(parts.size());
    std::ranges::transform(tuples[a], tuples[b], scratch.begin(),
                           [](StateId left, StateId right) { return std::max(left, right); });
    return tuples.find(scratch).value();
}

void CdfaSet::movesOf(Move from, ClassId symbol, std::vector<Move>& moves) const
{
    const Cdfa::Cell cell = cdfas[from.cdfa].cells[raw(from.state) * alphabet->size() + raw(symbol)];
    decodeCell(moveLists, from.cdfa, cell, moves);
    if (rest == Rest::Ordinary && moves.empty())
        moves.push_back({from.cdfa, kStart});
}

std::size_t CdfaSet::bytes() const
{
    std::size_t sum = moveLists.bytes();
    for (const Cdfa& cdfa : cdfas)
        sum += cdfa.cells.size() * sizeof(Cdfa::Cell) + cdfa.accepts.bytes() +
               (cdfa.tuples.size() > 0 ? cdfa.tuples.bytes() : 0);
    return sum;
}

CdfaCost CdfaSet::cost(const Control& control) const
{
    CdfaCost cost{
        .constituents = cdfas.size(), .states = rest == Rest::InitialState ? 1U : 0U, .bytes = bytes()};
    IdVector<ClassId, std::size_t> merges(alphabet->size(), 0);
    std::vector<Move> moves;
    for (const CdfaId id : cdfas.ids()) {
        cost.states += cdfas[id].size() - (rest == Rest::Ordinary ? 0 : 1);
        IdVector<ClassId, std::size_t> most(alphabet->size(), 0);
        for (const StateId state : cdfas[id].accepts.ids()) {
            control.check();
            for (const ClassId symbol : alphabet->classes()) {
                movesOf({id, state}, symbol, moves);
                const auto local = static_cast<std::size_t>(std::ranges::count(moves, id, &Move::cdfa));
                cost.localTransitions += local;
                cost.globalTransitions += moves.size() - local;
                most[symbol] = std::max(most[symbol], moves.size() - local);
            }
        }
        for (const ClassId symbol : alphabet->classes()) {
            merges[symbol] += most[symbol];
            cost.mostMerges = std::max(cost.mostMerges, merges[symbol]);
        }
    }
    return cost;
}

Cdfa::Cell CellWriter::cellFor(CdfaId owner, std::span<const Move> moves)
{
    if (moves.empty())
        return raw(kResting);
    if (moves.size() == 1 && moves[0].cdfa == owner)
        return raw(moves[0].state);
    return Cdfa::kHasGlobal + raw(m_lists.intern(moves).id);
}

void CellWriter::read(CdfaId owner, Cdfa::Cell cell, std::vector<Move>& moves) const
{
    decodeCell(m_lists, owner, cell, moves);
}

void keepHighest(std::vector<Move>& moves, Move move)
{
    if (move.state == kResting)
        return;
    const auto at = std::ranges::lower_bound(moves, move.cdfa, {}, &Move::cdfa);
    if (at != moves.end() && at->cdfa == move.cdfa)
        at->state = std::max(at->state, move.state);
    else
        moves.insert(at, move);
}

} // namespace automata
