#include "core/support/wording.h"
#include "tests/corpus/matching/re2_spans.h"
#include "tests/support/corpus.h"
#include "tests/support/growing_matches.h"
#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <QScopeGuard>

#include <fmt/format.h>
#include <hs/hs.h>

#include <set>
#include <utility>

using namespace automata;
using namespace automata::testing;

namespace {

/// Nothing if Vectorscan refuses the patterns, as it does anchors in their middle.
std::optional<std::vector<Match>> vectorscanEnds(const std::vector<std::string>& patterns,
                                                 const std::string& text)
{
    std::vector<const char*> expressions;
    std::vector<unsigned> ids;
    for (const std::string& pattern : patterns) {
        ids.push_back(static_cast<unsigned>(expressions.size()));
        expressions.push_back(pattern.c_str());
    }
    const std::vector<unsigned> flags(patterns.size(), HS_FLAG_ALLOWEMPTY);
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    hs_scratch_t* scratch = nullptr;
    const auto release = qScopeGuard([&] {
        hs_free_scratch(scratch);
        hs_free_database(database);
        hs_free_compile_error(error);
    });
    if (hs_compile_multi(expressions.data(), flags.data(), ids.data(), static_cast<unsigned>(ids.size()),
                         HS_MODE_BLOCK, nullptr, &database, &error) != HS_SUCCESS ||
        hs_alloc_scratch(database, &scratch) != HS_SUCCESS)
        return std::nullopt;
    using Pairs = std::set<std::pair<Offset, unsigned>>;
    Pairs pairs;
    const auto note = [](unsigned id, unsigned long long, unsigned long long end, unsigned, void* context) {
        static_cast<Pairs*>(context)->emplace(end, id);
        return 0;
    };
    hs_scan(database, text.data(), static_cast<unsigned>(text.size()), 0, scratch, note, &pairs);
    std::vector<Match> ends;
    for (const auto& [end, id] : pairs)
        ends.push_back({.pattern = PatternId{id}, .end = end});
    return ends;
}

/// Long enough for `auto` to plan in earnest. Some are dense in likely matches, and some nearly bare.
std::string longText(RandomCases& cases)
{
    const std::size_t gap = std::array{1, 200, 9000}[cases.below(3)];
    const char filler = "-- \n"[cases.below(4)];
    std::string text;
    while (text.size() < 300 * kKiB)
        text += cases.text(40) + std::string(cases.below(gap), filler);
    return text;
}

/// Both the list and the count alone, which takes other paths.
std::string differenceFrom(const std::vector<Match>& theirs, const std::shared_ptr<const Language>& language,
                           const MatchOptions& options, const std::string& text, int threads)
{
    const Input input = typedInput(text);
    const Control control{.threads = threads};
    const auto count = Matcher(language, options, input, control).scan(input, control).count;
    if (count != theirs.size())
        return fmt::format("counted {}, not {}", count, theirs.size());
    return firstDifference(matchText(language, options, text, threads).matches, theirs);
}

struct Agreement {
    unsigned compared = 0;
    /// The cases in which the plain oracle sides with us against Vectorscan.
    unsigned overruled = 0;
    QStringList failures;
};

std::vector<Match> plainEnds(const Language& language, std::string_view text)
{
    std::vector<Match> ends;
    for (const Hit& hit : oracleEnds(language, text))
        ends.push_back({.pattern = hit.pattern, .end = hit.end});
    return ends;
}

void compareOnSeed(unsigned seed, Mode mode, bool isLong, Agreement& agreement)
{
    RandomCases cases(seed);
    const std::vector<std::string> patterns = cases.patterns(3, 3 + static_cast<int>(seed % 2));
    const std::string text = isLong ? longText(cases) : cases.text(40);
    // Vectorscan reads patterns as PCRE does.
    const ParseOptions parse{.unit = mode == Mode::Ends || seed % 5 == 0 ? Unit::Byte : Unit::Character,
                             .pcre = mode == Mode::Ends};
    const auto theirs =
        mode == Mode::Spans ? re2Spans(patterns, parse, text) : vectorscanEnds(patterns, text);
    // RE2 2022-06 loses the capital when it merges a|(?i:A) into one class.
    const auto meetsRe2Bug = [](const std::string& each) {
        return each.find("|(?i:A)") != std::string::npos;
    };
    if (!theirs || (mode == Mode::Spans && std::ranges::any_of(patterns, meetsRe2Bug)))
        return;
    ++agreement.compared;
    const auto language = languageOf(patterns, parse);
    const MatchOptions options{.mode = mode, .chunkSize = cases.below(2) * cases.below(text.size() / 2 + 1)};
    const auto threads = static_cast<int>(1 + cases.below(3));
    const std::string difference = differenceFrom(*theirs, language, options, text, threads);
    if (difference.empty())
        return;
    const QString report = QString::fromStdString(fmt::format(
        "seed {}, {} on \"{}\": {}", seed, fmt::join(patterns, "  "), printable(text, 60), difference));
    // Vectorscan misses some matches of (?m:^), for one.
    const std::vector<Match> plain = mode == Mode::Ends ? plainEnds(*language, text) : *theirs;
    if (plain != *theirs && differenceFrom(plain, language, options, text, threads).empty()) {
        qInfo("Vectorscan is overruled on %s", qPrintable(report));
        ++agreement.overruled;
    } else {
        agreement.failures << report;
    }
}

} // namespace

