#include "core/document/document.h"
#include "tests/support/registry.h"
#include "widgets/common/banner.h"
#include "widgets/draw/draw_page.h"
#include "widgets/draw/drawing_canvas.h"
#include "widgets/draw/inline_field.h"
#include "widgets/draw/review_panel.h"

#include <QPushButton>
#include <QTest>
#include <QUndoStack>

#include <random>

using namespace automata;

namespace {

/// A Draw page with the little of a window that it needs.
class Draughtsman {
public:
    Draughtsman()
    {
        QObject::connect(&page, &Page::sourceRequested, &page,
                         [this](const Source& source) { setSource(source); });
        page.resize(1200, 600);
        page.show();
    }

    void setSource(const Source& source)
    {
        const auto shared = std::make_shared<const Source>(source);
        page.followSource(shared);
        page.setSubject({shared, std::make_shared<const Language>(load(source))});
    }

    [[nodiscard]] const Drawing& drawing() const { return *canvas->editor()->drawing(); }
    [[nodiscard]] QPoint at(unsigned state, double right = 0) const
    {
        const Point centre = *drawing().states.at(state).position;
        return canvas->placeOf({centre.x + right, centre.y});
    }
    [[nodiscard]] QPoint rim(unsigned state) const { return at(state, 22); }
    [[nodiscard]] std::string label(unsigned from, unsigned to) const
    {
        return joinedLabel(edgesOf(drawing(), {StateId{from}, StateId{to}}), LabelUse::Editing);
    }
    [[nodiscard]] bool settle() const
    {
        return QTest::qWaitFor([this] { return page.isSettled(); }, 30000);
    }

    void send(QEvent::Type type, QPoint place) const
    {
        QMouseEvent event(type, place, canvas->mapToGlobal(place),
                          type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
        QCoreApplication::sendEvent(canvas, &event);
    }
    void drag(QPoint from, QPoint to) const
    {
        send(QEvent::MouseButtonPress, from);
        send(QEvent::MouseMove, from + QPoint(0, 40));
        send(QEvent::MouseMove, to);
        send(QEvent::MouseButtonRelease, to);
    }
    void doubleClick(QPoint place) const { QTest::mouseDClick(canvas, Qt::LeftButton, {}, place); }
    void press(std::initializer_list<Qt::Key> keys, Qt::KeyboardModifiers modifiers = {}) const
    {
        for (const Qt::Key key : keys)
            QTest::keyClick(canvas, key, modifiers);
    }
    void answer(const QString& text) const
    {
        field->selectAll();
        field->insert(text);
        QTest::keyClick(field, Qt::Key_Return);
    }
    [[nodiscard]] QString verdictOn(const QString& word) const
    {
        panel->findChild<QLineEdit*>()->setText(word);
        return settle() ? panel->findChild<QLabel*>("drawnVerdict")->text() : QString();
    }

    DrawPage page;
    DrawingCanvas* canvas = page.canvas();
    InlineField* field = page.findChild<InlineField*>();
    ReviewPanel* panel = page.findChild<ReviewPanel*>();
};

} // namespace

class DrawPageTest : public QObject {
    Q_OBJECT

private slots:
    void drawsByMouseAndUndoesEverything()
    {
        const Draughtsman user;
        user.doubleClick({150, 200});
        user.drag(user.rim(0), {400, 200});
        user.answer("a");
        user.drag(user.rim(1), user.at(1));
        user.answer("b");
        user.drag(user.rim(1), user.at(1));
        user.answer("[0-9]");
        user.drag(user.rim(1), user.at(0));
        user.answer("");
        user.doubleClick(user.at(1));
        const Point before = *user.drawing().states.at(1).position;
        user.drag(user.at(1), {400, 330});

        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): undo replaces the original
        const Drawing finished = user.drawing();
        QVERIFY(finished.states.at(0).initial && finished.states.at(1).accepting);
        QVERIFY(finished.states.at(1).position->y > before.y + 50);
        QCOMPARE(user.label(0, 1) + " " + user.label(1, 1) + " " + user.label(1, 0), "a b,[0-9] ε");
        QVERIFY(user.page.isSource());
        for (int edits = 0; edits < 7; ++edits)
            user.page.undoAction()->trigger();
        QCOMPARE(user.drawing(), Drawing());
        for (int edits = 0; edits < 7; ++edits)
            user.page.redoAction()->trigger();
        QCOMPARE(user.drawing(), finished);
    }

    void drawsByKeyboard()
    {
        const Draughtsman user;
        user.press({Qt::Key_N, Qt::Key_N, Qt::Key_A, Qt::Key_Left, Qt::Key_E, Qt::Key_Right, Qt::Key_Return});
        user.answer("x, y");
        user.press({Qt::Key_Return});
        user.answer("done");
        const int edits = user.canvas->editor()->history()->count();
        user.press({Qt::Key_Down, Qt::Key_Down}, Qt::ShiftModifier);
        QCOMPARE(user.canvas->editor()->history()->count(), edits + 1);
        QCOMPARE(user.drawing().states.at(1).position->y, user.drawing().states.at(0).position->y + 40);
        QVERIFY(user.drawing().states.at(1).name == "done" && user.drawing().states.at(1).accepting);
        QCOMPARE(user.label(0, 1), "x,y");
        user.press({Qt::Key_PageUp, Qt::Key_F2});
        user.answer("z");
        QCOMPARE(user.label(0, 1), "z");
        user.press({Qt::Key_T});
        user.answer("one↵two");
        QCOMPARE(user.drawing().notes.at(0).text, "one\ntwo");
        user.press({Qt::Key_Delete, Qt::Key_PageDown, Qt::Key_Delete});
        QVERIFY(user.drawing().notes.empty() && user.drawing().edges.empty() &&
                user.drawing().states.size() == 1);
    }

