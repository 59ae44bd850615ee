#include "core/generate/word_maker.h"

#include "core/automata/build_nfa.h"

#include <set>

namespace automata {
namespace {

Nfa spelledNfa(const Language& language, SymbolChoice spelling, const Control& control)
{
    Draft draft = draftOf(language, NfaKind::Glushkov, control);
    if (spelling == SymbolChoice::Readable) {
        for (Draft::Label& label : draft.labels) {
            const SymbolSet kept = label.symbols.size() > kWideClass ? label.symbols & SymbolSet(' ', '~')
                                                                     : label.symbols - SymbolSet(0, ' ' - 1);
            if (!kept.empty())
                label.symbols = kept;
        }
    }
    return compileForBytes(std::move(draft), language, {Goal::Whole}, control);
}

} // namespace

WordMaker::WordMaker(const Language& language, SymbolChoice spelling, std::uint64_t longest,
                     const Control& control)
    : m_nfa(spelledNfa(language, spelling, control)),
      m_lengths(m_nfa, std::max<std::uint64_t>(longest, m_nfa.size()), control)
{
}

void WordMaker::listMoves(StateId state, std::uint64_t left, std::vector<Move>& moves) const
{
    const WordLengths::Phase after = m_lengths.phaseOf(left - 1);
    std::vector<StateId> closure{state};
    std::set<StateId> seen{state};
    for (std::size_t i = 0; i < closure.size(); ++i) {
        for (const StateId to : m_nfa.epsilons[closure[i]])
            if (seen.insert(to).second)
                closure.push_back(to);
        for (const Nfa::Edge& edge : m_nfa.edges[closure[i]]) {
            if (!m_lengths.finishes(edge.to, after))
                continue;
            for (const ClassId id : m_nfa.labels[edge.label])
                for (const SymbolRange range : m_nfa.alphabet->symbols(id).ranges())
                    for (Symbol byte = range.first; byte <= range.last; ++byte)
                        moves.push_back({.to = edge.to, .byte = static_cast<char>(byte)});
        }
    }
}

WordMaker::Choices WordMaker::choicesOf(StateId state, std::uint64_t left)
{
    Choices& choices = m_known[std::uint64_t{raw(m_lengths.phaseOf(left))} << 32 | raw(state)];
    if (choices.count == 0) {
        choices.first = static_cast<std::uint32_t>(m_moves.size());
        listMoves(state, left, m_moves);
        choices.count = static_cast<std::uint32_t>(m_moves.size() - choices.first);
    }
    return choices;
}

StateId WordMaker::walkInPeriod(StateId state, std::uint64_t left, Dice& dice, std::span<char> part)
{
    constexpr std::size_t kMostMoves = 32 * kMiB / sizeof(Move);
    if (m_moves.size() > kMostMoves) {
        m_moves.clear();
        m_known.clear();
    }
    // Locals, since a store through a char pointer would make the compiler load any member again.
    Dice local = dice;
    Choices choices = choicesOf(state, left);
    Move* moves = m_moves.data();
    std::size_t taken = 0;
    for (char& byte : part) {
        if (choices.count == 0) {
            choices = choicesOf(moves[taken].to, left);
            moves = m_moves.data();
            moves[taken].then = choices;
        }
        taken = choices.first + ((local.next() >> 32) * choices.count >> 32);
        choices = moves[taken].then;
        byte = moves[taken].byte;
        --left;
    }
    dice = local;
    return moves[taken].to;
}

StateId WordMaker::walkPlainly(StateId state, std::uint64_t left, Dice& dice, std::span<char> part) const
{
    std::vector<Move> moves;
    for (char& byte : part) {
        moves.clear();
        listMoves(state, left--, moves);
        const Move& move = moves[dice.below(moves.size())];
        byte = move.byte;
        state = move.to;
    }
    return state;
}

void WordMaker::write(std::uint64_t length, Dice& dice, BufferedOutlet& out)
{
    constexpr std::uint64_t kPart = 16 * kKiB;
    StateId state = kStart;
    std::string part;
    for (std::uint64_t left = length; left > 0; left -= part.size()) {
        const bool inPeriod = left > m_lengths.leadIn();
        part.resize(std::min(inPeriod ? left - m_lengths.leadIn() : left, kPart));
        state = inPeriod ? walkInPeriod(state, left, dice, part) : walkPlainly(state, left, dice, part);
        out.write(part);
    }
}

std::string WordMaker::word(std::uint64_t length, Dice& dice)
{
    std::string word;
    BufferedOutlet out([&word](std::string_view part) { word += part; }, {});
    write(length, dice, out);
    out.flush();
    return word;
}

} // namespace automata
