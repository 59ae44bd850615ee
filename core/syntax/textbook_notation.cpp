#include "core/support/translation.h"
#include "core/syntax/named_classes.h"
#include "core/syntax/notations.h"
#include "core/syntax/pattern_cursor.h"
#include "core/syntax/tree_builder.h"

#include <algorithm>

namespace automata {
namespace {

class TextbookParser {
public:
    TextbookParser(std::string_view text, const ParseOptions& options)
        : m_cursor(text), m_options(options), m_builder(options.unit, text.size())
    {
    }

    Tree run() &&
    {
        while (!m_cursor.done())
            if (m_cursor.takeWhile(kPatternSpaces).empty() && !m_cursor.take("\u00A0") && !readOperator())
                readOperand();
        refuseOpenOperator();
        return std::move(m_builder).finish(m_cursor.at());
    }

private:
    bool readOperator()
    {
        const std::size_t begin = m_cursor.at();
        if (m_cursor.takeAny({"+", "|", "∪"})) {
            openOperator(m_cursor.since(begin));
            m_builder.alternate(m_cursor.since(begin));
        } else if (m_cursor.takeAny({"·", "⋅", "∘"})) {
            openOperator(m_cursor.since(begin));
        } else if (m_cursor.takeAny({"*", "∗"})) {
            refuseOpenOperator();
            m_builder.repeat({0, kUnbounded}, m_cursor.since(begin));
        } else if (m_cursor.take("⁺")) {
            refuseOpenOperator();
            m_builder.repeat({1, kUnbounded}, m_cursor.since(begin));
        } else if (m_cursor.take(")")) {
            refuseOpenOperator();
            m_builder.closeGroup(m_cursor.since(begin));
        } else {
            return false;
        }
        return true;
    }

    void readOperand()
    {
        const std::size_t begin = m_cursor.at();
        m_openOperator.reset();
        if (m_cursor.take("("))
            m_builder.openGroup(m_cursor.since(begin));
        else if (m_cursor.takeAny({"ε", "ϵ", "λ", "!"}))
            m_builder.addEmpty(m_cursor.since(begin));
        else if (m_cursor.take("∅"))
            m_builder.addSymbols({}, m_cursor.since(begin));
        else if (m_cursor.take("Σ"))
            m_builder.addSymbols(SymbolSet::all(m_options.unit), m_cursor.since(begin));
        else
            readCharacter();
    }

    /// Over bytes a character is a group of its bytes, so that a star repeats all of it.
    void readCharacter()
    {
        const std::size_t begin = m_cursor.at();
        if (m_cursor.take("\\") && m_cursor.done())
            failMalformed(m_cursor.since(begin),
                          translated("The pattern ends in a backslash. Write \\\\ to match one."));
        const std::u32string character(1, m_cursor.takeSymbol(Unit::Character));
        const Span span = m_cursor.since(begin);
        const std::u32string symbols = symbolsOf(textOf(character, Unit::Character), m_options.unit);
        if (symbols.size() > 1)
            m_builder.openGroup(span);
        for (const Symbol symbol : symbols) {
            const SymbolSet set(symbol);
            m_builder.addSymbols(m_options.ignoreCase ? withOtherCases(set, m_options.unit) : set, span);
        }
        if (symbols.size() > 1)
            m_builder.closeGroup(span);
    }

    void openOperator(Span span)
    {
        refuseOpenOperator();
        m_openOperator = span;
        if (!m_builder.hasOperand())
            refuseOpenOperator();
    }

    void refuseOpenOperator() const
    {
        if (m_openOperator)
            failMalformed(*m_openOperator,
                          translated("This operator needs an expression on both sides. In textbook "
                                     "notation + is union, and the empty word is ε."));
    }

    PatternCursor m_cursor;
    ParseOptions m_options;
    TreeBuilder m_builder;
    /// A binary operator that still waits for its right side.
    std::optional<Span> m_openOperator;
};

} // namespace

Tree parseTextbook(std::string_view text, const ParseOptions& options)
{
    return TextbookParser(text, options).run();
}

bool looksLikeUnion(std::string_view text)
{
    // Whoever writes any of these knows the perl notation.
    if (text.find('+') == std::string_view::npos ||
        text.find_first_of("\\[]{}?.^$|") != std::string_view::npos)
        return false;
    try {
        const Tree tree = parse(text, {.notation = Notation::Textbook});
        // In a+b or ab+c alone, one or more is as likely. A bracketed union, a star, ε or a spaced + tips it.
        return text.find(" + ") != std::string_view::npos ||
               std::ranges::any_of(tree.nodes, [&](const Node& node) {
                   if (node.kind == Node::Kind::Union)
                       return text[node.span.begin] == '(' || text[node.span.end - 1] == ')';
                   return node.kind == Node::Kind::Repeat ||
                          (node.kind == Node::Kind::Empty && text[node.span.begin] != '!');
               });
    } catch (const SyntaxError&) {
        return false;
    }
}

} // namespace automata