    void aBadLabelIsExplainedAndChangesNothing()
    {
        const Draughtsman user;
        user.press({Qt::Key_N, Qt::Key_E, Qt::Key_Return});
        user.answer("a|b");
        QVERIFY(user.field->isAsking() && user.canvas->hint().contains("a,b"));
        QTest::keyClick(user.field, Qt::Key_Escape);
        QVERIFY(!user.field->isAsking() && user.drawing().edges.empty());
    }

    void copiesAStageAndCompletesIt()
    {
        Draughtsman user;
        user.setSource({{{"(ab)*"}}});
        user.page.copyStage(Stage::MinDfa);
        QVERIFY(user.settle());
        QCOMPARE(user.panel->current().summary, "A partial DFA over a,b");
        QCOMPARE(user.canvas->marks().tags.at(StateId{0}), "no b");
        for (QPushButton* button : user.panel->findChildren<QPushButton*>())
            if (button->isVisible())
                button->click();
        QVERIFY(user.settle());
        QCOMPARE(user.panel->current().summary, "A complete DFA over a,b");
        user.panel->findChild<QLineEdit*>()->setText("abab");
        QVERIFY(user.settle());
        QVERIFY(user.panel->findChild<QLabel*>("drawnVerdict")->text().contains("accepted, in q0"));

        const Drawing kept = user.drawing();
        user.setSource({{{"a{400}"}}});
        user.page.copyStage(Stage::Glushkov);
        QVERIFY(user.settle());
        QVERIFY(user.page.findChild<Banner*>()->text().contains("300 states"));
        QCOMPARE(user.drawing(), kept);
    }

    void aTriedWordHasNoCuts()
    {
        const Draughtsman user;
        user.press({Qt::Key_N, Qt::Key_A, Qt::Key_N, Qt::Key_A, Qt::Key_Left, Qt::Key_E, Qt::Key_Right,
                    Qt::Key_Return});
        user.answer("|");
        QVERIFY(user.verdictOn("|").contains("The word is accepted, in q1"));
        QVERIFY(user.verdictOn("||").contains("rejected"));
        QVERIFY(user.verdictOn("ε").contains("The empty word is accepted, in q0"));
    }

    void tellsScreenReadersWhatIsSelected()
    {
        const Draughtsman user;
        user.press({Qt::Key_N, Qt::Key_E, Qt::Key_Return});
        user.answer("a");
        QVERIFY(user.canvas->accessibleDescription().startsWith(
            "q0 is selected. It is initial. From q0 on a to q0."));
        for (const bool hadSelection : {true, false}) {
            QKeyEvent escape(QEvent::KeyPress, Qt::Key_Escape, {});
            QCoreApplication::sendEvent(user.canvas, &escape);
            QCOMPARE(escape.isAccepted(), hadSelection);
        }
        QVERIFY(user.canvas->accessibleDescription().startsWith("States drawn: 1. Edges: 1."));
    }

    void anyGesturesCanBeUndone()
    {
        constexpr std::array kKeys{Qt::Key_N,    Qt::Key_N,        Qt::Key_E,      Qt::Key_T,
                                   Qt::Key_R,    Qt::Key_I,        Qt::Key_Delete, Qt::Key_Return,
                                   Qt::Key_Left, Qt::Key_PageDown, Qt::Key_Escape};
        constexpr std::array kMouse{QEvent::MouseButtonPress, QEvent::MouseMove, QEvent::MouseButtonRelease,
                                    QEvent::MouseButtonDblClick};
        const Draughtsman user;
        std::mt19937 random(7);
        for (int step = 0; step < 800; ++step) {
            const auto states = static_cast<unsigned>(user.drawing().states.size());
            const QPoint place =
                states > 0 && random() % 3 != 0
                    ? user.at(static_cast<unsigned>(random() % states), static_cast<double>(random() % 30))
                    : QPoint(static_cast<int>(random() % 600), static_cast<int>(random() % 400));
            if (const auto choice = random() % 10; choice < 5)
                user.send(kMouse.at(random() % kMouse.size()), place);
            else if (choice < 8)
                user.press({kKeys.at(random() % kKeys.size())});
            else if (choice == 8)
                user.answer("a");
            else
                (random() % 2 == 0 ? user.page.undoAction() : user.page.redoAction())->trigger();
            if (step % 40 == 0)
                user.canvas->repaint();
        }
        QVERIFY(user.canvas->editor()->history()->count() > 20);
        user.canvas->editor()->history()->setIndex(0);
        QCOMPARE(user.drawing(), Drawing());
    }
};

AUTOMATA_TEST(DrawPageTest)
#include "draw_page_test.moc"
