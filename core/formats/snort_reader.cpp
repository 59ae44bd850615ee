#include "core/formats/readers.h"
#include "core/formats/slashed_flags.h"
#include "core/formats/text_file.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>
#include <array>
#include <utility>

namespace automata {
namespace {

constexpr std::size_t kNotFound = std::string_view::npos;
constexpr std::string_view kKeywordBytes = "abcdefghijklmnopqrstuvwxyz0123456789_.-";
/// Rules copied from a web page have these between their words.
constexpr std::string_view kNoBreakSpace = "\u00A0";

std::string_view afterRuleBlanks(std::string_view text)
{
    text = trimmed(text);
    while (text.starts_with(kNoBreakSpace))
        text = trimmed(text.substr(kNoBreakSpace.size()));
    return text;
}

bool startsWithAction(std::string_view line)
{
    static constexpr std::array<std::string_view, 15> kActions{
        "alert", "log",     "pass",     "drop",    "reject",    "sdrop",     "block",     "rewrite",
        "react", "file_id", "activate", "dynamic", "rejectsrc", "rejectdst", "rejectboth"};
    const std::string_view field = takeField(line);
    return std::ranges::find(kActions, field.substr(0, field.find(kNoBreakSpace))) != kActions.end();
}

/// Whether the text starts as the inside of a rule's parentheses does.
bool startsWithOption(std::string_view text)
{
    for (const std::string_view keyword : {"msg", "sid", "gid", "pcre", "flow", "content"})
        if (text.starts_with(keyword) && trimmed(text.substr(keyword.size(), 4)).starts_with(':'))
            return true;
    return false;
}

std::string_view uncommented(std::string_view line)
{
    return line.substr(std::min(line.find_first_not_of("# \t"), line.size()));
}

/// Like find(), but passes over what a backslash protects.
std::size_t findUnescaped(std::string_view text, std::string_view wanted, std::size_t from)
{
    for (std::size_t at = from; at < text.size(); at += text[at] == '\\' ? 2 : 1)
        if (wanted.find(text[at]) != kNotFound)
            return at;
    return kNotFound;
}

/// Where an option's value ends. Snort 2 lets a quote stand bare inside quotes and Snort 3 a semicolon, but
/// neither lets the two stand together.
std::size_t endOfValue(std::string_view text, bool isOneString)
{
    std::size_t end = findUnescaped(text, "\";", 0);
    if (end == kNotFound || text[end] == ';')
        return end;
    for (std::size_t quote = end; (quote = findUnescaped(text, "\"", quote + 1)) != kNotFound;) {
        end = quote;
        const std::size_t after = text.find_first_not_of(" \t", quote + 1);
        if (!isOneString || after == kNotFound || text[after] == ';')
            break;
    }
    return findUnescaped(text, ";", end);
}

std::string_view insideQuotes(std::string_view value)
{
    const std::size_t first = value.find('"');
    const std::size_t last = value.rfind('"');
    return first == last ? std::string_view() : value.substr(first + 1, last - first - 1);
}

std::string withoutBackslashes(std::string_view text)
{
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at)
        plain += text[text[at] == '\\' && at + 1 < text.size() ? ++at : at];
    return plain;
}

/// Reads a line at a time, since a Snort 3 rule may run over many and may be damaged anywhere.
class SnortReader {
public:
    explicit SnortReader(const ParseOptions& defaults)
        : m_options{.unit = Unit::Byte, .ignoreCase = defaults.ignoreCase, .pcre = true}
    {
    }

    Source run(std::string_view text) &&
    {
        for (TextLines lines(text); const std::optional<TextLine> first = lines.next();) {
            std::string joined(trimmed(first->text));
            for (std::optional<TextLine> more;
                 joined.ends_with('\\') && !joined.starts_with('#') && (more = lines.next());) {
                joined.pop_back();
                joined += more->text.substr(0, more->text.find_last_not_of(" \t") + 1);
            }
            m_line = first->number;
            readLine(joined);
        }
        endRule();
        m_flags.report(m_source);
        return std::move(m_source);
    }

private:
    enum class Place { BetweenRules, Header, Options };

    void readLine(std::string_view line)
    {
        if (!passBlockComment(line))
            return;
        if (line.starts_with("#begin")) {
            m_commentEnd = "#end";
        } else if (!line.starts_with('#')) {
            readRuleText(line);
        } else if (m_place == Place::BetweenRules && startsWithAction(uncommented(line))) {
            m_enabled = false;
            readRuleText(uncommented(line));
            endRule();
            m_enabled = true;
        }
    }

    /// Moves past the comments that `line` starts in or with, and says whether anything is left.
    bool passBlockComment(std::string_view& line)
    {
        while (!m_commentEnd.empty() || line.starts_with("/*")) {
            if (m_commentEnd.empty())
                m_commentEnd = "*/";
            const std::size_t end = line.find(m_commentEnd);
            if (end == kNotFound)
                return false;
            line = trimmed(line.substr(end + std::exchange(m_commentEnd, {}).size()));
        }
        return !line.empty();
    }

