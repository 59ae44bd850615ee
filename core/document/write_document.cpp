#include "core/document/document_file.h"
#include "core/document/vocabulary.h"
#include "core/drawing/edge_label.h"
#include "core/support/utf8.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace automata {
namespace {

DocumentJson textJson(std::string_view text)
{
    if (isValidUtf8(text))
        return text;
    std::string digits;
    for (const char byte : text)
        digits += fmt::format("{:02x}", static_cast<unsigned char>(byte));
    return {{"hex", digits}};
}

DocumentJson linesJson(std::string_view text)
{
    DocumentJson lines = DocumentJson::array();
    for (std::size_t at = 0, end = 0; at <= text.size(); at = end + 1) {
        end = std::min(text.find('\n', at), text.size());
        lines.push_back(textJson(text.substr(at, end - at)));
    }
    return lines;
}

// A value that is the default is left out.

void putText(DocumentJson& object, const char* key, std::string_view text)
{
    if (!text.empty())
        object[key] = textJson(text);
}

void putFlag(DocumentJson& object, const char* key, bool flag)
{
    if (flag)
        object[key] = true;
}

template <class Enum>
void putChoice(DocumentJson& object, const char* key, Enum value, Enum usual)
{
    if (value != usual)
        object[key] = nameOf(value);
}

void putPoint(DocumentJson& object, Point point)
{
    for (const auto& [key, value] : {std::pair("x", point.x), std::pair("y", point.y)})
        object[key] = value == std::round(value) && std::abs(value) < 1e15 ? DocumentJson(std::llround(value))
                                                                           : DocumentJson(value);
}

DocumentJson drawingJson(const Drawing& drawing)
{
    DocumentJson json{{"states", DocumentJson::array()}};
    for (const Drawing::State& state : drawing.states) {
        DocumentJson entry{{"name", textJson(state.name)}};
        putFlag(entry, "initial", state.initial);
        putFlag(entry, "accepting", state.accepting);
        if (state.position)
            putPoint(entry, *state.position);
        putText(entry, "remark", state.label);
        json["states"].push_back(std::move(entry));
    }
    for (const Drawing::Edge& edge : drawing.edges)
        json["edges"].push_back(
            {{"from", raw(edge.from)}, {"to", raw(edge.to)}, {"reads", exactLabel(edge.reads)}});
    for (const Drawing::Note& note : drawing.notes) {
        DocumentJson entry{{"text", textJson(note.text)}};
        putPoint(entry, note.position);
        json["notes"].push_back(std::move(entry));
    }
    return json;
}

DocumentJson ruleJson(const Rule& rule, const Drawing& inEditor)
{
    DocumentJson json;
    if (rule.drawing)
        json["automaton"] = *rule.drawing == inEditor ? DocumentJson("drawing") : drawingJson(*rule.drawing);
    else
        json["text"] = textJson(rule.text);
    putText(json, "name", rule.name);
    putChoice(json, "syntax", rule.options.notation, Notation::Perl);
    putFlag(json, "bytes", rule.options.unit == Unit::Byte);
    for (const auto& [key, flag] : kPatternFlags)
        putFlag(json, key, rule.options.*flag);
    putFlag(json, "off", !rule.enabled);
    if (rule.line != 0)
        json["line"] = rule.line;
    return json;
}

void putSource(DocumentJson& object, const Source& source, const Drawing& inEditor)
{
    object["patterns"] = DocumentJson::array();
    for (const Rule& rule : source.rules)
        object["patterns"].push_back(ruleJson(rule, inEditor));
    if (source.alphabet)
        object["alphabet"] = textJson(*source.alphabet);
}

/// A list has an entry a line, and so has an object that holds a list or an object; any other is one line.
void appendJson(std::string& text, const DocumentJson& json, std::size_t depth)
{
    if (!json.is_structured() || json.empty()) {
        text += json.dump();
        return;
    }
    const bool flat = json.is_object() && std::ranges::none_of(json, &DocumentJson::is_structured);
    const std::string margin = flat ? "" : "\n" + std::string(2 * depth, ' ');
    text += json.is_array() ? '[' : '{';
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        if (entry != json.begin())
            text += flat ? ", " : ",";
        text += flat ? "" : margin + "  ";
        if (json.is_object())
            text += DocumentJson(entry.key()).dump() + ": ";
        appendJson(text, *entry, depth + 1);
    }
    text += margin + (json.is_array() ? ']' : '}');
}

} // namespace

std::string documentText(const Document& document)
{
    const Document usual;
    DocumentJson json{{"format", kDocumentFormat}, {"version", kDocumentVersion}};
    putText(json, "title", document.title);
    if (!document.notes.empty())
        json["notes"] = linesJson(document.notes);
    putSource(json, document.source, document.drawing);
    if (!document.setAside.rules.empty())
        putSource(json["set_aside"], document.setAside, document.drawing);
    putFlag(json, "search", document.options.search);
    putChoice(json, "nfa", document.options.nfa, usual.options.nfa);
    putChoice(json, "construction", document.options.construction, usual.options.construction);
    if (document.drawing != usual.drawing)
        json["drawing"] = drawingJson(document.drawing);
    for (const TestWord& test : document.tests) {
        DocumentJson entry{{"word", textJson(test.word)}};
        if (test.expected)
            entry["expect"] = nameOf(*test.expected);
        json["tests"].push_back(std::move(entry));
    }
    if (!document.comparedWith.empty() || document.comparedNotation != usual.comparedNotation) {
        json["compare"] = {{"text", textJson(document.comparedWith)}};
        putChoice(json["compare"], "syntax", document.comparedNotation, usual.comparedNotation);
    }
    json["view"] = {{"page", textJson(document.page)}, {"stage", nameOf(document.stage)}};
    putText(json["view"], "word", document.word);
    if (document.matchMode)
        json["view"]["mode"] = nameOf(*document.matchMode);
    if (!document.unknownKeys.empty())
        json.update(DocumentJson::parse(document.unknownKeys));
    std::string text;
    appendJson(text, json, 0);
    return text + "\n";
}

} // namespace automata
