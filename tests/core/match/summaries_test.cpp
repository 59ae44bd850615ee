#include "core/match/plan/plan.h"
#include "core/match/scan/chunked_scan.h"
#include "core/match/scan/reduction.h"
#include "core/support/sort_unique.h"
#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"

#include <fmt/format.h>

using namespace automata;
using namespace automata::testing;

namespace {

/// Adds its length to a number, and counts how often summaries of each length are asked.
class AddingSummary final : public Summary {
public:
    using Asked = std::array<std::atomic<int>, 9>;

    AddingSummary(std::uint32_t length, Asked& asked, bool covers = true)
        : m_length(length), m_asked(asked), m_covers(covers)
    {
    }

    [[nodiscard]] std::optional<Passage> pass(const Config& entry) const override
    {
        ++m_asked.at(m_length);
        return m_covers ? std::optional(Passage{{StateId{raw(entry.front()) + m_length}}}) : std::nullopt;
    }
    [[nodiscard]] SummaryPtr then(const Summary& next) const override
    {
        const auto& other = static_cast<const AddingSummary&>(next);
        return std::make_shared<AddingSummary>(m_length + other.m_length, m_asked,
                                               m_covers && other.m_covers);
    }
    [[nodiscard]] Picture picture() const override { return {}; }

private:
    std::uint32_t m_length;
    Asked& m_asked;
    bool m_covers;
};

/// Hands the scan the summary of another chunk in place of one.
class SwappingWalker final : public Walker {
public:
    SwappingWalker(const Method& method, Offset replaced, Offset other)
        : m_inner(method.walker()), m_replaced(replaced), m_other(other)
    {
    }

    std::uint64_t advance(Config& config, Bytes bytes) override { return m_inner->advance(config, bytes); }
    std::span<const Accept> accepted(const Config& config) override { return m_inner->accepted(config); }
    [[nodiscard]] bool isDead(const Config& config) const override { return m_inner->isDead(config); }
    SummaryPtr summarize(const Chunk& chunk, const Config& known) override
    {
        Chunk read = chunk;
        if (chunk.begin == m_replaced) {
            read.begin = m_other;
            read.end = m_other + (chunk.end - chunk.begin);
        }
        return m_inner->summarize(read, known);
    }

private:
    std::unique_ptr<Walker> m_inner;
    Offset m_replaced;
    Offset m_other;
};

} // namespace

class SummariesTest : public QObject {
    Q_OBJECT

private slots:
    void theTreeTakesEntriesFromComposedSummaries()
    {
        for (const int uncovered : {-1, 5}) {
            AddingSummary::Asked asked{};
            std::vector<SummaryPtr> leaves(8);
            for (int i = 0; i < 8; ++i)
                leaves[i] = std::make_shared<AddingSummary>(1, asked, i != uncovered);
            const Control control{.threads = 3};
            Reducer reducer(Reduction::Tree, {StateId{10}}, control, nullptr);
            std::vector<std::size_t> repaired;
            const auto entries = reducer.reduce(leaves, [&](std::size_t place, const Config& entry) {
                repaired.push_back(place);
                return Config{StateId{raw(entry.front()) + 1}};
            });
            for (std::uint32_t i = 0; i < 8; ++i)
                QCOMPARE(entries.at(i), Config{StateId{10 + i}});
            QCOMPARE(reducer.config(), Config{StateId{18}});
            QCOMPARE(repaired, uncovered < 0 ? std::vector<std::size_t>{} : std::vector<std::size_t>{5});
            // The root and each left child are asked once, and no right child at all.
            if (uncovered < 0)
                QCOMPARE((std::array<int, 4>{asked[1], asked[2], asked[4], asked[8]}),
                         (std::array{4, 2, 1, 1}));
        }
    }

    void chunksUseTheirSummaries_data()
    {
        QTest::addColumn<Engine>("engine");
        QTest::addColumn<bool>("plain");
        for (const Engine engine : allOf<Engine>())
            for (const bool plain : {false, true})
                if (!plain || hasPlainForm(engine))
                    QTest::newRow(fmt::format("{}{}", nameOf(engine), plain ? " plain" : "").c_str())
                        << engine << plain;
    }

