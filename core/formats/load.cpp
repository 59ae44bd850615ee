#include "core/formats/source.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/syntax/named_classes.h"
#include "core/syntax/size_limits.h"

#include <algorithm>
#include <tuple>

namespace automata {
namespace {

bool readsOnlyAscii(const Drawing& drawing)
{
    for (const Drawing::Edge& edge : drawing.edges)
        for (const SymbolSet& symbols : edge.reads)
            if (!symbols.empty() && symbols.ranges().back().last >= 0x80)
                return false;
    return true;
}

Tree treeOfDrawing(std::shared_ptr<const Drawing> drawing, const ParseOptions& options)
{
    kImportedStateLimit.check(drawing->states.size());
    kImportedEdgeLimit.check(drawing->edges.size());
    Tree tree;
    // A drawing is over characters, which only ASCII shares with bytes.
    tree.unit = options.unit == Unit::Byte && readsOnlyAscii(*drawing) ? Unit::Byte : Unit::Character;
    if (options.ignoreCase) {
        auto folded = std::make_shared<Drawing>(*drawing);
        for (Drawing::Edge& edge : folded->edges)
            for (SymbolSet& symbols : edge.reads)
                symbols = withOtherCases(symbols, tree.unit);
        drawing = std::move(folded);
    }
    tree.root = tree.nodes.add({.kind = Node::Kind::Automaton, .drawing = std::move(drawing)});
    return tree;
}

/// PCRE rules over bytes come in published sets, so one bad rule does not stop the others.
bool isSkippable(const Rule& rule, const SyntaxError& error)
{
    return rule.line != 0 && (error.kind == SyntaxError::Kind::NotRegular ||
                              (rule.options.pcre && rule.options.unit == Unit::Byte));
}

SyntaxError placedInSource(const SyntaxError& error, const Rule& rule, std::size_t index)
{
    const std::string message =
        rule.line == 0 ? error.what() : phrase("Line {}: {}", rule.line, error.what());
    SyntaxError placed(error.kind, message, error.where, error.construct);
    placed.text = rule.text;
    placed.pattern = static_cast<PatternId>(index);
    return placed;
}

SymbolSet alphabetOf(std::string_view text, Unit unit)
{
    if (unit == Unit::Character && !isValidUtf8(text))
        throw Error(translated("The alphabet is not valid UTF-8."));
    std::vector<SymbolRange> ranges;
    for (const Symbol symbol : symbolsOf(text, unit))
        ranges.push_back({symbol, symbol});
    return SymbolSet(std::move(ranges));
}

/// Holds the patterns of one source to the limits that they share.
class SetSize {
public:
    void add(const Tree& tree)
    {
        m_symbols += expandedSize(tree);
        for (const Node& node : tree.nodes)
            m_ranges += node.symbols.ranges().size();
        kTotalSizeLimit.check(m_symbols);
        kRangeLimit.check(m_ranges);
    }

private:
    std::size_t m_symbols = 0;
    std::size_t m_ranges = 0;
};

/// Keeping trees costs several times more than making them, so a long source is measured before any is kept.
void refuseEarlyIfTooLarge(const Source& source, const Control& control)
{
    std::size_t length = 0;
    for (const Rule& rule : source.rules)
        length += rule.enabled ? rule.text.size() : 0;
    kTotalLengthLimit.check(length);
    if (length <= kPatternLengthLimit.most)
        return;
    SetSize size;
    for (const Rule& rule : source.rules) {
        control.check();
        try {
            if (rule.enabled)
                size.add(parse(rule.text, rule.options));
        } catch (const SyntaxError& error) {
            if (!isSkippable(rule, error))
                return;
        }
    }
}

} // namespace

Language load(const Source& source, const Control& control)
{
    kRuleLimit.check(source.rules.size());
    refuseEarlyIfTooLarge(source, control);
    Language language{.skipped = source.skipped, .notices = source.notices};
    SetSize size;
    std::optional<SyntaxError> firstSkipped;
    for (std::size_t index = 0; index < source.rules.size(); ++index) {
        const Rule& rule = source.rules[index];
        if (!rule.enabled)
            continue;
        control.check();
        try {
            Tree tree =
                rule.drawing ? treeOfDrawing(rule.drawing, rule.options) : parse(rule.text, rule.options);
            size.add(tree);
            language.patterns.add({rule.name, rule.drawing ? "" : rule.text, std::move(tree)});
        } catch (const SyntaxError& error) {
            if (!isSkippable(rule, error))
                throw placedInSource(error, rule, index);
            if (!firstSkipped)
                firstSkipped = placedInSource(error, rule, index);
            language.skipped.push_back(
                {rule.line, error.construct.empty() ? error.what() : error.construct, rule.name});
        }
    }
    if (language.patterns.empty() && firstSkipped)
        throw SyntaxError(*firstSkipped);
    std::ranges::sort(language.skipped, {},
                      [](const SkippedPattern& skip) { return std::tie(skip.line, skip.reason); });
    if (source.alphabet && !source.alphabet->empty())
        language.alphabet = alphabetOf(*source.alphabet, language.unit());
    return language;
}

} // namespace automata
