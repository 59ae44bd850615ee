#include "core/export/export.h"
#include "core/export/tex.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"

#include <QXmlStreamReader>

using namespace automata;
using namespace automata::testing;

namespace {

QByteArray figureOfPattern(const std::string& pattern, Format format, Stage stage = Stage::MinDfa)
{
    QByteArray bytes;
    std::ignore = exportStage({languageOf({pattern})}, {format, stage}, [&](std::string_view part) {
        bytes.append(part.data(), static_cast<qsizetype>(part.size()));
    });
    return bytes;
}

} // namespace

class FiguresTest : public QObject {
    Q_OBJECT

private slots:
    void svgKeepsAwkwardLabelsAsText()
    {
        QXmlStreamReader reader(figureOfPattern("\"<&\\\\%_é", Format::Svg));
        QString labels;
        while (!reader.atEnd())
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
                labels += reader.readElementText();
        QVERIFY(!reader.hasError());
        for (const QChar symbol : QString("\"<&\\%_é"))
            QCOMPARE(labels.count(symbol), 1);
    }

    void picturesHaveTheirSignatures()
    {
        QVERIFY(figureOfPattern("(ab)*", Format::Png, Stage::Sfa).startsWith("\x89PNG"));
        QVERIFY(figureOfPattern("a.*b|ab", Format::Pdf, Stage::Cdfa).trimmed().endsWith("%%EOF"));
    }

    void texEscapesWhatItWouldRun()
    {
        QCOMPARE(texText("\\x%_&{$#<"), "\\textbackslash{}x\\%\\_\\&\\{\\$\\#\\textless{}");
        QCOMPARE(texText("f₁ εéЖ"), "f$_1$ $\\varepsilon$é\\texttt{U+0416}");
    }

    void tikzAndLatexShowTheAutomaton()
    {
        const QByteArray tikz = figureOfPattern("(a%)*", Format::Tikz);
        QVERIFY(tikz.contains("\\node[state, initial, accepting] (q0)"));
        QCOMPARE(tikz.count("\\draw[->]"), 2);
        QVERIFY(tikz.contains("{\\%}"));
        const QByteArray table = figureOfPattern("(a%)*", Format::Latex);
        QVERIFY(table.startsWith("\\begin{tabular}") && table.contains("& \\% & a"));
    }

    void automataAreWrittenInTheirFormats()
    {
        QCOMPARE(figureOfPattern("a(ba)*b|", Format::Regex), "(ab)*\n");
        QCOMPARE(figureOfPattern("a", Format::Grail), "(START) |- 0\n0 a 1\n1 -| (FINAL)\n");
        QCOMPARE(figureOfPattern("[a-c]", Format::Jff).count("<transition>"), 3);
        QVERIFY_THROWS_EXCEPTION(Error, figureOfPattern("a", Format::Jff, Stage::Csdfa));
    }
};

AUTOMATA_TEST(FiguresTest)
#include "figures_test.moc"
