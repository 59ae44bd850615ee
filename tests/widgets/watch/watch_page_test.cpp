#include "tests/core/lesson/lesson_subjects.h"
#include "tests/support/registry.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/common/theme.h"
#include "widgets/graph/graph_view.h"
#include "widgets/watch/watch_page.h"

#include <QApplication>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScopeGuard>
#include <QSlider>

using namespace automata;

namespace {

constexpr int kWatchWait = 30000;

Source typedSource(std::string_view pattern)
{
    return {{Rule{std::string(pattern)}}};
}

struct Watching {
    bool open(Algorithm algorithm, const Source& source, AnalysisOptions options = {})
    {
        page.resize(1280, 600);
        page.show();
        page.setAlgorithm(algorithm);
        page.setSubject({std::make_shared<const Source>(source),
                         std::make_shared<const Language>(load(source)), options});
        return settle();
    }

    bool settle()
    {
        return QTest::qWaitFor([this] { return page.isSettled(); }, kWatchWait);
    }

    template <class Widget>
    Widget& part(const QString& name)
    {
        for (Widget* widget : page.findChildren<Widget*>())
            if (widget->accessibleName() == name || widget->objectName() == name)
                return *widget;
        qFatal("The page has no %s", qPrintable(name));
    }

    GraphView& graph() { return part<GraphView>("Automaton being built"); }

    bool guess(const QString& text)
    {
        part<QLineEdit>("Your prediction").setText(text);
        part<QPushButton>("Check").click();
        return settle();
    }

    /// Saves a picture if AUTOMATA_SCREENSHOTS names a folder.
    void shoot(const QString& name)
    {
        QCoreApplication::processEvents();
        if (const QString folder = qEnvironmentVariable("AUTOMATA_SCREENSHOTS"); !folder.isEmpty())
            page.grab().save(folder + "/watch-" + name + ".png");
    }

    WatchPage page;
};

} // namespace

class WatchPageTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { applyScheme(Scheme::Light); }

    void playsToTheEndAndPauses()
    {
        Watching watching;
        QVERIFY(watching.open(Algorithm::Thompson, typedSource("ab")));
        auto& play = watching.part<QPushButton>("Play or pause");
        play.click();
        QCOMPARE(play.text(), "Pause");
        play.click();
        QCOMPARE(play.text(), "Play");
        QCOMPARE(watching.page.currentStep(), 1U);
        watching.part<QComboBox>("Speed").setCurrentText("10×");
        play.click();
        QTRY_COMPARE_WITH_TIMEOUT(watching.page.currentStep(), watching.page.stepCount() - 1, kWatchWait);
        QCOMPARE(play.text(), "Play");
        watching.part<QPushButton>("Previous step").click();
        QCOMPARE(watching.page.currentStep(), watching.page.stepCount() - 2);
    }

    void nothingMovesWhileScrubbing()
    {
        for (const Algorithm algorithm : allOf<Algorithm>()) {
            Watching watching;
            const AnalysisOptions options{.nfa = algorithm == Algorithm::Subsets ? NfaKind::Thompson
                                                                                 : NfaKind::Glushkov};
            QVERIFY(watching.open(algorithm, typedSource(lessonExample(algorithm)), options));
            QVERIFY(watching.page.stepCount() > 5);
            auto& slider = watching.part<QSlider>("Step");
            std::map<StateId, QPoint> places;
            for (int step = slider.maximum(); step >= 0; step -= 2) {
                slider.setValue(step);
                QCOMPARE(watching.page.currentStep(), static_cast<std::size_t>(step));
                for (const Diagram::Node& node : watching.graph().figure()->diagram.nodes) {
                    const QPoint place = *watching.graph().positionOf(node.state);
                    QCOMPARE(places.try_emplace(node.state, place).first->second, place);
                }
            }
            slider.setValue(slider.maximum() * 3 / 5);
            watching.shoot(toQt(nameOf(algorithm)));
        }
    }

    void aFigureThatWasHandedOutNeverChanges()
    {
        Watching watching;
        QVERIFY(watching.open(Algorithm::Thompson, typedSource("(a|b)*abb")));
        GraphView& graph = watching.graph();
        const auto fitted = graph.positionOf(kStart);
        graph.zoomBy(2);
        const auto zoomed = graph.positionOf(kStart);
        QVERIFY(zoomed != fitted);
        const std::shared_ptr<const Figure> exported = graph.figure();
        const Diagram before = exported->diagram;
        watching.page.goTo(8);
        QVERIFY(exported->diagram == before);
        QVERIFY(graph.figure()->diagram != before);
        QCOMPARE(graph.positionOf(kStart), zoomed);
    }

    void everyPressOfAKeyIsAStep()
    {
        Watching watching;
        QVERIFY(watching.open(Algorithm::Thompson, typedSource("(a|b)*abb")));
        watching.page.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&watching.page, kWatchWait));
        for (int i = 0; i < 5; ++i)
            QTest::keyClick(&watching.page, Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(watching.page.currentStep(), 5U);
    }

    void largeTypeCutsNoSentenceOff()
    {
        Watching watching;
        QVERIFY(watching.open(Algorithm::Elimination, testing::binaryMultiplesOf(5)));
        const auto& sentence = watching.part<QLabel>("sentence");
        const int usualHeight = sentence.fontMetrics().height();
        QFont font = QApplication::font();
        const auto restore = qScopeGuard([font] { QApplication::setFont(font); });
        font.setPointSizeF(1.5 * QFontInfo(font).pointSizeF());
        QApplication::setFont(font);
        QVERIFY(sentence.fontMetrics().height() > usualHeight);
        const int room = sentence.heightForWidth(500);
        for (std::size_t step = 0; step < watching.page.stepCount(); ++step) {
            watching.page.goTo(step);
            QCOMPARE(sentence.heightForWidth(500), room);
            QVERIFY(sentence.QLabel::heightForWidth(500) <= room);
        }
    }

    void predictingHidesTheNextStep()
    {
        Watching watching;
        QVERIFY(watching.open(Algorithm::Subsets, typedSource("(a|b)*abb")));
        watching.page.goTo(1);
        watching.page.findChild<QCheckBox*>()->setChecked(true);
        watching.part<QSlider>("Step").setValue(9);
        QCOMPARE(watching.page.currentStep(), 1U);
        QCOMPARE(watching.graph().figure()->diagram.nodes.size(), 1U);
        QCOMPARE(watching.part<TableView>("Table").table()->cell(0, 1), "");

        QVERIFY(watching.guess("1 2"));
        QVERIFY(watching.part<Banner>("Feedback").text().contains("You missed 3"));
        QCOMPARE(watching.page.currentStep(), 1U);
        watching.shoot("predict");

        auto& source = watching.part<GraphView>("Source automaton");
        auto& field = watching.part<QLineEdit>("Your prediction");
        field.setText("1");
        QTest::mouseClick(&source, Qt::LeftButton, {}, *source.positionOf(StateId{3}));
        QCOMPARE(field.text(), "1 3");
        QVERIFY(watching.guess(field.text()));
        QCOMPARE(watching.page.currentStep(), 2U);
        QCOMPARE(watching.part<TableView>("Table").table()->cell(0, 1), "d₁");
        QVERIFY(watching.graph().marks().highlighted.edges.contains({kStart, StateId{1}}));

        watching.part<QPushButton>("Next step").click();
        QCOMPARE(watching.page.currentStep(), 2U);
        watching.part<QPushButton>("Show me").click();
        QCOMPARE(watching.page.currentStep(), 3U);
    }

    void eliminatesADenseDrawing()
    {
        Watching watching;
        QVERIFY(watching.open(Algorithm::Elimination, testing::binaryMultiplesOf(15)));
        watching.page.goTo(15);
        watching.shoot("fifteen");
        watching.page.goTo(watching.page.stepCount());
        QCOMPARE(watching.graph().figure()->diagram.nodes.size(), 2U);
        watching.page.setAlgorithm(Algorithm::Thompson);
        QVERIFY(watching.settle());
        QCOMPARE(watching.page.stepCount(), 0U);
        QVERIFY(watching.part<Banner>("Notice").text().contains("needs a pattern"));
    }

    void offersASmallerSubject()
    {
        Watching watching;
        QVERIFY(watching.open(Algorithm::Subsets, typedSource("[ab]*a[ab]{9}")));
        watching.page.goTo(20);
        watching.shoot("large");
        std::string requested;
        connect(&watching.page, &Page::sourceRequested, &watching.page,
                [&](const Source& source) { requested = source.rules.front().text; });
        watching.part<Banner>("Notice").findChild<QPushButton*>()->click();
        QTRY_COMPARE_WITH_TIMEOUT(requested, "(a|b)*abb", kWatchWait);
    }
};

AUTOMATA_TEST(WatchPageTest)
#include "watch_page_test.moc"
