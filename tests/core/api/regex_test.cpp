#include "automata/regex.h"
#include "tests/support/registry.h"

#include <QTemporaryFile>

#include <fmt/core.h>

using automata::Regex;

namespace {

/// Writes each match as "pattern:start-end", with its line or record.
Regex::OnMatch describeInto(std::string& described)
{
    return [&described](const Regex::Match& match) {
        described += fmt::format("{}:{}-{}", match.pattern, match.start ? std::to_string(*match.start) : "",
                                 match.end);
        described += match.line > 0 ? fmt::format(" line {}", match.line) : "";
        described += match.record ? fmt::format(" record {};", *match.record) : ";";
        return true;
    };
}

std::string messageOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const std::runtime_error& error) {
        return error.what();
    }
    return {};
}

} // namespace

class RegexTest : public QObject {
    Q_OBJECT

private slots:
    void eachModeListsItsMatches()
    {
        const Regex regex = Regex::anyOf({"ab+", "c"});
        const auto listed = [&](std::string_view text, Regex::Mode mode) {
            std::string described;
            const std::uint64_t count = regex.scanText(text, mode, describeInto(described));
            return fmt::format("{} {}", count, described);
        };
        QCOMPARE(listed("abb\nx\nxc", Regex::Mode::Lines), "2 0:0-3 line 1;1:6-8 line 3;");
        QCOMPARE(listed("abb\nx\nxc", Regex::Mode::Ends), "3 0:-2;0:-3;1:-8;");
        QCOMPARE(listed("abb\nx\nxc", Regex::Mode::Spans), "2 0:0-3;1:7-8;");
        QCOMPARE(listed("abb", Regex::Mode::Whole), "1 0:0-3;");
        QCOMPARE(listed({}, Regex::Mode::Whole), "0 ");
    }

    void countingGoesOnAfterTheCallerHasEnough()
    {
        int calls = 0;
        QCOMPARE(
            Regex("a").scanText("aaaa", Regex::Mode::Spans, [&](const Regex::Match&) { return ++calls < 2; }),
            4);
        QCOMPARE(calls, 2);
    }

    void optionsTakeEffect()
    {
        QCOMPARE(Regex("a", {.ignoreCase = true, .threads = 3}).scanText("aA", Regex::Mode::Ends), 2);
        QCOMPARE(Regex(".").scanText("é", Regex::Mode::Spans), 1);
        QCOMPARE(Regex(".", {.bytes = true}).scanText("é", Regex::Mode::Spans), 2);
    }

    void fastaCountsResiduesOfTheRecord()
    {
        QTemporaryFile file;
        QVERIFY(file.open() && file.write(">one\nAAAA\n>two\nAC\nGT\n") > 0 && file.flush());
        std::string described;
        QCOMPARE(
            Regex("CG").scanFile(file.fileName().toStdString(), Regex::Mode::Spans, describeInto(described)),
            1);
        QCOMPARE(described, "0:1-3 record 1;");
    }

    void sizesIncludeTheDeadState()
    {
        QCOMPARE(Regex("(ab)*").dfaStates(), std::optional<std::size_t>(3));
        QCOMPARE(Regex("(ab)*").sfaStates(), std::optional<std::size_t>(6));
    }

    void errorsNameTheirCause()
    {
        QVERIFY(
            messageOf([] { std::ignore = Regex::anyOf({"a", "b(c"}); }).starts_with("Pattern 1, byte 1: "));
        QVERIFY(messageOf([] { std::ignore = Regex::anyOf({"a", "(b)\\1"}); }).starts_with("Pattern 1"));
        QCOMPARE(messageOf([] { std::ignore = Regex::anyOf({}); }), "No pattern was given.");
        QVERIFY(messageOf([] { Regex("a", {.threads = -1}); }).ends_with("not -1."));
        QVERIFY(messageOf([] {
                    Regex("a").scanFile("missing.txt", Regex::Mode::Lines);
                }).starts_with("Cannot read missing.txt"));
    }
};

AUTOMATA_TEST(RegexTest)
#include "regex_test.moc"
