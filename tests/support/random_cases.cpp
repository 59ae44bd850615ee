#include "tests/support/random_cases.h"

#include <cstdlib>

namespace automata::testing {

std::string RandomCases::pattern(int depth)
{
    const bool all = m_features == Features::All;
    const std::size_t kind = depth == 0 ? below(3) : below(12);
    if (kind == 0 && all)
        return pick({"^",      "$", "\\b",  "\\B", "(?m:^)", "(?m:$)", "\\A", "\\z",    ".",     ".",
                     "(?s:.)", "é", "[^a]", "\\n", "\\r",    "\\s",    "\\w", "(?i:A)", "[aé€]", " "});
    if (kind < 3)
        return pick({"a", "a", "a", "b", "b", "c", "[ab]", "[bc]", "[abc]"});
    const std::string first = pattern(depth - 1);
    if (kind < 7)
        return first + pattern(depth - 1);
    if (kind < 9)
        return "(" + first + "|" + (below(8) == 0 ? "" : pattern(depth - 1)) + ")";
    const std::string repeat = pick({"*", "*", "+", "+", "?", "{2}", "{1,3}", "{0,2}", "{2,}"});
    return "(" + first + ")" + repeat + (below(5) == 0 ? "?" : "");
}

std::vector<std::string> RandomCases::patterns(std::size_t most, int depth)
{
    std::vector<std::string> list(1 + below(most));
    for (std::string& each : list)
        each = pattern(depth);
    return list;
}

std::string RandomCases::text(std::size_t most)
{
    std::string result;
    for (std::size_t length = below(most + 1); length > 0; --length)
        result += m_features == Features::All && below(4) == 0
                      ? pick({"\n", "\n", "\r\n", "\r", " ", " ", "é", "€", "A"})
                      : pick({"a", "a", "b", "b", "c"});
    return result;
}

unsigned seedCount(unsigned quick)
{
    const char* effort = std::getenv("AUTOMATA_EFFORT");
    return effort == nullptr ? quick : quick * static_cast<unsigned>(std::stoul(effort));
}

} // namespace automata::testing
