#include "core/lesson/question.h"

#include "core/algebra/operations.h"
#include "core/support/number_in.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/syntax/parse.h"
#include "core/view/labels.h"

#include <algorithm>

namespace automata {
namespace {

constexpr std::size_t kMostFaultsTold = 3;

std::vector<std::string> tokensOf(std::string_view text)
{
    std::vector<std::string> tokens(1);
    for (const char byte : text) {
        if (std::string_view(" \t,;{}[]()").find(byte) == std::string_view::npos)
            tokens.back() += byte;
        else
            tokens.emplace_back();
    }
    std::erase(tokens, std::string());
    return tokens;
}

/// Throws Error for a name that no state has.
std::vector<StateId> statesNamed(std::string_view text, const StateNames& names)
{
    const std::vector<std::string> none = tokensOf(translated("none"));
    std::vector<StateId> states;
    for (const std::string& token : tokensOf(text)) {
        if (const auto found = std::ranges::find(names, token); found != names.end())
            states.push_back(static_cast<StateId>(found - names.begin()));
        else if (token != "∅" && token != "none" && std::ranges::find(none, token) == none.end())
            throw Error(phrase("There is no state “{}”.", printable(token, 24)));
    }
    return states;
}

/// The user's language comes first, and English is always understood. Throws Error for any other answer.
bool meansYes(std::string_view guess)
{
    const auto folded = [](std::string text) {
        for (char& letter : text)
            if (letter >= 'A' && letter <= 'Z')
                letter |= ' ';
        return tokensOf(text);
    };
    const auto tokens = folded(std::string(guess));
    if (tokens == folded(translated("yes")))
        return true;
    if (tokens == folded(translated("no")))
        return false;
    const char initial = tokens.size() == 1 ? tokens.front().front() : ' ';
    if (initial != 'y' && initial != 'n')
        throw Error(translated("Type yes or no."));
    return initial == 'y';
}

StateNames reasonsFor(const StateNames& names, const StateReason& reason)
{
    StateNames reasons;
    for (const StateId state : names.ids())
        reasons.push_back(reason(state));
    return reasons;
}

Feedback feedbackOn(const std::vector<std::string>& faults)
{
    if (faults.empty())
        return {Feedback::Kind::Right, translated("Right.")};
    std::string text;
    for (std::size_t i = 0; i < std::min(faults.size(), kMostFaultsTold); ++i)
        text += (i == 0 ? "" : " ") + faults[i];
    if (faults.size() > kMostFaultsTold)
        text += " " + phrase("There is more: {}.", counted(faults.size() - kMostFaultsTold, "other state"));
    return {Feedback::Kind::Wrong, text};
}

/// `faultsOf` lists what is wrong with a guess, or throws Error if it cannot read it.
Question questionWith(std::string prompt, std::string hint, std::string answer,
                      std::function<std::vector<std::string>(std::string_view, const Control&)> faultsOf)
{
    return {std::move(prompt), std::move(hint), std::move(answer),
            [faultsOf = std::move(faultsOf)](std::string_view guess, const Control& control) {
                try {
                    return feedbackOn(faultsOf(guess, control));
                } catch (const Error& error) {
                    return Feedback{Feedback::Kind::Unreadable, error.what()};
                }
            }};
}

Language regexLanguage(std::string text, Notation notation, Unit unit)
{
    if (notation == Notation::Perl)
        for (const auto& [sign, meaning] :
             {std::pair<std::string_view, std::string_view>{"ε", "()"}, {"∅", "[^\\s\\S]"}})
            for (std::size_t at = text.find(sign); at != std::string::npos; at = text.find(sign))
                text.replace(at, sign.size(), meaning);
    Language language;
    language.patterns.push_back({{}, text, parse(text, {.notation = notation, .unit = unit})});
    return language;
}

/// Nothing if the languages are equal. Throws Error if it cannot tell.
std::optional<std::string> differenceOf(const Language& guess, const Language& right, const Control& control)
{
    const Comparison result = compare(guess, right, Spelling::Readable, control.within({20'000, 64 * kMiB}));
    if (result.isEqual())
        return std::nullopt;
    const auto side = result.witnessSide();
    if (!side)
        throw Error(translated("That regex is too large to compare."));
    const std::string word = wordLabel(*result.only.at(*side), result.unit);
    return *side == 0 ? phrase("Your regex matches “{}”, and should not.", word)
                      : phrase("Your regex misses “{}”.", word);
}

bool isEqualInTextbookNotation(std::string_view guess, const Language& right, const Control& control)
{
    try {
        return !differenceOf(regexLanguage(std::string(guess), Notation::Textbook, right.unit()), right,
                             control);
    } catch (const Error&) {
        return false;
    }
}

} // namespace

std::string namedSet(const StateNames& names, std::span<const StateId> states)
{
    std::string text;
    for (const StateId state : states)
        text += (text.empty() ? "" : ", ") + names[state];
    return states.empty() ? "∅" : "{" + text + "}";
}

bool isAmong(std::span<const StateId> states, StateId state)
{
    return std::ranges::find(states, state) != states.end();
}

Question askForStates(std::string prompt, const StateNames& names, std::vector<StateId> right,
                      const StateReason& reason)
{
    std::string answer = namedSet(names, right);
    Question question = questionWith(
        std::move(prompt), phrase("Type or click the states, or type “{}”", translated("none")),
        std::move(answer),
        [names, right = std::move(right), reasons = reasonsFor(names, reason)](std::string_view guess,
                                                                               const Control&) {
            const std::vector<StateId> given = statesNamed(guess, names);
            std::vector<std::string> faults;
            for (const StateId state : names.ids())
                if (const bool belongs = isAmong(right, state); belongs != isAmong(given, state))
                    faults.push_back(belongs
                                         ? phrase("You missed {}: {}.", names[state], reasons[state])
                                         : phrase("{} is one too many: {}.", names[state], reasons[state]));
            return faults;
        });
    question.states = names;
    return question;
}

Question askForMapping(std::string prompt, const StateNames& names, std::vector<StateId> right,
                       const StateReason& reason)
{
    std::string answer;
    for (const StateId image : right)
        answer += (answer.empty() ? "" : " ") + names[image];
    Question question = questionWith(
        std::move(prompt), phrase("{}: the image of 0 first", counted(names.size(), "state")),
        std::move(answer),
        [names, right = std::move(right), reasons = reasonsFor(names, reason)](std::string_view guess,
                                                                               const Control&) {
            const std::vector<StateId> given = statesNamed(guess, names);
            if (given.size() != right.size())
                throw Error(phrase("Give one image for each state: {}, not {}.", right.size(), given.size()));
            std::vector<std::string> faults;
            for (const StateId state : names.ids())
                if (given[raw(state)] != right[raw(state)])
                    faults.push_back(phrase("{} does not go to {}: {}.", names[state],
                                            names[given[raw(state)]], reasons[state]));
            return faults;
        });
    question.states = names;
    return question;
}

Question askForNumber(std::string prompt, std::size_t right, std::function<std::string(std::size_t)> explain)
{
    return questionWith(
        std::move(prompt), translated("A number"), std::to_string(right),
        [right, explain = std::move(explain)](std::string_view guess, const Control&) {
            const auto tokens = tokensOf(guess);
            const auto number = tokens.size() == 1 ? numberIn<std::size_t>(tokens.front()) : std::nullopt;
            if (!number)
                throw Error(translated("Type one number."));
            return number == right ? std::vector<std::string>() : std::vector{explain(*number)};
        });
}

Question askYesOrNo(std::string prompt, bool right, std::string reason)
{
    return questionWith(
        std::move(prompt), translated("yes or no"), right ? translated("yes") : translated("no"),
        [right, reason = std::move(reason)](std::string_view guess, const Control&) {
            return meansYes(guess) == right ? std::vector<std::string>() : std::vector{reason};
        });
}

Question askForRegex(std::string prompt, std::string right, Unit unit, std::string reason)
{
    std::string answer = right;
    return questionWith(std::move(prompt), translated("A regex; () is the empty word"), std::move(answer),
                        [right = std::move(right), unit, reason = std::move(reason)](
                            std::string_view guess, const Control& control) -> std::vector<std::string> {
                            const Language wanted = regexLanguage(right, Notation::Perl, unit);
                            if (isEqualInTextbookNotation(guess, wanted, control))
                                return {};
                            if (const auto fault = differenceOf(
                                    regexLanguage(std::string(guess), Notation::Perl, unit), wanted, control))
                                return {*fault, reason};
                            return {};
                        });
}

} // namespace automata
