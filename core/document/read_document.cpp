#include "core/document/document_file.h"
#include "core/document/fields.h"
#include "core/drawing/edits.h"
#include "core/formats/readers.h"
#include "core/formats/text_file.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/format.h>

#include <utility>

namespace automata {
namespace {

void checkVersion(Fields& fields)
{
    if (fields.text("format") != kDocumentFormat)
        throw Error(phrase("This is not a document of Automata Explorer: it lacks \"format\": \"{}\".",
                           kDocumentFormat));
    fields.require("version");
    const std::size_t version = fields.count("version");
    if (version == 0)
        throw Error(phrase("\"{}\" is 0, but versions start at 1.", fields.pathOf("version")));
    if (version > kDocumentVersion)
        throw Error(phrase("This document is of version {}, and this program reads up to version {}. "
                           "Open it with a newer Automata Explorer.",
                           version, kDocumentVersion));
}

void readEdges(Fields& fields, Drawing& drawing, std::size_t& ranges)
{
    const auto end = [&](const char* key) {
        fields.require(key);
        const std::size_t state = fields.count(key);
        if (state >= drawing.states.size())
            throw Error(phrase("\"{}\" is {}, but the drawing has {}, numbered from 0.", fields.pathOf(key),
                               state, counted(drawing.states.size(), "state")));
        return static_cast<StateId>(state);
    };
    const Link link{end("from"), end("to")};
    fields.require("reads");
    const std::string label = fields.text("reads");
    try {
        kPatternLengthLimit.check(label.size());
        for (Reads& reads : readEdgeLabel(label)) {
            for (const SymbolSet& symbols : reads)
                kRangeLimit.check(ranges += symbols.ranges().size());
            drawing.edges.push_back({link.first, link.second, std::move(reads)});
        }
    } catch (const Error& error) {
        throw Error(phrase("\"{}\" cannot be read. {}", fields.pathOf("reads"), error.what()));
    }
    kImportedEdgeLimit.check(drawing.edges.size());
}

Drawing readDrawing(Fields& fields)
{
    Drawing drawing;
    std::size_t ranges = 0;
    fields.list("states", [&](Fields& state) {
        drawing.states.push_back({state.text("name"), state.flag("initial"), state.flag("accepting"),
                                  state.point(), state.text("remark")});
        kImportedStateLimit.check(drawing.states.size());
    });
    fields.list("edges", [&](Fields& edge) { readEdges(edge, drawing, ranges); });
    fields.list("notes", [&](Fields& note) {
        drawing.notes.push_back({note.text("text"), note.point().value_or(Point())});
    });
    return drawing;
}

Rule readRule(Fields& fields, const std::shared_ptr<const Drawing>& inEditor)
{
    Rule rule{.text = fields.text("text"),
              .name = fields.text("name"),
              .line = fields.count("line"),
              .enabled = !fields.flag("off")};
    const DocumentJson* automaton = fields.find("automaton");
    if (automaton == nullptr)
        fields.require("text");
    else if (fields.find("text") != nullptr)
        throw Error(phrase("\"{}\" and \"automaton\" cannot both be given.", fields.pathOf("text")));
    else if (*automaton == "drawing")
        rule.drawing = inEditor;
    else
        fields.object("automaton", [&](Fields& drawn) {
            rule.drawing = std::make_shared<const Drawing>(readDrawing(drawn));
        });
    rule.options.notation = fields.choice<Notation>("syntax").value_or(Notation::Perl);
    rule.options.unit = fields.flag("bytes") ? Unit::Byte : Unit::Character;
    for (const auto& [key, flag] : kPatternFlags)
        rule.options.*flag = fields.flag(key);
    return rule;
}

Source readRules(Fields& fields, const std::shared_ptr<const Drawing>& inEditor)
{
    Source source;
    fields.list("patterns", [&](Fields& pattern) { addRule(source, readRule(pattern, inEditor)); });
    if (fields.find("alphabet") != nullptr)
        source.alphabet = fields.text("alphabet");
    return source;
}

void readContent(Fields& fields, Document& document)
{
    document.title = fields.text("title");
    document.notes = fields.text("notes");
    fields.object("drawing", [&](Fields& drawn) { document.drawing = readDrawing(drawn); });
    requireEditable(document.drawing);
    const auto inEditor = std::make_shared<const Drawing>(document.drawing);
    document.source = readRules(fields, inEditor);
    fields.object("set_aside", [&](Fields& aside) { document.setAside = readRules(aside, inEditor); });
    AnalysisOptions& options = document.options;
    options.search = fields.flag("search");
    options.nfa = fields.choice<NfaKind>("nfa").value_or(options.nfa);
    options.construction = fields.choice<Construction>("construction").value_or(options.construction);
    fields.list("tests", [&](Fields& test) {
        test.require("word");
        document.tests.push_back({test.text("word"), test.choice<Expectation>("expect")});
    });
    fields.object("compare", [&](Fields& other) {
        document.comparedWith = other.text("text");
        document.comparedNotation = other.choice<Notation>("syntax").value_or(Notation::Perl);
    });
    fields.object("view", [&](Fields& view) {
        if (view.find("page") != nullptr)
            document.page = view.text("page");
        document.stage = view.choice<Stage>("stage").value_or(document.stage);
        document.word = view.text("word");
        document.matchMode = view.choice<Mode>("mode");
    });
}

/// An unknown key may be a slip of the hand, so it gets a notice, once.
void keepUnknown(DocumentJson outer, const DocumentJson& inner, Document& document)
{
    std::vector<std::string> names;
    for (const DocumentJson* unknown : {&std::as_const(outer), &inner})
        for (const auto& entry : unknown->items())
            if (entry.key() != kUnreadKey)
                names.push_back(entry.key());
    if (!names.empty())
        document.source.notices.push_back(
            phrase("The document has keys that mean nothing here, and are only kept: {}.",
                   printable(fmt::format("{}", fmt::join(names, ", ")))));
    if (!inner.empty()) {
        DocumentJson& unread = outer[kUnreadKey];
        if (!unread.is_null() && !unread.is_object())
            unread = {{kUnreadKey, unread}};
        unread.update(inner);
    }
    document.unknownKeys = outer.empty() ? "" : outer.dump();
}

} // namespace

bool isDocument(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first != std::string_view::npos && text[first] == '{' &&
           text.find("\"format\"") != std::string_view::npos &&
           text.find(fmt::format("\"{}\"", kDocumentFormat)) != std::string_view::npos;
}

bool isDocumentFile(const std::filesystem::path& path)
{
    if (path.extension() == kDocumentExtension)
        return true;
    try {
        std::error_code ignored;
        return std::filesystem::is_regular_file(path, ignored) &&
               isDocument(decodeText(readFileStart(path, 64 * kKiB)));
    } catch (const Error&) {
        return false;
    }
}

Document readDocumentText(std::string_view text)
{
    const DocumentJson json = parseDocumentJson(text);
    DocumentJson unread = DocumentJson::object();
    Fields fields(json, "", unread);
    checkVersion(fields);
    Document document;
    readContent(fields, document);
    keepUnknown(fields.rest(), unread, document);
    return document;
}

Document readDocument(const std::filesystem::path& path)
{
    try {
        return readDocumentText(readTextFile(path));
    } catch (const Error& error) {
        throw Error(fmt::format("{}: {}", printable(path.string()), error.what()));
    }
}

} // namespace automata
