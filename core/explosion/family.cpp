#include "core/explosion/family.h"
#include "core/support/number_in.h"

#include <algorithm>

namespace automata {
namespace {

/// One bound of a count, with n filled in; nothing if it is no bound.
std::optional<std::string> boundWith(std::string_view bound, std::size_t n)
{
    if (bound.empty() || numberIn<std::uint32_t>(bound))
        return std::string(bound);
    if (bound == "n")
        return std::to_string(n);
    const bool adds = bound.starts_with("n+");
    const auto offset =
        adds || bound.starts_with("n-") ? numberIn<std::uint32_t>(bound.substr(2)) : std::nullopt;
    if (!offset)
        return std::nullopt;
    return std::to_string(adds ? n + *offset : n - std::min<std::size_t>(n, *offset));
}

std::optional<std::string> countWith(std::string_view count, std::size_t n)
{
    const std::size_t comma = count.find(',');
    auto low = boundWith(count.substr(0, comma), n);
    if (!low || comma == std::string_view::npos)
        return low;
    const auto high = boundWith(count.substr(comma + 1), n);
    return high ? std::optional(*low + "," + *high) : std::nullopt;
}

/// Where the escape, quotation or class that begins at `at` ends; for anything else, the next byte.
std::size_t endOfLiteral(std::string_view text, std::size_t at)
{
    const auto past = [&](std::string_view close, std::size_t from) {
        return std::min(text.find(close, from), text.size()) + close.size();
    };
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("\\Q"))
        return past("\\E", at + 2);
    if (rest.starts_with("\\p{") || rest.starts_with("\\P{"))
        return past("}", at);
    if (rest.starts_with('\\'))
        return at + 2;
    if (!rest.starts_with('['))
        return at + 1;
    at += rest.starts_with("[^") ? 2 : 1;
    do {
        const std::string_view inner = text.substr(std::min(at, text.size()));
        at = inner.starts_with("[:") ? past(":]", at) : at + (inner.starts_with('\\') ? 2 : 1);
    } while (at < text.size() && text[at] != ']');
    return at + 1;
}

Rule ruleWith(const Rule& rule, std::size_t n)
{
    Rule instance = rule;
    instance.text = instanceOf(rule, n).text;
    instance.enabled = true;
    return instance;
}

} // namespace

Span Instance::written(Span span) const
{
    return {writtenAt[std::min(span.begin, text.size())], writtenAt[std::min(span.end, text.size())]};
}

Instance instanceOf(const Rule& rule, std::size_t n)
{
    constexpr std::size_t kLongestCount = 32;
    const std::string_view brackets = rule.options.notation == Notation::Prosite ? "()" : "{}";
    const std::string_view text = rule.text;
    Instance instance;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(endOfLiteral(text, at), text.size());
        const bool opens = text[at] == brackets[0] && rule.options.notation != Notation::Textbook;
        for (; at < end; ++at) {
            instance.text += text[at];
            instance.writtenAt.push_back(at);
        }
        const std::size_t length =
            opens ? text.substr(at, kLongestCount).find(brackets[1]) : std::string::npos;
        if (const auto count =
                length == std::string::npos ? std::nullopt : countWith(text.substr(at, length), n)) {
            instance.text += *count;
            instance.writtenAt.resize(instance.text.size(), at);
            at += length;
        }
    }
    instance.writtenAt.push_back(text.size());
    return instance;
}

bool isFamily(const Source& source)
{
    return std::ranges::any_of(source.rules, [](const Rule& rule) {
        return rule.enabled && rule.text.find_first_of("{(") != std::string::npos &&
               instanceOf(rule, 1'000'000).text != rule.text;
    });
}

Language languageOfRule(const Source& source, std::size_t rule, std::size_t n)
{
    return load({{ruleWith(source.rules[rule], n)}, source.alphabet});
}

UsableRules usableRules(const Source& source, std::size_t n, const Control& control)
{
    UsableRules usable;
    Source readable{{}, source.alphabet};
    for (std::size_t i = 0; i < source.rules.size(); ++i) {
        control.check();
        if (!source.rules[i].enabled)
            continue;
        try {
            if (languageOfRule(source, i, n).patterns.size() != 1)
                continue;
        } catch (const SyntaxError&) {
            continue; // The rule's own size says what is wrong with it.
        }
        readable.rules.push_back(ruleWith(source.rules[i], n));
        usable.ruleOf.push_back(i);
    }
    usable.language =
        std::make_shared<const Language>(readable.rules.empty() ? Language{} : load(readable, control));
    return usable;
}

} // namespace automata
