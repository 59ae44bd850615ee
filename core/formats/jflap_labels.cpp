#include "core/formats/jflap_labels.h"

#include "core/formats/readers.h"
#include "core/formats/text_file.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"
#include "core/syntax/size_limits.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

bool isPlainRange(std::u32string_view label)
{
    return label.size() == 5 && label[0] == '[' && label[2] == '-' && label[4] == ']' && label[1] <= label[3];
}

bool namesEmptyWord(std::string_view label)
{
    return label == "λ" || label == "ε" || label == "ϵ";
}

std::vector<SymbolSet> readsOfLabel(std::string_view label)
{
    const std::u32string symbols = fromUtf8(label);
    if (isPlainRange(symbols))
        return {SymbolSet(symbols[1], symbols[3]) & SymbolSet::all(Unit::Character)};
    return {symbols.begin(), symbols.end()};
}

/// The items of "a, b"; a label that is no such list, as "," is not, is its own only item.
std::vector<std::string_view> itemsOfLabel(std::string_view label)
{
    std::vector<std::string_view> items;
    for (std::size_t begin = 0; begin <= label.size();) {
        const std::size_t end = std::min(label.find(',', begin), label.size());
        items.push_back(trimmed(label.substr(begin, end - begin)));
        if (items.back().empty())
            return {label};
        begin = end + 1;
    }
    return items.size() > 1 ? items : std::vector{label};
}

} // namespace

void JflapLabels::Suspects::add(std::string_view label)
{
    if (count++ == 0)
        first = printable(label, 40);
}

std::string JflapLabels::Suspects::quoted() const
{
    return count == 1 ? fmt::format("\"{}\"", first)
                      : phrase("\"{}\" (and {} like it)", first, withCommas(count - 1));
}

void JflapLabels::add(StateId from, StateId to, std::string_view label)
{
    const auto startsCharacter = [](char byte) { return !continuesCharacter(byte); };
    m_symbols += std::max<std::size_t>(1, std::ranges::count_if(label, startsCharacter));
    kImportedEdgeLimit.check(m_symbols);

    m_asJflap.push_back({from, to, readsOfLabel(label)});
    const std::vector<std::string_view> items = itemsOfLabel(label);
    for (const std::string_view item : items)
        m_asMeant.push_back({from, to, readsOfLabel(namesEmptyWord(item) ? "" : item)});

    if (items.size() > 1)
        m_lists.add(label);
    if (namesEmptyWord(label))
        m_lambdas.add(label);
    if (label.find_first_of("[]") != std::string_view::npos && !isPlainRange(fromUtf8(label)))
        m_brackets.add(label);
}

Source JflapLabels::finish(Drawing drawing, const ParseOptions& defaults) &&
{
    std::shared_ptr<Drawing> asMeant;
    if (m_lists.count + m_lambdas.count > 0) {
        asMeant = std::make_shared<Drawing>(drawing);
        asMeant->edges = std::move(m_asMeant);
    }
    drawing.edges = std::move(m_asJflap);
    Source source = sourceOfDrawing(std::move(drawing), defaults);
    source.otherReading = std::move(asMeant);
    if (m_lists.count > 0)
        source.notices.push_back(phrase("The label {} is read as JFLAP reads it: one string, commas "
                                        "included. Its author may have meant a "
                                        "choice between the items.",
                                        m_lists.quoted()));
    if (m_lambdas.count > 0)
        source.notices.push_back(phrase(
            "The label {} is read as JFLAP reads it: a letter. Its author may have meant the empty word.",
            m_lambdas.quoted()));
    if (m_brackets.count > 0)
        source.notices.push_back(
            phrase("The label {} is not one plain range such as [0-9], so its brackets are read as symbols.",
                   m_brackets.quoted()));
    return source;
}

} // namespace automata
