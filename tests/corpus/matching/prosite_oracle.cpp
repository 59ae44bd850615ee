#include "tests/corpus/matching/prosite_oracle.h"

#include <string>

namespace automata::testing {

PlainMotif::PlainMotif(std::string_view pattern)
{
    pattern.remove_suffix(pattern.ends_with('.') ? 1 : 0);
    m_atStart = pattern.starts_with('<');
    m_atEnd = pattern.ends_with('>');
    pattern.remove_prefix(m_atStart ? 1 : 0);
    pattern.remove_suffix(m_atEnd ? 1 : 0);
    for (std::size_t begin = 0, end = 0; begin < pattern.size(); begin = end + 1) {
        end = std::min(pattern.find('-', begin), pattern.size());
        m_elements.push_back(elementOf(pattern.substr(begin, end - begin)));
    }
}

PlainMotif::Element PlainMotif::elementOf(std::string_view text)
{
    Element element{.orEnd = text.find('>') != std::string_view::npos};
    const std::size_t count = text.find('(');
    for (const char c : text.substr(0, count))
        if (c >= 'A' && c <= 'Z')
            element.residues.set(static_cast<std::size_t>(c));
    if (text.starts_with('x') || text.starts_with('{'))
        element.residues.flip();
    if (count != std::string_view::npos) {
        element.least = std::stoul(std::string(text.substr(count + 1)));
        element.most = std::stoul(std::string(text.substr(text.find_last_of("(,") + 1)));
    }
    return element;
}

void PlainMotif::endsFrom(std::string_view residues, std::size_t start, std::vector<std::size_t>& ends) const
{
    if (!m_atStart || start == 0)
        extend(residues, start, 0, ends);
}

void PlainMotif::extend(std::string_view residues, std::size_t at, std::size_t index,
                        std::vector<std::size_t>& ends) const
{
    if (index == m_elements.size()) {
        if (!m_atEnd || at == residues.size())
            ends.push_back(at);
        return;
    }
    const Element& element = m_elements[index];
    std::size_t run = 0;
    while (run < element.most && at + run < residues.size() &&
           element.residues[static_cast<unsigned char>(residues[at + run])])
        ++run;
    for (std::size_t taken = run + 1; taken-- > element.least;)
        extend(residues, at + taken, index + 1, ends);
    if (element.orEnd && at == residues.size())
        extend(residues, at, index + 1, ends);
}

} // namespace automata::testing
