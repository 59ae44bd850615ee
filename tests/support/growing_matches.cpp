#include "tests/support/growing_matches.h"

#include <array>

namespace automata::testing {

PatternsAndText growingMatches(RandomCases& cases, std::size_t size)
{
    // Fewer letters give a wider stride.
    const std::size_t letters = std::array{1, 2, 2, 3, 8}[cases.below(5)];
    std::vector<std::string> words(1 + cases.below(3));
    std::string body;
    for (std::string& word : words) {
        for (std::size_t length = 1 + cases.below(7); word.size() < length;)
            word += static_cast<char>('a' + cases.below(letters));
        body += (body.empty() ? "" : "|") + word;
    }
    // With these heads, attempts that began at different places live side by side. The \b keeps
    // RE2 from taking quadratic time.
    const std::array heads{"", "", "", "a?", "\\b", "(?:a|ba)", "(?:\\bba[a-h]*x|a)"};
    const std::array tails{"*", "+", "+", "+b", "+\\B", "+a?", "*(?:ab)?"};
    PatternsAndText made;
    made.patterns.push_back(heads[cases.below(heads.size())] + ("(?:" + body + ")"));
    made.patterns.back() += tails[cases.below(tails.size())];
    if (cases.below(3) == 0)
        made.patterns.insert(made.patterns.begin() + static_cast<std::ptrdiff_t>(cases.below(2)),
                             cases.pattern(2));
    while (made.text.size() < size) {
        made.text += cases.text(3) + std::array{"", " ", " ba", "x"}[cases.below(4)];
        for (const std::size_t end = made.text.size() + cases.below(size); made.text.size() < end;)
            made.text += words[cases.below(words.size())];
    }
    return made;
}

} // namespace automata::testing
