#include "core/formats/jflap_labels.h"
#include "core/formats/readers.h"
#include "core/formats/text_file.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"
#include "core/syntax/size_limits.h"

#include <fmt/core.h>
#include <pugixml.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

namespace automata {
namespace {

/// The XML library turns a reference such as &#xD800; into bytes without checking it.
std::string checkedXmlText(std::string text)
{
    if (!isValidUtf8(text))
        throw Error(phrase("\"{}\" refers to a character that does not exist.", printable(text, 40)));
    return text;
}

/// An element's text, joined across comments and CDATA sections.
std::string xmlText(pugi::xml_node element)
{
    std::string text;
    for (const pugi::xml_node child : element.children())
        if (child.type() == pugi::node_pcdata || child.type() == pugi::node_cdata)
            text += child.value();
    return checkedXmlText(std::move(text));
}

std::optional<double> xmlCoordinate(pugi::xml_node element)
{
    constexpr double kFarthest = 1e7;
    const std::string_view text = trimmed(element.child_value());
    double value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc() ||
        !(std::abs(value) <= kFarthest))
        return std::nullopt;
    return value;
}

std::optional<Point> xmlPoint(pugi::xml_node element)
{
    const std::optional<double> x = xmlCoordinate(element.child("x"));
    const std::optional<double> y = xmlCoordinate(element.child("y"));
    return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

[[noreturn]] void refuseJflapType(std::string_view type)
{
    static const std::map<std::string_view, std::string_view> kMachines{
        {"pda", translatable("a pushdown automaton")},  {"turing", translatable("a Turing machine")},
        {"turingbb", translatable("a Turing machine")}, {"mealy", translatable("a Mealy machine")},
        {"moore", translatable("a Moore machine")},     {"grammar", translatable("a grammar")},
        {"lsystem", translatable("an L-system")}};
    if (type.empty())
        throw Error(translated("This JFLAP file does not say its type."));
    const auto machine = kMachines.find(type);
    throw Error(phrase(
        "This JFLAP file holds {} (type \"{}\"). Only finite automata and regular expressions can be opened.",
        machine == kMachines.end() ? translated("something else") : translated(machine->second),
        printable(type, 40)));
}

/// An automaton whose states are known by the ids of a file.
class JflapAutomaton {
public:
    Drawing::State& addState(std::string_view id, std::string name)
    {
        id = trimmed(id);
        if (id.empty())
            throw Error(translated("A state has no id."));
        if (!m_ids.emplace(id, static_cast<StateId>(m_drawing.states.size())).second)
            throw Error(phrase("Two states have the id {}.", printable(id, 40)));
        kImportedStateLimit.check(m_ids.size());
        m_drawing.states.add(
            {.name = checkedXmlText(name.empty() ? fmt::format("q{}", id) : std::move(name))});
        return m_drawing.states.back();
    }

    /// `id` is the element that holds the id.
    Drawing::State& state(pugi::xml_node id) { return m_drawing.states[find(id)]; }

    void addTransition(pugi::xml_node from, pugi::xml_node to, pugi::xml_node label)
    {
        const StateId source = find(from);
        m_labels.add(source, find(to), xmlText(label));
    }

    void addNote(pugi::xml_node text, pugi::xml_node point)
    {
        kImportedStateLimit.check(m_drawing.notes.size() + 1);
        m_drawing.notes.push_back({xmlText(text), xmlPoint(point).value_or(Point{})});
    }

    Source finish(const ParseOptions& defaults) &&
    {
        return std::move(m_labels).finish(std::move(m_drawing), defaults);
    }

private:
    [[nodiscard]] StateId find(pugi::xml_node element) const
    {
        const std::string_view id = trimmed(element.child_value());
        if (id.empty())
            throw Error(translated("A transition or mark does not say which state it belongs to."));
        const auto found = m_ids.find(id);
        if (found == m_ids.end())
            throw Error(
                phrase("The file refers to the state id {}, but no state has it.", printable(id, 40)));
        return found->second;
    }

    Drawing m_drawing;
    /// The keys point into the XML document.
    std::map<std::string_view, StateId> m_ids;
    JflapLabels m_labels;
};

Source readClassicAutomaton(pugi::xml_node root, const ParseOptions& defaults)
{
    const pugi::xml_node body = root.child("automaton").empty() ? root : root.child("automaton");
    JflapAutomaton automaton;
    for (const pugi::xml_node element : body.children("state")) {
        Drawing::State& state =
            automaton.addState(element.attribute("id").value(), element.attribute("name").value());
        state.initial = !element.child("initial").empty();
        state.accepting = !element.child("final").empty();
        state.position = xmlPoint(element);
        state.label = xmlText(element.child("label"));
    }
    for (const pugi::xml_node element : body.children("transition"))
        automaton.addTransition(element.child("from"), element.child("to"), element.child("read"));
    for (const pugi::xml_node element : body.children("note"))
        automaton.addNote(element.child("text"), element);
    return std::move(automaton).finish(defaults);
}

Source readJflapExpression(pugi::xml_node root, const ParseOptions& defaults)
{
    if (root.child("expression").empty())
        throw Error(translated("This JFLAP file is of type \"re\", but has no expression."));
    Rule rule{.options = {
                  .notation = Notation::Textbook, .unit = defaults.unit, .ignoreCase = defaults.ignoreCase}};
    for (const char32_t character : fromUtf8(trimmed(xmlText(root.child("expression"))))) {
        if (character == '\\' || character == U'Σ') // Plain symbols to JFLAP.
            rule.text += '\\';
        appendUtf8(rule.text, character);
    }
    return {.rules = {std::move(rule)}};
}

/// JFLAP 8 saves a state's label as a note, which only its place ties to the state.
void readVersion8Layout(const pugi::xml_document& document, JflapAutomaton& automaton)
{
    const auto map = [&](std::string_view name) {
        return document.find_node([&](pugi::xml_node node) { return node.name() == name; });
    };
    std::map<std::pair<double, double>, Drawing::State*> stateAt;
    for (const pugi::xml_node entry : map("state_point_map").children("state_point")) {
        Drawing::State& state = automaton.state(entry.child("state"));
        state.position = xmlPoint(entry.child("point"));
        if (state.position)
            stateAt[{state.position->x, state.position->y}] = &state;
    }
    for (const pugi::xml_node note : map("state_label_map").children("note")) {
        const Point point = xmlPoint(note.child("point")).value_or(Point{});
        if (const auto found = stateAt.find({point.x, point.y}); found != stateAt.end())
            found->second->label = xmlText(note.child("value"));
        else
            automaton.addNote(note.child("value"), note.child("point"));
    }
    for (const pugi::xml_node note : map("note_map").children("note"))
        automaton.addNote(note.child("value"), note.child("point"));
}

Source readVersion8(const pugi::xml_document& document, const ParseOptions& defaults)
{
    const auto typeOf = [](pugi::xml_node node) { return std::string_view(node.attribute("type").value()); };
    const pugi::xml_node fsa = document.find_node([&](pugi::xml_node node) { return typeOf(node) == "fsa"; });
    if (fsa.empty())
        refuseJflapType(typeOf(document.find_node([&](pugi::xml_node node) {
            return !typeOf(node).empty() && !typeOf(node).ends_with("_panel") &&
                   !typeOf(node).ends_with("_graph");
        })));
    const auto part = [&](const char* type) {
        return fsa.find_child_by_attribute("structure", "type", type);
    };

    JflapAutomaton automaton;
    for (const pugi::xml_node element : part("state_set").children("state"))
        automaton.addState(element.child_value("id"), xmlText(element.child("name")));
    for (const pugi::xml_node element : part("start_state").children("state"))
        if (!element.child("id").empty())
            automaton.state(element.child("id")).initial = true;
    for (const pugi::xml_node element : part("final_states").children("state"))
        automaton.state(element.child("id")).accepting = true;
    for (const pugi::xml_node element : part("transition_set").children())
        if (element.type() == pugi::node_element)
            automaton.addTransition(element.child("from").child("id"), element.child("to").child("id"),
                                    element.child("input"));
    readVersion8Layout(document, automaton);
    return std::move(automaton).finish(defaults);
}

/// Counts tags in the bare text, which is much quicker than building the document.
void refuseOversizedXml(std::string_view text)
{
    const auto count = [text](std::string_view tag) {
        std::size_t found = 0;
        for (std::size_t at = text.find(tag); at != std::string_view::npos; at = text.find(tag, at + 1))
            ++found;
        return found;
    };
    kImportedStateLimit.check(count("<state "));
    kImportedEdgeLimit.check(count("<transition>") + count("<fsa_trans>"));
    kXmlMarkupLimit.check(count("<") + count("="));
}

/// The library never expands a declared entity, opens another file or recurses.
void parseXml(std::string_view text, pugi::xml_document& document)
{
    refuseOversizedXml(text);
    if (!isValidUtf8(text))
        for (TextLines lines(text); const std::optional<TextLine> line = lines.next();)
            line->requireUtf8();
    const pugi::xml_parse_result result = document.load_buffer(
        text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_doctype,
        pugi::encoding_utf8);
    if (!result) {
        const std::size_t breaks = std::ranges::count(text.substr(0, result.offset), '\n');
        TextLine{.number = breaks + 1}.fail(
            phrase("The XML is damaged or cut short ({}).", result.description()));
    }
    for (const pugi::xml_node node : document.children())
        if (node.type() == pugi::node_doctype &&
            std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos)
            throw Error(
                translated("It declares XML entities. JFLAP writes none, and they are not expanded here."));
}

} // namespace

bool isJflap(std::string_view text)
{
    text = trimmed(text);
    if (text.starts_with("<?xml version") || text.starts_with("<structure type="))
        return true;
    return text.starts_with('<') && text.find("<structure") != std::string_view::npos &&
           text.find("</type>") != std::string_view::npos;
}

Source readJflap(std::string_view text, const ParseOptions& defaults)
{
    pugi::xml_document document;
    parseXml(text, document);
    const pugi::xml_node root = document.child("structure");
    if (root.empty())
        throw Error(translated("It is XML, but not a JFLAP file: it has no <structure>."));
    if (root.child("type").empty())
        return readVersion8(document, defaults);
    const std::string_view type = trimmed(root.child_value("type"));
    if (type == "re")
        return readJflapExpression(root, defaults);
    if (type != "fa")
        refuseJflapType(type);
    return readClassicAutomaton(root, defaults);
}

} // namespace automata
