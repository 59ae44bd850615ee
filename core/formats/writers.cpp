#include "core/formats/writers.h"

#include "core/algebra/drawing_of.h"
#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <fmt/core.h>
#include <pugixml.hpp>

#include <algorithm>
#include <sstream>
#include <utility>

namespace automata {
namespace {

/// The symbols of an edge, each as UTF-8. None may be among `impossible`.
std::vector<std::string> listedSymbols(const SymbolSet& symbols, const SymbolSet& impossible,
                                       std::string_view format)
{
    constexpr std::size_t kMostSymbols = 2000;
    if (symbols.size() > kMostSymbols)
        throw Error(phrase("An edge reads {}, and {} lists each one. Restrict the alphabet.",
                           counted(symbols.size(), "symbol"), format));
    if (const SymbolSet bad = symbols & impossible; !bad.empty())
        throw Error(phrase("{} cannot hold the symbol U+{:04X}. Restrict the alphabet.", format,
                           static_cast<std::uint32_t>(bad.first())));
    std::vector<std::string> listed;
    for (const SymbolRange& range : symbols.ranges())
        for (Symbol symbol = range.first; symbol <= range.last; ++symbol)
            appendUtf8(listed.emplace_back(), symbol);
    return listed;
}

/// Leaves one initial state at most, and no edge that reads more than one symbol.
void simplifyForJflap(Drawing& drawing)
{
    if (std::ranges::count(drawing.states, true, &Drawing::State::initial) > 1) {
        for (const StateId state : drawing.states.ids())
            if (std::exchange(drawing.states[state].initial, false))
                drawing.edges.push_back({static_cast<StateId>(drawing.states.size()), state, {}});
        drawing.states.push_back({.name = "start", .initial = true});
    }
    for (std::size_t i = 0; i < drawing.edges.size(); ++i) {
        if (const Drawing::Edge edge = drawing.edges[i]; edge.reads.size() > 1) {
            const StateId between = drawing.states.add({fmt::format("q{}", drawing.states.size())});
            drawing.edges[i] = {edge.from, between, {edge.reads.front()}};
            drawing.edges.push_back({between, edge.to, {edge.reads.begin() + 1, edge.reads.end()}});
        }
    }
    placeStates(drawing);
}

void appendPosition(pugi::xml_node node, Point position)
{
    node.append_child("x").text() = fmt::format("{:.1f}", position.x).c_str();
    node.append_child("y").text() = fmt::format("{:.1f}", position.y).c_str();
}

void appendTransitions(pugi::xml_node automaton, const Drawing::Edge& edge)
{
    static const SymbolSet notInXml =
        (SymbolSet(0, 0x1F) | SymbolSet(0xFFFE, 0xFFFF)) - SymbolSet('\t', '\n') - SymbolSet('\r');
    for (const std::string& symbol : edge.reads.empty()
                                         ? std::vector<std::string>(1)
                                         : listedSymbols(edge.reads.front(), notInXml, "JFLAP")) {
        pugi::xml_node transition = automaton.append_child("transition");
        transition.append_child("from").text() = raw(edge.from);
        transition.append_child("to").text() = raw(edge.to);
        if (pugi::xml_node read = transition.append_child("read"); !symbol.empty())
            read.text() = symbol.c_str();
    }
}

} // namespace

std::string jflapText(Drawing drawing)
{
    simplifyForJflap(drawing);
    pugi::xml_document document;
    pugi::xml_node structure = document.append_child("structure");
    structure.append_child("type").text() = "fa";
    pugi::xml_node automaton = structure.append_child("automaton");
    for (const StateId id : drawing.states.ids()) {
        const Drawing::State& state = drawing.states[id];
        pugi::xml_node node = automaton.append_child("state");
        node.append_attribute("id") = raw(id);
        node.append_attribute("name") = state.name.c_str();
        appendPosition(node, *state.position);
        if (!state.label.empty())
            node.append_child("label").text() = state.label.c_str();
        if (state.initial)
            node.append_child("initial");
        if (state.accepting)
            node.append_child("final");
    }
    for (const Drawing::Edge& edge : drawing.edges)
        appendTransitions(automaton, edge);
    for (const Drawing::Note& note : drawing.notes) {
        pugi::xml_node node = automaton.append_child("note");
        node.append_child("text").text() = note.text.c_str();
        appendPosition(node, note.position);
    }
    std::ostringstream stream;
    document.save(stream);
    // pugixml leaves a CR in text as it is, and every reader of XML would turn that into a line feed.
    std::string text;
    for (const char byte : stream.view())
        byte == '\r' ? text.append("&#13;") : text.append(1, byte);
    return text;
}

std::string grailText(const Drawing& drawing, const Control& control)
{
    static const SymbolSet blanks = SymbolSet(0, ' ') | SymbolSet(0x7F);
    const Nfa nfa = buildNfa(drawnLanguage(drawing), NfaKind::Glushkov, Goal::Language, control);
    std::string text = "(START) |- 0\n";
    for (const StateId state : nfa.states())
        for (const Nfa::Edge& edge : nfa.edges[state])
            for (const std::string& symbol : listedSymbols(nfa.symbols(edge.label), blanks, "Grail"))
                text += fmt::format("{} {} {}\n", raw(state), symbol, raw(edge.to));
    for (const StateId state : nfa.states())
        if (nfa.isAccepting(state))
            text += fmt::format("{} -| (FINAL)\n", raw(state));
    return text;
}

} // namespace automata
