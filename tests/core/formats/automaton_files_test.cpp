#include "core/syntax/size_limits.h"
#include "tests/core/formats/source_reading.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

using namespace automata;
using namespace automata::testing;

namespace {

std::string jflapWith(std::string_view body, std::string_view type = "fa")
{
    return fmt::format("<?xml version='1.0'?><structure><type>{}</type>{}</structure>", type, body);
}

/// Two states, and one transition with this `read` element.
std::string jflapReading(std::string_view read)
{
    return jflapWith(fmt::format("<automaton><state id='0'><initial/></state><state id='1'><final/></state>"
                                 "<transition><from>0</from><to>1</to>{}</transition></automaton>",
                                 read));
}

/// The edges' labels, separated by bars; a set of several symbols shows as its ends and a tilde.
QString edgeLabelsOf(const Drawing& drawing)
{
    QStringList labels;
    for (const Drawing::Edge& edge : drawing.edges) {
        std::u32string label;
        for (const SymbolSet& symbols : edge.reads)
            label += symbols.size() == 1 ? std::u32string{symbols.first()}
                                         : std::u32string{symbols.first(), '~', symbols.ranges().back().last};
        labels << QString::fromStdU32String(label);
    }
    return labels.join('|');
}

Drawing drawingInFile(const std::string& bytes)
{
    return *sourceOfBytes(bytes).rules.at(0).drawing;
}

} // namespace

class AutomatonFilesTest : public QObject {
    Q_OBJECT

private slots:
    void jflapKeepsWhatWasDrawn()
    {
        const std::string body =
            "<transition><from> 7 </from><to>3</to><read>a</read><controlx>5</controlx></transition>"
            "<state id='7' name='s'><x>1.5</x><y>-2</y><label>a "
            "&lt;b&gt;</label><initial>false</initial></state>"
            "<state id='3'><x>NaN</x><y>0</y><final/></state><note><text>hi</text><x>8</x><y>9</y></note>";
        const Drawing expected{
            .states = {{"s", true, false, Point{1.5, -2}, "a <b>"}, {"q3", false, true, {}, ""}},
            .edges = {{StateId{0}, StateId{1}, {SymbolSet('a')}}},
            .notes = {{"hi", {8, 9}}}};
        QVERIFY(drawingInFile(jflapWith("<automaton>" + body + "</automaton>")) == expected);
        QVERIFY(drawingInFile(jflapWith(body)) == expected);
    }

    void version8()
    {
        const Drawing drawing = drawingInFile(
            "<structure type='editor_panel'><structure type='transition_graph'><structure type='fsa'>"
            "<structure type='start_state'><state><id>4</id></state></structure>"
            "<structure "
            "type='state_set'><state><name>p</name><id>4</id></state><state><name>r</name><id>2</id></"
            "state></structure>"
            "<structure type='final_states'><state><id>2</id></state></structure>"
            "<structure "
            "type='transition_set'><fsa_trans><input/><from><id>4</id></from><to><id>2</id></to></"
            "fsa_trans></structure>"
            "</structure><state_point_map><state_point><state>2</state><point><x>3</x><y>4</y></point></"
            "state_point></state_point_map>"
            "</structure><state_label_map><note><value>go</value><point><x>3</x><y>4</y></point></note></"
            "state_label_map>"
            "<note_map><note><value>hi</value><point><x>8</x><y>9</y></point></note></note_map></structure>");
        const Drawing expected{.states = {{"p", true, false, {}, ""}, {"r", false, true, Point{3, 4}, "go"}},
                               .edges = {{StateId{0}, StateId{1}, {}}},
                               .notes = {{"hi", {8, 9}}}};
        QVERIFY(drawing == expected);
    }

    void labels_data()
    {
        QTest::addColumn<QString>("asJflap");
        QTest::addColumn<QString>("asMeant");
        QTest::addColumn<bool>("warns");
        QTest::newRow("") << "" << "" << false;
        QTest::newRow("<read/>") << "" << "" << false;
        QTest::newRow("<read> </read>") << " " << " " << false;
        QTest::newRow("<read>&#32;</read>") << " " << " " << false;
        QTest::newRow("<read>aé</read>") << "aé" << "aé" << false;
        QTest::newRow("<read><![CDATA[<]]>b</read>") << "<b" << "<b" << false;
        QTest::newRow("<read>[0-9]</read>") << "0~9" << "0~9" << false;
        QTest::newRow("<read>,</read>") << "," << "," << false;
        QTest::newRow("<read>[ab]</read>") << "[ab]" << "[ab]" << true;
        QTest::newRow("<read>[9-0]</read>") << "[9-0]" << "[9-0]" << true;
        QTest::newRow("<read>a, bc,λ</read>") << "a, bc,λ" << "a|bc|" << true;
        QTest::newRow("<read>λ</read>") << "λ" << "" << true;
    }

