#pragma once

#include <bitset>
#include <string_view>
#include <vector>

namespace automata::testing {

/// A PROSITE pattern, matched by plain backtracking. It shares nothing with the product, not even the parser.
class PlainMotif {
public:
    explicit PlainMotif(std::string_view pattern);

    /// Appends where the matches from `start` end, the preferred first.
    void endsFrom(std::string_view residues, std::size_t start, std::vector<std::size_t>& ends) const;

private:
    struct Element {
        std::bitset<256> residues;
        std::size_t least = 1;
        std::size_t most = 1;
        /// `[G>]`
        bool orEnd = false;
    };

    static Element elementOf(std::string_view text);
    void extend(std::string_view residues, std::size_t at, std::size_t index,
                std::vector<std::size_t>& ends) const;

    std::vector<Element> m_elements;
    bool m_atStart = false;
    bool m_atEnd = false;
};

} // namespace automata::testing
