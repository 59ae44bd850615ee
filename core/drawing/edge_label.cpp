#include "core/drawing/edge_label.h"

#include "core/algebra/expression.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"
#include "core/syntax/parse.h"
#include "core/view/labels.h"

#include <algorithm>
#include <set>

namespace automata {
namespace {

/// Alone these are symbols. Among others they are more likely a regular expression typed by mistake.
constexpr std::u32string_view kLabelOperators = U"|+*?()-";

bool holdsSymbol(std::u32string_view symbols, Symbol symbol)
{
    return symbols.find(symbol) != std::u32string_view::npos;
}

class LabelReader {
public:
    explicit LabelReader(std::string_view text) : m_text(fromUtf8(text)) {}

    std::vector<Reads> edges()
    {
        std::erase_if(m_text, [](Symbol symbol) { return symbol == U'\r' || symbol == U'\n'; });
        const std::size_t first = m_text.find_first_not_of(U" \t");
        if (first == std::u32string::npos)
            return {Reads()};
        if (first == m_text.find_last_not_of(U" \t") && holdsSymbol(U",[]\\", m_text[first]))
            return {Reads{SymbolSet(m_text[first])}};
        std::vector<Reads> all;
        std::set<Reads> seen;
        for (; m_at <= m_text.size(); ++m_at)
            if (Reads reads = edge(); seen.insert(reads).second)
                all.push_back(std::move(reads));
        return all;
    }

private:
    Reads edge()
    {
        Reads reads;
        bool epsilon = false;
        std::optional<Symbol> sign;
        while (m_at < m_text.size() && m_text[m_at] != U',') {
            const Symbol symbol = m_text[m_at];
            if (holdsSymbol(kLabelOperators, symbol))
                sign = symbol;
            epsilon = epsilon || holdsSymbol(U"ελϵ", symbol);
            if (holdsSymbol(U" \tελϵ", symbol))
                ++m_at;
            else
                reads.push_back(symbols());
        }
        if (reads.empty() && !epsilon)
            throw Error(translated(
                "A comma needs a symbol on each side. Write ε for the empty word, or \\, for a comma."));
        if (sign && reads.size() + (epsilon ? 1 : 0) > 1)
            throw Error(
                sign == U'-'
                    ? translated("A range goes in brackets, as in [a-z]. For the symbol - itself, write \\-.")
                    : phrase("An edge holds symbols, not an expression: write a,b for a or b. For the symbol "
                             "{0} itself, write \\{0}.",
                             toUtf8({&*sign, 1})));
        return reads;
    }

    SymbolSet symbols()
    {
        const Symbol symbol = m_text[m_at++];
        switch (symbol) {
        case U'Σ': return SymbolSet::all(Unit::Character);
        case U'∅': return {};
        case U'␣': return SymbolSet(U' ');
        case U'[': return parsedUpTo(endOfClass());
        case U']': throw Error(translated("This ] closes no class. For the symbol itself, write \\]."));
        case U'\\': return escape();
        default: return SymbolSet(symbol);
        }
    }

    SymbolSet escape()
    {
        if (m_at == m_text.size())
            throw Error(translated("The label ends in a backslash. For the symbol itself, write \\\\."));
        const Symbol letter = m_text[m_at];
        if (!SymbolSet::word().contains(letter))
            return SymbolSet(m_text[m_at++]);
        if (!holdsSymbol(U"xpP", letter))
            return parsedUpTo(m_at + 1);
        if (m_at + 1 < m_text.size() && m_text[m_at + 1] == U'{')
            return parsedUpTo(std::min(m_text.find(U'}', m_at), m_text.size()) + 1);
        return parsedUpTo(m_at + (letter == U'x' ? 3 : 2));
    }

    [[nodiscard]] std::size_t endOfClass() const
    {
        const std::size_t first = m_at + (m_text.compare(m_at, 1, U"^") == 0 ? 1 : 0);
        for (std::size_t at = first; at < m_text.size(); ++at) {
            if (m_text[at] == U'\\')
                ++at;
            else if (m_text.compare(at, 2, U"[:") == 0 && m_text.find(U":]", at) != std::u32string::npos)
                at = m_text.find(U":]", at) + 1;
            else if (m_text[at] == U']' && at > first)
                return at + 1;
        }
        throw Error(translated(
            "This [ is never closed. A class looks like [a-z]; for the symbol itself, write \\[."));
    }

    /// The class or escape that started one symbol back, as the perl notation reads it.
    SymbolSet parsedUpTo(std::size_t end)
    {
        const std::string pattern = toUtf8(m_text.substr(m_at - 1, end - m_at + 1));
        m_at = std::min(end, m_text.size());
        const Tree tree = parse(pattern);
        if (tree.nodes[tree.root].kind != Node::Kind::Symbols)
            throw Error(phrase("{} is not a symbol or a class.", printable(pattern, 20)));
        return tree.nodes[tree.root].symbols;
    }

    std::u32string m_text;
    std::size_t m_at = 0;
};

std::string symbolsText(const SymbolSet& symbols, bool alone, LabelUse use)
{
    const SymbolSet all = SymbolSet::all(Unit::Character);
    if (symbols.size() == 1) {
        const Symbol symbol = symbols.first();
        const bool special =
            holdsSymbol(U",[]\\λϵ␣", symbol) || (!alone && holdsSymbol(kLabelOperators, symbol));
        return (special ? "\\" : "") + symbolLabel(symbol, Unit::Character);
    }
    if (symbols.empty() || symbols == all || (use == LabelUse::Showing && symbols.size() > 2))
        return setLabel(symbols, all, Unit::Character);
    const std::string pattern = classPattern(symbols, Unit::Character);
    return pattern == "." ? "[^\\n]" : pattern;
}

std::string readsText(const Reads& reads, LabelUse use)
{
    std::string text(reads.empty() ? kEpsilonLabel : "");
    for (const SymbolSet& symbols : reads)
        text += symbolsText(symbols, reads.size() == 1, use);
    return text;
}

} // namespace

std::vector<Reads> readEdgeLabel(std::string_view text)
{
    return LabelReader(text).edges();
}

std::string exactLabel(const Reads& reads)
{
    return readsText(reads, LabelUse::Editing);
}

std::string joinedLabel(std::span<const Reads> edges, LabelUse use)
{
    constexpr std::size_t kMostSpelledOut = 3;
    constexpr std::size_t kMostShown = 32;
    std::string text;
    const auto append = [&](const Reads& reads) {
        text += (text.empty() ? "" : ",") + readsText(reads, use);
    };
    for (const Reads& reads : edges) {
        if (reads.size() != 1 || reads.front().empty() || reads.front().size() > kMostSpelledOut) {
            append(reads);
            continue;
        }
        for (const SymbolRange& range : reads.front().ranges())
            for (Symbol symbol = range.first; symbol <= range.last; ++symbol)
                append({SymbolSet(symbol)});
    }
    return use == LabelUse::Showing ? printable(text, kMostShown) : text;
}

} // namespace automata
