#include "tests/support/program.h"
#include "tests/support/registry.h"
#include "widgets/export/exporter.h"
#include "widgets/graph/graph_view.h"

#include <QApplication>
#include <QClipboard>
#include <QSignalSpy>

using namespace automata;

class ExporterTest : public QObject {
    Q_OBJECT

private slots:
    void savesAndCopiesTheGraphOnShow()
    {
        const testing::Scratch scratch;
        QWidget window;
        auto* exporter = new Exporter(&window);
        auto* graph = new GraphView(&window);
        QVERIFY(!Exporter::figureIn(window));
        graph->setFigure(figureOf({.nodes = {{kStart, "only", true}}}));
        const auto figure = Exporter::figureIn(window);
        QVERIFY(figure);

        const QSignalSpy saved(exporter, &Exporter::saved);
        exporter->save(figure, Format::Svg, scratch.path("a.svg"));
        QTRY_COMPARE_WITH_TIMEOUT(saved.size(), 1, 30'000);
        QFile file(scratch.path("a.svg"));
        QVERIFY(file.open(QIODevice::ReadOnly) && file.readAll().contains(">only<"));

        const QSignalSpy failed(exporter, &Exporter::failed);
        exporter->save(figure, Format::Tikz, scratch.path("missing/a.tex"));
        QTRY_COMPARE_WITH_TIMEOUT(failed.size(), 1, 30'000);
        QVERIFY(failed.front().front().toString().contains("missing/a.tex"));

        exporter->copy(figure);
        QVERIFY(QApplication::clipboard()->image().width() > 50);
    }
};

AUTOMATA_TEST(ExporterTest)
#include "exporter_test.moc"