    void readRuleText(std::string_view line)
    {
        if (startsWithAction(line)) {
            endRule();
            m_place = Place::Header;
        }
        if (m_place != Place::Options && !startsWithOption(line)) {
            // Without a known action it is a setting, or a rule of a type that the site has declared.
            const std::size_t opening = line.find('(');
            const std::size_t pcre = line.find("pcre:");
            if (pcre == kNotFound && (opening == kNotFound || m_place == Place::BetweenRules))
                return;
            line.remove_prefix(opening < pcre ? opening + 1 : pcre);
        }
        m_place = Place::Options;
        for (line = afterRuleBlanks(line); passBlockComment(line) && !line.starts_with('#');
             line = afterRuleBlanks(line)) {
            if (line.starts_with(')')) {
                endRule();
                line.remove_prefix(std::min(line.find('('), line.size() - 1) + 1);
            } else {
                m_place = Place::Options;
                readOption(line);
            }
        }
    }

    void readOption(std::string_view& line)
    {
        const std::string_view keyword = line.substr(0, line.find_first_not_of(kKeywordBytes));
        line = trimmed(line.substr(keyword.size()));
        const std::string_view value =
            line.substr(0, endOfValue(line, keyword == "pcre" || keyword == "msg"));
        line.remove_prefix(std::min(value.size() + 1, line.size()));
        const std::string_view argument = afterRuleBlanks(value.substr(value.starts_with(':') ? 1 : 0));
        if (keyword == "pcre")
            readPcre(argument);
        else if (keyword == "msg")
            m_message = withoutBackslashes(insideQuotes(argument));
        else if (keyword == "sid")
            m_sid = argument.substr(0, argument.find_first_not_of("0123456789"));
        else if (value.find("pcre:\"") != kNotFound)
            skip(translated("a quote or semicolon is missing before this pcre option"));
    }

    void readPcre(std::string_view argument)
    {
        std::string_view body = insideQuotes(argument);
        if (argument.starts_with('!') || body.starts_with('!'))
            return skip(translated("negated"));
        const bool delimited = body.starts_with('/') || body.starts_with('m');
        body.remove_prefix(body.starts_with('m') ? 1 : 0);
        const std::size_t last = delimited && !body.empty() ? body.rfind(body.front()) : 0;
        const auto isLetter = [](char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; };
        if (last == 0 || !std::ranges::all_of(body.substr(last + 1), isLetter))
            return skip(translated("not of the form pcre:\"/pattern/flags\""));
        SlashedFlags unreported;
        addRule(m_source,
                {.text = std::string(body.substr(1, last - 1)),
                 .options = (m_enabled ? m_flags : unreported).apply(body.substr(last + 1), m_options),
                 .line = m_line,
                 .enabled = m_enabled});
    }

    void skip(std::string reason)
    {
        if (m_enabled)
            addSkipped(m_source, {.line = m_line, .reason = std::move(reason)});
    }

    /// The sid usually comes last, so a rule's patterns are named when it ends.
    void endRule()
    {
        const std::string name =
            printable(trimmed(std::exchange(m_sid, {}) + " " + std::exchange(m_message, {})));
        for (; m_namedRules < m_source.rules.size(); ++m_namedRules)
            m_source.rules[m_namedRules].name = name;
        for (; m_namedSkips < m_source.skipped.size(); ++m_namedSkips)
            m_source.skipped[m_namedSkips].name = name;
        m_place = Place::BetweenRules;
    }

    ParseOptions m_options;
    Source m_source;
    SlashedFlags m_flags;
    std::size_t m_line = 0;
    Place m_place = Place::BetweenRules;
    /// What ends the block comment that is open, if one is.
    std::string_view m_commentEnd;
    bool m_enabled = true;
    std::string m_sid;
    std::string m_message;
    std::size_t m_namedRules = 0;
    std::size_t m_namedSkips = 0;
};

/// An action and a header, with options after them or an address arrow in them.
bool isRuleLine(std::string_view line)
{
    if (!startsWithAction(line))
        return line.starts_with("pcre:\"") || line.find("pcre:\"", line.find(" -> ")) != kNotFound;
    for (const std::string_view sign : {"msg:\"", "msg: \"", "pcre:\"", " -> ", " <> "})
        if (line.find(sign) != kNotFound)
            return true;
    return false;
}

} // namespace

bool isSnortRules(std::string_view text)
{
    bool hasContent = false;
    bool hasRuleInComment = false;
    bool hasAction = false;
    for (TextLines lines(text); const std::optional<TextLine> line = lines.next();) {
        const std::string_view content = trimmed(line->text);
        if (content.starts_with('#')) {
            hasRuleInComment = hasRuleInComment || isRuleLine(uncommented(content));
        } else if (!content.empty()) {
            const std::string_view option = trimmed(content.substr(content.starts_with('(') ? 1 : 0));
            if (isRuleLine(content) ||
                (hasAction && startsWithOption(option) && option.find(';') != kNotFound))
                return true;
            hasAction = hasAction || startsWithAction(content);
            hasContent = true;
        }
    }
    // A plain list may quote in its comments the rules that it was taken from.
    return hasRuleInComment && !hasContent;
}

Source readSnortRules(std::string_view text, const ParseOptions& defaults)
{
    return SnortReader(defaults).run(text);
}

} // namespace automata
