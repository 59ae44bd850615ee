#include "app/explorer/document_session.h"
#include "app/explorer/examples.h"
#include "app/explorer/page_stack.h"
#include "core/algebra/operations.h"
#include "core/algebra/words.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/registry.h"

using namespace automata;
using automata::testing::WindowDriver;

class SamplesTest : public QObject {
    Q_OBJECT

private slots:
    void eachHasNotesAndPassesItsTestWords()
    {
        QVERIFY(courseExamples().size() >= 12);
        for (const std::vector<Document>& examples : {courseExamples(), furtherExamples()}) {
            for (const Document& example : examples) {
                QVERIFY2(!example.notes.empty() && example.tests.size() >= 2 && example.unknownKeys.empty(),
                         example.title.c_str());
                const Language language = load(example.source);
                const Nfa nfa = buildNfa(language, NfaKind::Glushkov, example.options.goal());
                for (const TestWord& test : example.tests)
                    QVERIFY2((verdictOn(nfa, symbolsOf(test.word, language.unit())) == Verdict::Accepted) ==
                                 (test.expected == Expectation::Accept),
                             (example.title + ": " + test.word).c_str());
                if (onlyDrawingOf(example.source))
                    QVERIFY2(compare(language, load({{{example.comparedWith}}, example.source.alphabet}))
                                 .isEqual(),
                             example.title.c_str());
            }
        }
    }

    void eachLessonOpensOnItsPageUnmodified()
    {
        const WindowDriver user;
        user.window.workspace()->setBudget({.maxStates = 2000});
        for (const Document& example : courseExamples()) {
            user.window.session()->open(example);
            QVERIFY(user.settle());
            QCOMPARE(user.window.workspace()->error(), "");
            QCOMPARE(user.window.document().title, example.title);
            QCOMPARE(user.window.document().page, example.page);
            QVERIFY2(!user.window.session()->isModified(), example.title.c_str());
        }
    }
};

AUTOMATA_TEST(SamplesTest)
#include "samples_test.moc"
