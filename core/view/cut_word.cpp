#include "core/view/cut_word.h"

#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/view/labels.h"

#include <fmt/core.h>

#include <charconv>

namespace automata {
namespace {

constexpr std::u32string_view kEscapeLetters = U"|\\nrt";
constexpr std::u32string_view kEscapedSymbols = U"|\\\n\r\t";

/// The symbol that the text starts with, and how much of the text spells it.
std::pair<Symbol, std::size_t> firstSymbol(std::u32string_view text)
{
    if (text.front() != U'\\' || text.size() < 2)
        return {text.front(), 1};
    if (const auto at = kEscapeLetters.find(text[1]); at != std::u32string_view::npos)
        return {kEscapedSymbols[at], 2};
    if (text[1] == U'x' && text.size() >= 4 && text[2] < 0x80 && text[3] < 0x80) {
        const std::array digits{static_cast<char>(text[2]), static_cast<char>(text[3])};
        std::uint32_t code = 0;
        if (std::from_chars(digits.data(), digits.data() + 2, code, 16).ptr == digits.data() + 2)
            return {code, 4};
    }
    return {text.front(), 1};
}

std::string mappingName(MappingId id)
{
    return id == kNoMapping ? "f?" : subscripted("f", raw(id));
}

/// Walks the SFA as far as it was built, and from there moves every state through the DFA.
std::pair<MappingId, Mapping> runPiece(const Sfa& sfa, std::u32string_view piece, const Control& control)
{
    const Alphabet& alphabet = *sfa.dfa().alphabet;
    std::vector<ClassId> classes;
    for (const Symbol symbol : piece) {
        const auto id = alphabet.classOf(symbol);
        if (!id)
            throw Error(phrase("{} is not in the alphabet.", symbolLabel(symbol, alphabet.unit())));
        classes.push_back(*id);
    }
    MappingId state = kIdentity;
    auto symbol = classes.begin();
    for (; symbol != classes.end() && sfa.next(state, *symbol) != kNoMapping; ++symbol)
        state = sfa.next(state, *symbol);
    Mapping mapping = sfa.mapping(state);
    for (; symbol != classes.end(); ++symbol) {
        control.check();
        state = kNoMapping;
        for (StateId& image : mapping)
            image = sfa.dfa().next(image, *symbol);
    }
    return {state, std::move(mapping)};
}

} // namespace

CutWord readCutWord(std::string_view text, Unit unit)
{
    const std::u32string typed = symbolsOf(text, unit);
    CutWord word;
    for (std::u32string_view rest = typed; !rest.empty();) {
        const auto [symbol, length] = firstSymbol(rest);
        if (rest.front() == U'|')
            word.cuts.insert(word.symbols.size());
        else
            word.symbols += symbol;
        rest.remove_prefix(length);
    }
    word.cuts.erase(0);
    word.cuts.erase(word.symbols.size());
    return word;
}

std::string typedText(const CutWord& word, Unit unit)
{
    std::string text;
    for (std::size_t i = 0; i < word.symbols.size(); ++i) {
        const Symbol symbol = word.symbols[i];
        if (word.cuts.contains(i))
            text += '|';
        if (const auto at = kEscapedSymbols.find(symbol); at != std::u32string_view::npos)
            text += {'\\', static_cast<char>(kEscapeLetters[at])};
        else if (symbol < 0x20 || (symbol >= 0x7F && (unit == Unit::Byte || symbol <= 0xA0)))
            text += fmt::format("\\x{:02X}", static_cast<std::uint32_t>(symbol));
        else
            text += textOf({&symbol, 1}, unit);
    }
    return text;
}

Composition composePieces(const Sfa& sfa, const CutWord& word, const Control& control)
{
    constexpr std::size_t kMostDrawn = 6;
    const Dfa& dfa = sfa.dfa();
    std::set<std::size_t> ends = word.cuts;
    ends.insert(word.symbols.size());
    control.check(0, ends.size() * dfa.size() * sizeof(StateId));

    Composition composition;
    std::vector<TitledMapping> chain;
    Mapping whole = sfa.mapping(kIdentity);
    std::size_t begin = 0;
    for (const std::size_t end : ends) {
        control.check();
        const std::u32string_view piece = std::u32string_view(word.symbols).substr(begin, end - begin);
        auto [id, mapping] = runPiece(sfa, piece, control);
        for (StateId& image : whole)
            image = mapping[image];
        composition.pieces.push_back(id);
        composition.sentence += (chain.empty() ? "" : " • ") + mappingName(id);
        chain.push_back(
            {wordLabel(piece, dfa.alphabet->unit()) + ": " + mappingName(id), std::move(mapping)});
        begin = end;
    }
    const StateId last = whole[kStart];
    composition.whole = sfa.find(whole).value_or(kNoMapping);
    composition.verdict = dfa.isAccepting(last) ? WordVerdict::Accepted : WordVerdict::Rejected;
    const std::string equation = composition.sentence + " = " + mappingName(composition.whole);
    composition.sentence = dfa.isAccepting(last)
                               ? phrase("{}, which sends the start to {}: accepted.", equation, raw(last))
                               : phrase("{}, which sends the start to {}: rejected.", equation, raw(last));
    composition.chain = pictureOf(dfa, chain, kMostDrawn);
    composition.result = pictureOf(
        dfa, std::array{TitledMapping{mappingName(composition.whole), std::move(whole)}}, kMostDrawn);
    return composition;
}

} // namespace automata
