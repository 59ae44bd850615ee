#include "core/match/kernels/literal_run.h"

#include <bit>

namespace automata {

std::vector<LiteralRun::ByteTest> LiteralRun::byteTests(const Alphabet& alphabet)
{
    std::vector<ByteTest> tests(alphabet.size());
    std::vector<unsigned> members(alphabet.size(), 0);
    std::uint8_t byte = 0;
    for (const std::uint8_t symbol : alphabet.byteClasses()) {
        ByteTest& test = tests[symbol];
        const auto difference = static_cast<std::uint8_t>(test.value ^ byte);
        if (++members[symbol] == 1)
            test = {byte, 0xFF};
        else if (members[symbol] == 2 && std::has_single_bit(difference))
            test.mask = static_cast<std::uint8_t>(~difference);
        else
            test.mask = 0;
        ++byte;
    }
    return tests;
}

LiteralRun::LiteralRun(const Nfa& nfa, std::span<const ByteTest> tests, StateId state)
{
    std::array<std::uint8_t, kLongest> value{};
    std::array<std::uint8_t, kLongest> mask{};
    for (; m_length < kLongest && nfa.edges[state].size() == 1; ++m_length) {
        const Nfa::Edge& edge = nfa.edges[state].front();
        const auto classes = nfa.labels[edge.label];
        const ByteTest& test = tests[raw(classes.front())];
        if (classes.size() != 1 || test.mask == 0)
            break;
        value[m_length] = test.value;
        mask[m_length] = test.mask;
        state = edge.to;
    }
    m_value = std::bit_cast<Halves>(value);
    m_mask = std::bit_cast<Halves>(mask);
}

} // namespace automata