    /// In every mode the true route through a chunk is one of its summary's, unless that was a wrong guess.
    void chunksUseTheirSummaries()
    {
        QFETCH(const Engine, engine);
        QFETCH(const bool, plain);
        const auto language = languageOf({"(ab|b|\\n)*abb?"});
        for (const Mode mode : allOf<Mode>()) {
            for (const Reduction reduction : allOf<Reduction>()) {
                Journal journal;
                const MatchOptions options{
                    .mode = mode, .engine = engine, .reduction = reduction, .chunkSize = 3, .plain = plain};
                const Outcome outcome = matchText(language, options, "abbab\nbabababb", 2, &journal);
                QCOMPARE(outcome.result.count, mode == Mode::Lines ? 2U : mode == Mode::Ends ? 7U : 1U);
                QVERIFY(engine == Engine::Auto || outcome.engine == nameOf(engine));
                Timeline timeline = journal.snapshot();
                std::ranges::sort(timeline.chunks, {}, &Timeline::ChunkRun::index);
                const bool sequential =
                    engine == Engine::Dfa || (plain && (engine == Engine::Cdfa || engine == Engine::Csdfa));
                QCOMPARE(timeline.chunks.size(), sequential ? 1U : 5U);
                QCOMPARE(timeline.joins.size(), timeline.chunks.size() - 1);
                if (!sequential)
                    QCOMPARE(
                        std::ranges::all_of(timeline.joins, [](const auto& join) { return join.first == 0; }),
                        reduction == Reduction::Sequential);
                for (const Timeline::ChunkRun& chunk : timeline.chunks) {
                    const Picture::Arrow& route = chunk.route.value();
                    QVERIFY(chunk.index == 0 || timeline.chunks[chunk.index - 1].route->to == route.from);
                    QCOMPARE(imageOf(chunk.picture, route.from, engine) == route.to, !chunk.wasRepaired());
                    QVERIFY(!chunk.wasRepaired() || chunk.picture.guessed);
                    QCOMPARE(chunk.picture.starts.has_value(),
                             engine == Engine::Enumerate || engine == Engine::Parem);
                    QCOMPARE(chunk.picture.sets.size(), engine == Engine::Parem ? 3U : 0U);
                }
            }
        }
    }

    /// The second chunk gets the summary of the fourth, which leaves a match under way. The third chunk then
    /// completes that match, although the text has none.
    void aFalseSummaryChangesTheResult()
    {
        const auto language = languageOf({"ab+"});
        const Input text = typedInput("--------b------a");
        const Control control{.threads = 2};
        for (const Engine engine :
             {Engine::Enumerate, Engine::Parem, Engine::Sfa, Engine::LazySfa, Engine::Nsfa}) {
            for (const bool plain : {false, hasPlainForm(engine)}) {
                for (const Mode mode : {Mode::Ends, Mode::Spans}) {
                    const MatchOptions options{.mode = mode, .engine = engine, .plain = plain};

                    const Plan chosen = plan({*language, {Goal::Search}, options, control}, *text.text);
                    const auto countWith = [&](Offset other) {
                        const auto method = makeMethod(chosen.method->start(), chosen.method->traits(), [&] {
                            return std::make_unique<SwappingWalker>(*chosen.method, 4, other);
                        });
                        return ChunkedScan(
                                   {.method = *method, .text = *text.text, .size = 16, .chunkSize = 4},
                                   control)
                            .count();
                    };
                    QCOMPARE(countWith(4), 0U);
                    QCOMPARE(countWith(12), 1U);
                }
            }
        }
    }

private:
    /// A Boolean matrix has an arrow for each member of a set.
    static Config imageOf(const Picture& picture, const Config& entry, Engine engine)
    {
        Config image;
        for (const Picture::Arrow& arrow : picture.arrows)
            if (engine == Engine::Nsfa ? std::ranges::count(entry, arrow.from.front()) > 0
                                       : arrow.from == entry)
                image.insert(image.end(), arrow.to.begin(), arrow.to.end());
        if (engine == Engine::Nsfa)
            sortUnique(image);
        return image;
    }
};

AUTOMATA_TEST(SummariesTest)
#include "summaries_test.moc"
