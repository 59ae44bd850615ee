#include "core/export/csv.h"
#include "tests/support/registry.h"

using namespace automata;

class CsvTest : public QObject {
    Q_OBJECT

private slots:
    void quotesWhereNeeded()
    {
        CsvWriter csv;
        csv.addRow({"", "a", "a,b", "say \"x\"", "two\nlines", "space "});
        QCOMPARE(csv.text(), ",a,\"a,b\",\"say \"\"x\"\"\",\"two\nlines\",\"space \"\n");
    }

    void formulasStayInert()
    {
        QCOMPARE(csvField("=1+1"), "'=1+1");
        QCOMPARE(csvField("-chrome"), "'-chrome");
        QCOMPARE(csvField("-1+2"), "'-1+2");
        QCOMPARE(csvField("@a"), "'@a");
        QCOMPARE(csvField(" +a"), "\"' +a\"");
        QCOMPARE(csvField("a;=b"), "\"a;=b\"");
        QCOMPARE(csvField("-1.5"), "-1.5");
    }
};

AUTOMATA_TEST(CsvTest)
#include "csv_test.moc"