class PeerAgreementTest : public QObject {
    Q_OBJECT

private slots:
    void randomPatterns_data()
    {
        QTest::addColumn<bool>("spans");
        QTest::addColumn<bool>("isLong");
        QTest::addColumn<unsigned>("seeds");
        QTest::newRow("spans as RE2, short texts") << true << false << 3000U;
        QTest::newRow("spans as RE2, long texts") << true << true << 30U;
        QTest::newRow("ends as Vectorscan, short texts") << false << false << 400U;
        QTest::newRow("ends as Vectorscan, long texts") << false << true << 30U;
    }

    void randomPatterns()
    {
        QFETCH(bool, spans);
        QFETCH(bool, isLong);
        QFETCH(unsigned, seeds);
        if (!spans && hs_valid_platform() != HS_SUCCESS)
            QSKIP("Vectorscan does not run on this processor.");
        Agreement agreement;
        for (unsigned seed = 0; seed < seedCount(seeds); ++seed)
            compareOnSeed(seed, spans ? Mode::Spans : Mode::Ends, isLong, agreement);
        QVERIFY2(agreement.failures.empty(), qPrintable(agreement.failures.mid(0, 20).join('\n')));
        QVERIFY(agreement.compared > seeds / 2);
        QVERIFY(agreement.overruled <= 5 + agreement.compared / 20);
    }

    void growingMatchesAsRe2()
    {
        const std::vector<Isa> isas = supportedIsas();
        for (unsigned seed = 0; seed < seedCount(60); ++seed) {
            RandomCases cases(seed, RandomCases::Features::Textbook);
            const auto [patterns, text] = growingMatches(cases, (seed % 4 == 0 ? 300 : 60) * kKiB);
            const ParseOptions parse{.unit = seed % 3 == 0 ? Unit::Character : Unit::Byte};
            const auto theirs = re2Spans(patterns, parse, text);
            QVERIFY(theirs);
            MatchOptions options{.mode = Mode::Spans,
                                 .chunkSize = cases.below(2) * (9000 + cases.below(30'000))};
            options.isa = isas[cases.below(isas.size())];
            const std::string difference = differenceFrom(*theirs, languageOf(patterns, parse), options, text,
                                                          static_cast<int>(1 + cases.below(3)));
            QVERIFY2(difference.empty(),
                     fmt::format("seed {}, {}: {}", seed, fmt::join(patterns, "  "), difference).c_str());
        }
    }

    void realText_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("file");
        for (const char* pattern : {"Holmes|Watson", "[A-Za-z]{8,13}", "[a-z]+ing\\b", "[a-q][^u-z]{13}x",
                                    "\"[^\"]*\"", "(?m)^.*Irene.*$", "(?s)Adler.*?king", "Baker.*Street|\\w+",
                                    "\\w+\\s+Moriarty", "e[^x]e.", "(?s).+"})
            QTest::newRow(pattern) << pattern << "text/english.txt";
        QTest::newRow("address") << "\\d{1,3}(\\.\\d{1,3}){3}" << "logs/openssh.log";
        QTest::newRow("Cyrillic") << "(?i)\\pL+ холмс" << "text/russian.txt";
    }

    void realText()
    {
        REQUIRE_CORPUS();
        QFETCH(QString, pattern);
        QFETCH(QString, file);
        const Input input = openInput(corpusFile(file.toStdString()));
        const std::string text = input.text->copy(0, input.text->size());
        const auto theirs = re2Spans({pattern.toStdString()}, {}, text);
        QVERIFY(theirs && !theirs->empty());
        const std::string difference =
            differenceFrom(*theirs, languageOf({pattern.toStdString()}), {.mode = Mode::Spans}, text, 2);
        QVERIFY2(difference.empty(), difference.c_str());
    }
};

AUTOMATA_TEST(PeerAgreementTest)
#include "peer_agreement_test.moc"
