#include "core/check/word_list.h"

#include "core/view/cut_word.h"
#include "core/view/labels.h"

#include <algorithm>
#include <cctype>

namespace automata {
namespace {

constexpr std::string_view kLetterEpsilon = "\\ε";

/// Takes a final verdict off the line, if it has one after a word.
std::optional<Expectation> takeExpectation(std::string_view& line)
{
    constexpr std::string_view kSeparators = " \t,";
    const std::string_view trimmed = line.substr(0, line.find_last_not_of(" \t") + 1);
    const std::size_t gap = trimmed.find_last_of(kSeparators);
    if (gap == std::string_view::npos)
        return std::nullopt;
    std::string last(trimmed.substr(gap + 1));
    std::ranges::transform(last, last.begin(),
                           [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
    for (const Expectation each : allOf<Expectation>()) {
        if (const std::string name(nameOf(each)); last != name && last != name + "ed")
            continue;
        line = trimmed.substr(0, trimmed.find_last_not_of(" \t", gap) + 1);
        if (line.ends_with(',') && trimmed.find('\t', line.size()) == std::string_view::npos)
            line.remove_suffix(1);
        return each;
    }
    return std::nullopt;
}

} // namespace

std::string readTestWord(std::string_view typed, Unit unit)
{
    if (typed == kEpsilonLabel)
        return {};
    if (typed == kLetterEpsilon)
        return std::string(kEpsilonLabel);
    std::string uncut;
    bool escaped = false;
    for (const char byte : typed) {
        if (byte == '|' && !escaped)
            uncut += '\\';
        uncut += byte;
        escaped = byte == '\\' && !escaped;
    }
    return textOf(readCutWord(uncut, unit).symbols, unit);
}

std::string typedTestWord(std::string_view word, Unit unit)
{
    if (word.empty())
        return std::string(kEpsilonLabel);
    if (word == kEpsilonLabel)
        return std::string(kLetterEpsilon);
    return typedText({symbolsOf(word, unit), {}}, unit);
}

std::vector<TestWord> readTestWords(std::string_view text, std::optional<Expectation> expected, Unit unit)
{
    std::vector<TestWord> words;
    while (!text.empty()) {
        std::string_view line = text.substr(0, text.find_first_of("\r\n"));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (line.empty())
            continue;
        const auto stated = takeExpectation(line);
        words.push_back({readTestWord(line, unit), stated ? stated : expected});
    }
    return words;
}

} // namespace automata
