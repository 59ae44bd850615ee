#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "core/match/matcher.h"
#include "tests/corpus/matching/prosite_oracle.h"
#include "tests/corpus/matching/re2_spans.h"
#include "tests/support/corpus.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <fstream>
#include <set>
#include <utility>

using namespace automata;
using namespace automata::testing;

namespace {

std::shared_ptr<const Language> corpusLanguage(const char* file)
{
    return std::make_shared<const Language>(load(readSource(corpusFile(file))));
}

std::vector<Match> matchesIn(const Input& input, const std::shared_ptr<const Language>& language, Mode mode)
{
    const Control control{.threads = 2};
    std::vector<Match> matches;
    const MatchResult result =
        Matcher(language, {.mode = mode}, input, control).scan(input, control, [&](const Match& match) {
            matches.push_back(match);
            return true;
        });
    return result.count == matches.size() ? matches : std::vector<Match>();
}

/// The records that begin in the first `size` bytes.
Input firstRecords(Input input, Offset size)
{
    const auto cut = std::ranges::lower_bound(input.records, size, {}, &Record::begin);
    if (cut != input.records.end())
        input.text = std::make_shared<MemoryText>(input.text->copy(0, cut->begin));
    input.records.erase(cut, input.records.end());
    return input;
}

struct MotifAnswers {
    std::vector<Match> ends;
    std::vector<Match> spans;

    void add(const std::vector<PlainMotif>& motifs, std::string_view residues, Offset begin,
             std::size_t record)
    {
        std::set<std::pair<Offset, PatternId>> pairs;
        std::vector<std::optional<Match>> firstAt(residues.size());
        std::vector<std::size_t> found;
        for (const PatternId id : IdRange<PatternId>(motifs.size())) {
            for (std::size_t start = 0; start < residues.size(); ++start) {
                found.clear();
                motifs[raw(id)].endsFrom(residues, start, found);
                for (const std::size_t end : found)
                    pairs.emplace(begin + end, id);
                if (!found.empty() && !firstAt[start])
                    firstAt[start] = {id, begin + start, begin + found.front(), 0, record};
            }
        }
        for (const auto& [end, id] : pairs)
            ends.push_back({id, std::nullopt, end, 0, record});
        for (const std::optional<Match>& match : firstAt)
            if (match && (spans.empty() || *match->start >= spans.back().end))
                spans.push_back(*match);
    }
};

std::size_t peakMemory()
{
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);)
        if (line.starts_with("VmHWM:"))
            return std::stoul(line.substr(6)) * kKiB;
    return 0;
}

} // namespace

class PublishedAnswersTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void rebarCounts()
    {
        const Input english = openInput(corpusFile("text/english.txt"));
        const Input russian = openInput(corpusFile("text/russian.txt"));
        const auto count = [](const Input& input, const char* pattern) {
            return matchesIn(input, languageOf({pattern}), Mode::Spans).size();
        };
        QCOMPARE(count(english, "Sherlock Holmes"), 513U);
        QCOMPARE(count(english, "(?i)Sherlock Holmes"), 522U);
        QCOMPARE(count(russian, "Шерлок Холмс"), 724U);
        QCOMPARE(count(russian, "(?i)Шерлок Холмс"), 746U);
    }

    void embossHits()
    {
        const Input proteins = openInput(corpusFile("proteins/swissprot-100.fasta"));
        QStringList places;
        for (const Match& match :
             matchesIn(proteins, corpusLanguage("proteins/prosite-excerpt.dat"), Mode::Spans))
            if (const Record& record = proteins.records[match.record.value()]; record.name == "OPSD_HUMAN")
                places << QString("%1-%2").arg(*match.start - record.begin + 1).arg(match.end - record.begin);
        QCOMPARE(places, QStringList({"123-139", "290-306"}));
        const auto motif =
            languageOf({"[FY]-[LIV]-G-[DE]-E-A-Q-x-[RKQ](2)-G"}, {.notation = Notation::Prosite});
        QCOMPARE(matchesIn(proteins, motif, Mode::Spans).size(), 8U);
        QCOMPARE(matchesIn(proteins, motif, Mode::Ends).size(), 8U);
    }

    /// AUTOMATA_EFFORT=20 takes the whole file.
    void allPrositePatterns()
    {
        const auto language = corpusLanguage("proteins/prosite-1309.dat");
        QCOMPARE(language->patterns.size(), 1309U);
        const Input input = firstRecords(openInput(corpusFile("proteins/human.fasta")), seedCount(50) * kKiB);
        std::vector<PlainMotif> motifs;
        for (const Pattern& pattern : language->patterns)
            motifs.emplace_back(pattern.text);
        const std::string text = input.text->copy(0, input.text->size());
        MotifAnswers expected;
        for (std::size_t i = 0; i < input.records.size(); ++i) {
            const Offset begin = input.records[i].begin;
            expected.add(motifs, std::string_view(text).substr(begin, text.find('\n', begin) - begin), begin,
                         i);
        }
        QVERIFY(expected.spans.size() > 1000);
        QCOMPARE(firstDifference(matchesIn(input, language, Mode::Ends), expected.ends).c_str(), "");
        QCOMPARE(firstDifference(matchesIn(input, language, Mode::Spans), expected.spans).c_str(), "");
    }

    void snortCommunityRulesScanInTwoGiB()
    {
        const auto language = corpusLanguage("rules/snort3-community.rules");
        QVERIFY(language->patterns.size() > 500);
        const Input log = openInput(corpusFile("logs/apache.log"));
        const std::vector<Match> ends = matchesIn(log, language, Mode::Ends);
        const std::vector<Match> spans = matchesIn(log, language, Mode::Spans);
        QVERIFY(!spans.empty());
        const auto inOrder = [](const Match& a, const Match& b) {
            return std::pair(a.end, a.pattern) < std::pair(b.end, b.pattern);
        };
        QVERIFY(std::ranges::includes(ends, spans, inOrder));
        QVERIFY(peakMemory() > 0 && peakMemory() < 2048 * kMiB);
    }
};

AUTOMATA_TEST(PublishedAnswersTest)
#include "published_answers_test.moc"