    void labels()
    {
        QFETCH(QString, asJflap);
        QFETCH(QString, asMeant);
        QFETCH(bool, warns);
        const Source source = sourceOfBytes(jflapReading(QTest::currentDataTag()));
        QCOMPARE(edgeLabelsOf(*source.rules[0].drawing), asJflap);
        QCOMPARE(source.otherReading != nullptr, asJflap != asMeant);
        if (source.otherReading)
            QCOMPARE(edgeLabelsOf(*source.otherReading), asMeant);
        QCOMPARE(!source.notices.empty(), warns);
    }

    void declaredEncodingIsHonoured()
    {
        std::string file = jflapReading("<read>\xE9</read>");
        QVERIFY(refusalOfBytes(file).contains("legacy code page"));
        file.insert(file.find("?>"), " encoding='windows-1252'");
        QCOMPARE(edgeLabelsOf(drawingInFile(file)), "é");
    }

    void noStateAtAllLoadsWithANotice()
    {
        const Language language = load(sourceOfBytes(jflapWith("<automaton/>")));
        QCOMPARE(language.patterns.size(), 1U);
        QVERIFY(language.notices.at(0).find("no start state") != std::string::npos);
    }

    void jflapExpression()
    {
        const Rule rule = sourceOfBytes(jflapWith("<expression>([+\\)*!</expression>", "re")).rules.at(0);
        QCOMPARE(rule.text, "([+\\\\)*!");
        QVERIFY(rule.options.notation == Notation::Textbook);
    }

    void grail()
    {
        const Drawing expected{.states = {{"2", true, true}, {"10", true, false}},
                               .edges = {{StateId{1}, StateId{0}, {SymbolSet('1')}},
                                         {StateId{1}, StateId{1}, {SymbolSet('#')}}}};
        QVERIFY(drawingInFile("10 1 2\r\n2 -| (FINAL)\n\n(START) |- 10\n 10\t#  10\n(START) |- 2") ==
                expected);
    }

    void ignoringCaseAppliesToDrawings()
    {
        const Language language = load(sourceOfBytes(jflapReading("<read>a</read>"), {.ignoreCase = true}));
        const Tree& tree = language.patterns.front().tree;
        QCOMPARE(edgeLabelsOf(*tree.drawing()), "A~a");
    }

    void refusals_data()
    {
        QTest::addColumn<QByteArray>("file");
        const auto row = [](const std::string& file, const char* says) {
            QTest::newRow(says) << QByteArray::fromStdString(file);
        };
        row(jflapWith("<state id='0'/>", "pda"), "pushdown automaton");
        row(jflapWith("", "mealy"), "Mealy machine");
        row("<structure type='editor_panel'><structure type='turing'/></structure>", "Turing machine");
        row(jflapWith("<state id='1'/><state id='1'/>"), "Two states have the id 1");
        row(jflapWith("<state/>"), "has no id");
        row(jflapWith("<state id='0'/><transition><from>0</from><to>5</to></transition>"), "state id 5");
        row(jflapWith("<state id='0'/><transition><from>0</from></transition>"), "which state");
        row(jflapWith("", "re"), "no expression");
        row(jflapWith("\n\n<state id='0'>"), "Line 3: The XML is damaged");
        row(jflapReading("<read>&#xD800;</read>"), "does not exist");
        row(jflapReading("<read>" + std::string(kImportedEdgeLimit.most + 1, 'a') + "</read>"),
            "imported automaton");
        row("<?xml version='1.0'?><svg/>", "not a JFLAP file");
        row("<?xml version='1.0' encoding='nonesuch'?><structure/>", "nonesuch");
        row("<!DOCTYPE structure [<!ENTITY e SYSTEM 'other.txt'>]><structure><type>&e;</type></structure>",
            "XML entities");
        row("(START) |- 0\n0 a\n", "Line 2: A line of Grail has three fields");
        row("(START) |- q0\n", "A state is a number");
        row("(START) |- 0\n0 ab 1\n", "A symbol is one character");
    }

    void refusals()
    {
        QFETCH(QByteArray, file);
        const QString refusal = refusalOfBytes(file.toStdString());
        QVERIFY2(refusal.contains(QTest::currentDataTag()), qPrintable(refusal));
    }

    void deepXmlNeedsNoStack()
    {
        std::string file = "<structure type='editor_panel'>";
        for (const char* tag : {"<a>", "</a>"})
            for (int depth = 0; depth < 50'000; ++depth)
                file += tag;
        QVERIFY(refusalOfBytes(file + "</structure>").contains("does not say its type"));
    }
};

AUTOMATA_TEST(AutomatonFilesTest)
#include "automaton_files_test.moc"
