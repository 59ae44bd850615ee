#include "core/match/spans/program.h"

#include "core/automata/guard_use.h"
#include "core/match/spans/preference.h"

#include <algorithm>
#include <set>
#include <utility>

namespace automata::spans {
namespace {

/// The first kind that no guard tells from `before`, so that states are not split by what nobody sees.
Before plainest(Before before, const std::set<Guard>& guards)
{
    return *std::ranges::find_if(kEveryBefore, [&](Before other) {
        return std::ranges::all_of(guards, [&](Guard g) { return g.allows(other) == g.allows(before); });
    });
}

void addColumns(Program& program, const Draft& draft)
{
    std::set<Guard> guards;
    for (const Draft::State& state : draft.states)
        for (const Draft::Edge& edge : state.edges)
            guards.insert(edge.guard);
    std::vector<SymbolSet> sets = GuardUse(draft).distinctions();
    if (program.framed)
        sets.emplace_back('\n');
    for (const Draft::Label& label : draft.labels)
        sets.push_back(label.symbols);
    const Alphabet alphabet(Unit::Byte, SymbolSet::all(Unit::Byte), sets);

    program.columnOfByte = alphabet.byteClasses();
    for (const ClassId id : alphabet.classes()) {
        const After kind = afterOf(alphabet.symbols(id).first(), Unit::Byte);
        program.columns.push_back({kind, plainest(beforeOf(kind), guards)});
    }
    program.finalNewline = program.columns.add({After::FinalNewline, plainest(Before::Newline, guards)});
    program.end = program.columns.add({After::End, Before::Start});
    const Column lineFeed = program.columnOf('\n');
    if (program.framed)
        program.columns[lineFeed] = program.columns[program.end];

    std::bitset<258> read;
    for (const Draft::Label& label : draft.labels) {
        std::bitset<258>& columns = program.labels.emplace_back();
        for (const ClassId id : alphabet.classesOf(label.symbols))
            columns.set(raw(id));
        if (program.framed)
            columns.reset(raw(lineFeed));
        columns.set(raw(program.finalNewline), columns.test(raw(lineFeed)));
        read |= columns;
    }
    for (std::size_t byte = 0; byte < program.isBarrier.size(); ++byte)
        program.isBarrier[byte] = !read.test(program.columnOfByte[byte]);
}

template <class Edge>
Rows<StateId, Edge> turnedRound(const Rows<StateId, Edge>& edges, const Control& control)
{
    IdVector<StateId, std::vector<Edge>> into(edges.size());
    for (const StateId from : edges.ids()) {
        control.check();
        if (from == kStart)
            continue;
        for (Edge edge : edges[from]) {
            const StateId to = std::exchange(edge.to, from);
            into[to].push_back(edge);
        }
    }
    Rows<StateId, Edge> rows;
    for (const std::vector<Edge>& row : into)
        rows.add(row);
    return rows;
}

void addStates(Program& program, const Draft& draft, const Language& language, const Control& control)
{
    std::vector<Program::Link> links;
    std::vector<Program::Read> reads;
    for (const Draft::State& state : draft.states) {
        control.check();
        links.clear();
        reads.clear();
        for (const Draft::Edge& edge : state.edges) {
            if (edge.label == kEpsilon)
                links.push_back({edge.to, edge.guard});
            else
                reads.push_back({edge.to, edge.label});
        }
        program.forward.links.add(links);
        program.forward.reads.add(reads);
        const StateId id = program.states.add({});
        if (!state.origin)
            continue;
        const PatternId pattern = state.origin->pattern;
        const Tree& tree = language.patterns[pattern].tree;
        program.states[id] = {pattern, !state.finals.empty(), tree.drawing() != nullptr};
        if (!state.finals.empty())
            program.finals[pattern].push_back(id);
    }
    program.backward = {turnedRound(program.forward.links, control),
                        turnedRound(program.forward.reads, control)};
}

} // namespace

Program::Program(const Language& language, Framing framing, const Control& control)
    : finals(language.patterns.size()), framed(framing == Framing::Records)
{
    const Draft draft = preferenceDraft(language, control);
    addColumns(*this, draft);
    addStates(*this, draft, language, control);
    for (const Pattern& pattern : language.patterns) {
        const Lengths lengths = lengthsOf(pattern.tree)[pattern.tree.root];
        fixedLength.push_back(lengths.most == lengths.least ? lengths.most : std::nullopt);
        mayMatchEmpty = mayMatchEmpty || lengths.least == 0;
        longestMatch = longestMatch && lengths.most ? std::max(longestMatch, lengths.most) : std::nullopt;
    }
    if (std::ranges::all_of(fixedLength, [&](const auto& length) { return length == longestMatch; }))
        commonLength = longestMatch.value_or(0);
}

std::optional<std::size_t> Program::restartIn(Bytes bytes) const
{
    const std::size_t earliest =
        longestMatch && *longestMatch < bytes.size() ? bytes.size() - *longestMatch : 0;
    for (std::size_t at = bytes.size(); at > earliest; --at)
        if (isBarrier[bytes[at - 1]])
            return at;
    return earliest > 0 ? std::optional(earliest) : std::nullopt;
}

bool Program::forgets() const
{
    // The bytes that UTF-8 never uses are barriers to nearly every pattern, but texts do not hold them.
    const auto ascii = std::span(isBarrier).first(0x80);
    return (longestMatch && *longestMatch < kKiB) || std::ranges::find(ascii, true) != ascii.end();
}

std::size_t Program::bytes() const
{
    return states.size() * sizeof(State) + 2 * (forward.links.bytes() + forward.reads.bytes()) +
           labels.size() * sizeof(labels.front());
}

} // namespace automata::spans
