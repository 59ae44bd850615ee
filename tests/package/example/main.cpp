#include <automata/regex.h>

#include <iostream>

int main()
{
    const automata::Regex regex("(ab)+");
    std::cout << regex.scanText("abab, ab", automata::Regex::Mode::Spans) << " matches\n";
    std::cout << regex.dfaStates().value() << " DFA states\n";
}
