#include "core/analysis/analysis.h"
#include "core/analysis/csdfa_stages.h"
#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "tests/support/corpus.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

class CsdfaCorpusTest : public QObject {
    Q_OBJECT

private slots:
    /// Chang et al.'s Table 3(b). Our copy of the set is a little smaller than theirs.
    void bro217_data()
    {
        QTest::addColumn<bool>("bytes");
        QTest::newRow("bytes") << true;
        QTest::newRow("characters") << false;
    }

    void bro217()
    {
        REQUIRE_CORPUS();
        QFETCH(bool, bytes);
        Analysis analysis{std::make_shared<const Language>(
            load(readSource(corpusFile("rules/bro217.re"), {.unit = bytes ? Unit::Byte : Unit::Character})))};
        const StageSize segmented = analysis.build(Stage::Csdfa);
        const StageSize whole = buildCsdfaStage(*analysis.language, kNoSegmentation).size;
        const StageSize delta = analysis.build(Stage::Delta);
        for (const StageSize& size : {delta, whole, segmented})
            qInfo("%zu states, %zu transitions, %zu bytes, %.2f s", size.states, size.transitions, size.bytes,
                  size.seconds);
        QVERIFY(!segmented.halt && !whole.halt && !delta.halt);
        QVERIFY(segmented.bytes <= 114'000);
        QVERIFY(segmented.states < whole.states);
        QVERIFY(2 * whole.states < delta.states);
        QVERIFY(4 * whole.bytes < delta.bytes);
        QVERIFY(10 * delta.transitions < 256 * delta.states);
        if (bytes)
            QVERIFY(whole.states > 2100 && whole.states < 2250);
    }
};

AUTOMATA_TEST(CsdfaCorpusTest)
#include "csdfa_corpus_test.moc"
