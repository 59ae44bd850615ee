#include "core/support/utf8.h"
#include "tests/corpus/matching/re2_spans.h"
#include "tests/support/corpus.h"
#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

#include <toml++/toml.h>

#include <map>

using namespace automata;
using namespace automata::testing;

namespace {

struct SuiteCase {
    std::string name;
    std::string pattern;
    std::string text;
    ParseOptions options;
    bool anchored = false;
    bool bounded = false;
    std::size_t limit = 0;
    std::vector<Match> expected;

    /// Of the matches of a plain search, those that the case asks for.
    [[nodiscard]] std::vector<Match> asked(std::vector<Match> matches) const
    {
        std::size_t count = 0;
        while (count < std::min(limit, matches.size()) &&
               (!anchored || matches[count].start == (count == 0 ? 0 : matches[count - 1].end)))
            ++count;
        matches.resize(count);
        return matches;
    }
};

std::string withoutEscapes(std::string_view text)
{
    std::string bytes;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view pair = text.substr(at, 2);
        if (pair == "\\x") {
            bytes += static_cast<char>(std::stoi(std::string(text.substr(at + 2, 2)), nullptr, 16));
            at += 3;
        } else if (pair == "\\n") {
            bytes += '\n';
            ++at;
        } else {
            bytes += text[at];
        }
    }
    return bytes;
}

SuiteCase suiteCaseOf(const toml::table& table)
{
    SuiteCase test{.name = *table["name"].value<std::string>(),
                   .pattern = *table["regex"].value<std::string>(),
                   .text = *table["haystack"].value<std::string>(),
                   .options = {.unit = table["unicode"].value_or(true) ? Unit::Character : Unit::Byte,
                               .ignoreCase = table["case-insensitive"].value_or(false)},
                   .anchored = table["anchored"].value_or(false),
                   .bounded = table.contains("bounds"),
                   .limit = table["match-limit"].value_or(1000U)};
    if (table["unescape"].value_or(false))
        test.text = withoutEscapes(test.text);
    for (const toml::node& match : *table["matches"].as_array()) {
        const toml::array* span = match.as_array();
        if (span->front().is_array())
            span = span->front().as_array();
        test.expected.push_back({{}, span->front().value<Offset>(), *span->back().value<Offset>()});
    }
    return test;
}

/// Why RE2 refuses the case or answers otherwise; empty if that is not a known difference.
std::string whyLeftOut(const SuiteCase& test)
{
    const auto holds = [&](const char* expression) {
        return QString::fromStdString(test.pattern).contains(QRegularExpression(expression));
    };
    if (test.bounded)
        return "a search within bounds";
    if (holds("\\(\\?[a-z]*R"))
        return "the flag R";
    if (holds("\\(\\?-u"))
        return "the flag u";
    if (holds("\\\\[pP]\\{[^}]{3}"))
        return "a property name that RE2 lacks";
    if (holds("\\\\[bBdDsSwW]") && fromUtf8(test.text).size() != test.text.size())
        return "Perl classes and word boundaries beyond ASCII";
    if (!isValidUtf8(test.text) && holds("\\\\B"))
        return "word boundaries in invalid UTF-8";
    if (test.pattern.empty() && fromUtf8(test.text).size() != test.text.size())
        return "empty matches inside a character";
    return {};
}

} // namespace

class RegexSuiteTest : public QObject {
    Q_OBJECT

private slots:
    void casesThatMeanTheSameInRe2()
    {
        REQUIRE_CORPUS();
        std::size_t passed = 0;
        std::map<std::string, int> leftOut;
        QStringList failures;
        for (const auto& file : std::filesystem::directory_iterator(corpusFile("regex-suite"))) {
            if (file.path().extension() != ".toml")
                continue;
            const toml::table suite = toml::parse_file(file.path().string());
            for (const toml::node& node : *suite["test"].as_array()) {
                const SuiteCase test = suiteCaseOf(*node.as_table());
                const auto fail = [&failures, name = file.path().stem().string() + "/" +
                                                     test.name](const std::string& why) {
                    failures << QString::fromStdString(name) + ": " + QString::fromStdString(why);
                };
                const auto theirs = re2Spans({test.pattern}, test.options, test.text);
                if (!test.bounded && theirs && test.asked(*theirs) == test.expected)
                    ++passed;
                else if (const std::string why = whyLeftOut(test); !why.empty())
                    ++leftOut[why];
                else
                    fail("RE2 differs for no known reason");
                if (!theirs)
                    continue;
                // Where the suite means something else, RE2's answer is still ours.
                const auto language = languageOf({test.pattern}, test.options);
                for (const Offset chunkSize : {0, 1, 3}) {
                    const auto ours =
                        matchText(language, {.mode = Mode::Spans, .chunkSize = chunkSize}, test.text, 2);
                    if (ours.matches != *theirs)
                        fail(firstDifference(ours.matches, *theirs));
                }
            }
        }
        for (const auto& [why, count] : leftOut)
            qInfo("left out: %d for %s", count, why.c_str());
        qInfo("%zu cases mean the same in RE2", passed);
        QVERIFY2(failures.empty(), qPrintable(failures.join('\n')));
        QVERIFY(passed >= 592);
    }
};

AUTOMATA_TEST(RegexSuiteTest)
#include "regex_suite_test.moc"
