#include "core/support/utf8.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"

#include <fmt/core.h>
#include <re2/re2.h>

#include <random>

using namespace automata;
using namespace automata::testing;

namespace {

std::string soupOf(const std::vector<std::string_view>& pieces, std::size_t most, std::mt19937& random)
{
    std::string text;
    for (std::size_t count = random() % (most + 1); count > 0; --count)
        text += pieces[random() % pieces.size()];
    return text;
}

std::shared_ptr<const Language> languageIfValid(const std::string& pattern, Unit unit)
{
    try {
        return languageOf({pattern}, {.unit = unit});
    } catch (const SyntaxError&) {
        return nullptr;
    }
}

} // namespace

class Re2SyntaxTest : public QObject {
    Q_OBJECT

private slots:
    void tokenSoup_data()
    {
        QTest::addColumn<bool>("bytes");
        QTest::newRow("characters") << false;
        QTest::newRow("bytes") << true;
    }

    /// Strings of tokens in any order: both sides refuse the same ones, and agree on the words of the rest.
    void tokenSoup()
    {
        QFETCH(bool, bytes);
        const std::vector<std::string_view> tokens{"a",
                                                   "a",
                                                   "b",
                                                   "K",
                                                   "1",
                                                   "0",
                                                   "-",
                                                   ",",
                                                   " ",
                                                   "\n",
                                                   ".",
                                                   "^",
                                                   "$",
                                                   "|",
                                                   "(",
                                                   ")",
                                                   ")",
                                                   "(?:",
                                                   "(?i)",
                                                   "(?s)",
                                                   "(?m)",
                                                   "(?-i:",
                                                   "(?U)",
                                                   "(?)",
                                                   "(?=",
                                                   "*",
                                                   "+",
                                                   "?",
                                                   "{",
                                                   "}",
                                                   "{2}",
                                                   "{0,1}",
                                                   "{1,}",
                                                   "{2,1}",
                                                   "[",
                                                   "[",
                                                   "[^",
                                                   "]",
                                                   "]",
                                                   "[[:alpha:]]",
                                                   "[[:^upper:]]",
                                                   "\\d",
                                                   "\\W",
                                                   "\\s",
                                                   "\\S",
                                                   "\\b",
                                                   "\\B",
                                                   "\\A",
                                                   "\\z",
                                                   "\\Z",
                                                   "\\Q",
                                                   "\\E",
                                                   "\\x61",
                                                   "\\x{4B}",
                                                   "\\x",
                                                   "\\141",
                                                   "\\1",
                                                   "\\0",
                                                   "\\n",
                                                   "\\v",
                                                   "\\-",
                                                   "\\]",
                                                   "\\\\",
                                                   "\\_",
                                                   "\\pN",
                                                   "\\PL",
                                                   "\\p{^Lu}",
                                                   "×"};
        const std::vector<std::string_view> letters{"a", "a", "A",  "b",  "k", "K", "1",
                                                    "-", " ", "\n", "\v", "]", "{", "×"};
        RE2::Options options(bytes ? RE2::Latin1 : RE2::DefaultOptions);
        options.set_log_errors(false);
        std::mt19937 random(5);
        int accepted = 0;
        for (int round = 0; round < 20'000; ++round) {
            const std::string pattern = soupOf(tokens, 6, random);
            const RE2 theirs(pattern, options);
            const std::shared_ptr<const Language> ours =
                languageIfValid(pattern, bytes ? Unit::Byte : Unit::Character);
            QVERIFY2(theirs.ok() == (ours != nullptr),
                     fmt::format("{}: {}", pattern, theirs.error()).c_str());
            for (int word = 0; ours && word < 20; ++word) {
                const std::string text = soupOf(letters, 3, random);
                // RE2 also folds the letters of Latin-1, where byte mode folds ASCII alone.
                if (bytes && pattern.find("(?i)") != std::string::npos && text.find("×") != std::string::npos)
                    continue;
                const bool matches = RE2::FullMatch(text, theirs);
                QVERIFY2(oracleAccepts(*ours, text) == matches,
                         fmt::format("{} on '{}'", pattern, text).c_str());
                accepted += matches ? 1 : 0;
            }
        }
        QVERIFY(accepted > 2000);
    }

    void classes_data()
    {
        QTest::addColumn<QByteArray>("pattern");
        for (const char* pattern : {"\\pL", "\\p{Lu}", "\\pC", "\\PZ", "\\p{Greek}", "\\p{Cyrillic}",
                                    "(?i)\\p{Ll}", "(?i)\\P{Lu}", "(?i)[^a-zà-ÿ]", "(?i)[Ā-ʯα-ω]", "(?i)\\W",
                                    "[[:punct:][:cntrl:]]", "[[:graph:]]", "[[:space:]]"})
            QTest::addRow("%s", pattern) << QByteArray(pattern);
    }

    /// The blocks tried have not changed between the Unicode versions of RE2 and ICU.
    void classes()
    {
        QFETCH(QByteArray, pattern);
        const RE2 theirs(pattern.toStdString());
        const Tree ours = parse(pattern.toStdString());
        for (const SymbolRange block :
             {SymbolRange{0, 0x52F}, SymbolRange{0x1E00, 0x206F}, SymbolRange{0x2100, 0x214F}})
            for (Symbol symbol = block.first; symbol <= block.last; ++symbol)
                QVERIFY2(ours.nodes[ours.root].symbols.contains(symbol) ==
                             RE2::FullMatch(toUtf8({&symbol, 1}), theirs),
                         qPrintable(QString::number(symbol, 16)));
    }
};

AUTOMATA_TEST(Re2SyntaxTest)
#include "re2_syntax_test.moc"
