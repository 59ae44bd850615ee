#include "core/support/wording.h"
#include "core/syntax/parse.h"
#include "core/syntax/size_limits.h"
#include "tests/support/registry.h"

#include <fmt/format.h>

using namespace automata;

namespace {

std::string spelledSymbol(Symbol symbol)
{
    return symbol > ' ' && symbol < 0x7F ? std::string(1, static_cast<char>(symbol))
                                         : fmt::format("#{:X}", static_cast<std::uint32_t>(symbol));
}

std::string spelledRanges(const SymbolSet& symbols)
{
    std::string text;
    for (const SymbolRange& range : symbols.ranges())
        text +=
            spelledSymbol(range.first) + (range.last == range.first ? "" : "-" + spelledSymbol(range.last));
    return text;
}

/// A tree with every bracket written: `(a b)`, `(a|b)`, `a{0,}`, `[^#A]`, `<text-end>`.
std::string spelledTree(const Tree& tree, NodeId id)
{
    static constexpr std::array kAssertions{"<start>",    "<end>", "<end-or-lf>", "<line-start>",
                                            "<line-end>", "<b>",   "<B>"};
    const Node& node = tree.nodes[id];
    std::vector<std::string> parts;
    parts.reserve(node.children.size());
    for (const NodeId child : node.children)
        parts.push_back(spelledTree(tree, child));
    const SymbolSet others = SymbolSet::all(tree.unit) - node.symbols;
    switch (node.kind) {
    case Node::Kind::Symbols:
        if (node.symbols.size() == 1)
            return spelledRanges(node.symbols);
        return others.size() < node.symbols.size() ? "[^" + spelledRanges(others) + "]"
                                                   : "[" + spelledRanges(node.symbols) + "]";
    case Node::Kind::Assert: return kAssertions.at(static_cast<std::size_t>(node.assertion));
    case Node::Kind::Concat:
    case Node::Kind::Union:
        return fmt::format("({})", fmt::join(parts, node.kind == Node::Kind::Union ? "|" : " "));
    case Node::Kind::Repeat:
        return fmt::format("{}{{{},{}}}{}", parts[0], node.min,
                           node.max == kUnbounded ? "" : std::to_string(node.max), node.greedy ? "" : "?");
    default: return "()";
    }
}

/// Options by the words in a row's first column.
ParseOptions optionsNamed(const QByteArray& words)
{
    ParseOptions options{.unit = words.contains("bytes") ? Unit::Byte : Unit::Character,
                         .ignoreCase = words.contains("nocase"),
                         .anchored = words.contains("anchored"),
                         .pcre = words.contains("pcre"),
                         .dollarEndOnly = words.contains("endonly")};
    options.notation = fromName<Notation>(words.split(' ').front().toStdString()).value_or(Notation::Perl);
    return options;
}

std::optional<SyntaxError> errorOfParsing(std::string_view text, const ParseOptions& options = {})
{
    try {
        (void)parse(text, options);
    } catch (const SyntaxError& error) {
        return error;
    }
    return std::nullopt;
}

std::string timesOver(std::string_view piece, std::size_t count)
{
    std::string text;
    for (std::size_t i = 0; i < count; ++i)
        text += piece;
    return text;
}

} // namespace

class ParserTest : public QObject {
    Q_OBJECT

private slots:
    void trees_data()
    {
        QTest::addColumn<QByteArray>("options");
        QTest::addColumn<QByteArray>("pattern");
        QTest::addColumn<QByteArray>("expected");
        const auto row = [](const char* options, const char* pattern, const char* expected) {
            QTest::addRow("%s: %s", options, printable(pattern).c_str())
                << QByteArray(options) << QByteArray(pattern) << QByteArray(expected);
        };
        row("perl", "", "()");
        row("perl", "ab|c*", "((a b)|c{0,})");
        row("perl", "(|a)(?:b)(?P<x>c)(?<y>d)()", "((()|a) b c d ())");
        row("perl", "a+b?c{2}d{2,}e{2,3}", "(a{1,} b{0,1} c{2,2} d{2,} e{2,3})");
        row("perl", "a*?b{1,2}?(?U)c*d*?", "(a{0,}? b{1,2}? c{0,}? d{0,})");
        row("perl", "a{,2}", "(a { , 2 })");
        row("perl", "a{01}]", "(a { 0 1 } ])");
        row("perl", "a{5000}", "a{5000,5000}");
        row("perl", "é+.(?s).", "(#E9{1,} [^#A] [^])");
        row("perl", "^$\\A\\z\\b\\B(?m)^$", "(<start> <end> <start> <end> <b> <B> <line-start> <line-end>)");
        row("perl", "\\d\\s\\W", "([0-9] [#9-#A#C-#D#20] [^0-9A-Z_a-z])");
        row("perl", "\\a\\f\\n\\r\\t\\v\\.\\_\\ ", "(#7 #C #A #D #9 #B . _ #20)");
        row("perl", "\\x41\\x{1F600}\\101\\0\\08", "(A #1F600 A #0 #0 8)");
        row("perl", "\\x{D800}", "[]");
        row("perl", "[]a][^]a][a-][-a][a-c-e][\\d-x]", "([]a] [^]a] [-a] [-a] [-a-ce] [-0-9x])");
        row("perl", "[[:xdigit:]_][[:^digit:]][[:a]", "([0-9A-F_a-f] [^0-9] [:[a])");
        row("perl", "\\p{Ogham}\\P{Ogham}\\p{^Ogham}\\P{^Zl}\\p{Any}",
            "([#1680-#169C] [^#1680-#169C] [^#1680-#169C] #2028 [^])");
        row("perl", "\\Qa*\\E+\\Q)", "(a *{1,} ))");
        row("perl", "a(?i)b|c(?-i)d", "((a [Bb])|([Cc] d))");
        row("perl", "((?i)a)b(?i:c)d", "([Aa] b [Cc] d)");
        row("perl", "(?x) a + \\  [ ] # c\n b # d", "(a{1,} #20 #20 b)");
        row("perl nocase", "kσß[^s]", "([Kk#212A] [#3A3#3C2-#3C3] [#DF#1E9E] [^Ss#17F])");
        row("perl nocase", "iİı", "([Ii] #130 #131)");
        row("perl nocase", "\\W", "[^0-9A-Z_a-z#17F#212A]");
        row("perl anchored", "a|b", "(<start> (a|b))");
        row("perl bytes", "é\\xFF\\C.", "(#C3 #A9 #FF [^] [^#A])");
        row("perl bytes nocase", "k\\xE9[X-b]", "([Kk] #E9 [A-BX-bx-z])");
        row("pcre bytes", "$\\Z\\z(?m)$", "(<end-or-lf> <end-or-lf> <end> <line-end>)");
        row("pcre bytes endonly", "$", "<end>");
        row("pcre bytes", "\\s\\h\\v\\N", "([#9-#D#20] [#9#20#A0] [#A-#D#85] [^#A])");
        row("pcre bytes", "\\e\\ca\\y\\xA[\\b\\1]\\E", "(#1B #1 y #A [#1#8])");
        row("pcre bytes", "a(?#note)+[a-\\d](?'n'b){2}{3}", "(a{1,} [-0-9a] b{2,2}{3,3})");
        row("pcre bytes", "(a)\\10", "(a #8)");
        row("parem", "(a|b)?c*[0..3]b+", "((a|b){0,1} c{0,} [0-3] b{1,})");
        row("parem", "[a..cx..z.][..]", "([.a-cx-z] .)");
        row("textbook", "(0 + 1)* 1", "((0|1){0,} 1)");
        row("textbook", "a|b∪ε+λ+!+∅", "(a|b|()|()|()|[])");
        row("textbook", "[a].?", "([ a ] . ?)");
        row("textbook", "Σ*·a⁺∘\\+b**", "([^]{0,} a{1,} + b{0,}{0,})");
        row("textbook", " ", "()");
        row("textbook bytes nocase", "é*aε", "((#C3 #A9){0,} [Aa] ())");
        row("prosite", "N-{P}-[ST]-x.", "(N [#0-OQ-#7F] [S-T] [#0-#7F])");
        row("prosite", "<A(2)-C(2,4)>", "(<start> A{2,2} C{2,4} <end>)");
        row("prosite", "[<M]-L-[G>]", "((<start>|M) L (G|<end>))");
        row("prosite", " MA - s* ", "(M A S{0,})");
        row("prosite nocase", "K-{P}", "([Kk] [#0-OQ-oq-#7F])");
    }

    void trees()
    {
        QFETCH(QByteArray, options);
        QFETCH(QByteArray, pattern);
        QFETCH(QByteArray, expected);
        const Tree tree = parse(pattern.toStdString(), optionsNamed(options));
        QCOMPARE(QByteArray::fromStdString(spelledTree(tree, tree.root)), expected);
    }

    void errors_data()
    {
        QTest::addColumn<QByteArray>("options");
        QTest::addColumn<QByteArray>("pattern");
        QTest::addColumn<QByteArray>("marked");
        QTest::addColumn<QByteArray>("says");
        QTest::addColumn<int>("kind");
        auto kind = SyntaxError::Kind::Malformed;
        const auto row = [&](const char* options, const char* pattern, const char* marked, const char* says) {
            QTest::addRow("%s: %s", options, printable(pattern).c_str())
                << QByteArray(options) << QByteArray(pattern) << QByteArray(marked) << QByteArray(says)
                << static_cast<int>(kind);
        };
        row("perl", "a(?i:b", "(?i:", "never closed");
        row("perl anchored", "a(b", "(", "never closed");
        row("perl anchored", "a)b", ")", "closes no group");
        row("perl", "a[bc", "[", "never closed");
        row("perl", "[]", "[", "never closed");
        row("perl", "a|*", "*", "nothing to repeat");
        row("perl", "a**", "**", "cannot follow a repeat");
        row("perl", "a{2}{3}", "{2}{3}", "cannot follow a repeat");
        row("perl", "a{3,2}", "{3,2}", "minimum");
        row("perl", "[z-a]", "z-a", "backwards");
        row("perl", "[a-\\d]", "a-\\d", "one symbol");
        row("perl", "[[:vowel:]]", "[:vowel:]", "POSIX");
        row("perl", "\\p{Klingon}", "\\p{Klingon}", "Unicode");
        row("perl", "\\p{L", "\\p{", "unfinished");
        row("perl", "a\\", "\\", "backslash");
        row("perl", "\\y", "\\y", "not an escape");
        row("perl", "a\\Z", "\\Z", "\\z");
        row("perl", "[\\b]", "\\b", "inside a class");
        row("perl", "\\x4g", "\\x4", "hexadecimal");
        row("perl", "\\x{110000}", "\\x{110000}", "too large");
        row("perl", "\\x{FFFFFFFFFF}", "\\x{FFFFFFFFFF}", "too large");
        row("perl", "\\C", "\\C", "byte mode");
        row("perl", "(?z)", "(?z", "flags");
        row("perl", "(?i-)", "(?i-", "flag must follow");
        row("perl", "(?P<a b>c)", "(?P<a b>", "name");
        row("perl", "a\xFF", "\xFF", "UTF-8");
        row("perl bytes", "\\x{100}", "\\x{100}", "byte");
        row("perl bytes", "\\é", "\\é", "not an escape");
        row("pcre", "a\\Kb", "\\K", "not supported");
        row("textbook", "a+", "+", "both sides");
        row("textbook", "(+a)", "+", "both sides");
        row("textbook", "a∪*b", "∪", "both sides");
        row("textbook", "a)", ")", "closes no group");
        row("prosite", "A-[ST", "T", "] should close");
        row("prosite", "A-{}", "}", "needs a residue");
        row("prosite", "A(x)", "x", "(2,4)");
        row("prosite", "A-", "-", "must follow");
        row("prosite", "A>-C", "-", "Nothing may follow");
        kind = SyntaxError::Kind::NotRegular;
        row("perl", "(a)\\1b", "\\1", "back-reference");
        row("perl", "(?P<n>a)(?P=n)", "(?P=n)", "back-reference");
        row("pcre", "(?<n>a)\\k<n>", "\\k", "back-reference");
        row("pcre", "()()()()()()()()()()\\10", "\\10", "back-reference");
        row("perl", "a(?=b)", "(?=", "look-around");
        row("perl", "(?<!a)b", "(?<!", "look-around");
        row("perl", "(?>a)", "(?>", "atomic group");
        row("perl", "a++", "++", "possessive");
        row("perl", "(a(?1)?b)", "(?1)", "recursion");
        row("perl", "(a)?(?(1)b)", "(?(", "conditional");
        row("pcre", "a(*SKIP)", "(*", "control verb");
        kind = SyntaxError::Kind::TooLarge;
        row("perl", "x(a{1000}){1000}", "(a{1000}){1000}", "expanded repeats");
        row("perl", "a{99999999999999999999,}", "a{99999999999999999999,}", "expanded repeats");
        row("perl", "((){999}){999}", "((){999}){999}", "expanded repeats");
        row("prosite", "A-x(300000)", "x(300000)", "expanded repeats");
    }

    void errors()
    {
        QFETCH(QByteArray, options);
        QFETCH(QByteArray, pattern);
        QFETCH(QByteArray, marked);
        QFETCH(QByteArray, says);
        QFETCH(int, kind);
        const std::optional<SyntaxError> error = errorOfParsing(pattern.toStdString(), optionsNamed(options));
        QVERIFY(error);
        QVERIFY2(QByteArray(error->what()).contains(says), error->what());
        QCOMPARE(static_cast<int>(error->kind), kind);
        QCOMPARE(QByteArray::fromStdString(
                     error->text.substr(error->where.begin, error->where.end - error->where.begin)),
                 marked);
        QCOMPARE(!error->construct.empty(), error->kind == SyntaxError::Kind::NotRegular);
    }

    void spansCoverTheirText()
    {
        const std::string text = "(é|[bc])*(?:d)";
        QStringList covered;
        for (const Node& node : parse(text).nodes)
            covered << QString::fromStdString(text.substr(node.span.begin, node.span.end - node.span.begin));
        QCOMPARE(covered, QStringList({"é", "[bc]", "(é|[bc])", "(é|[bc])*", "(?:d)", "(é|[bc])*(?:d)"}));
        for (const Node& node : parse("é", {.unit = Unit::Byte}).nodes)
            QVERIFY(node.span == Span({0, 2}));
    }

    void limitsAreNamed()
    {
        const auto refusal = [](const std::string& text, const ParseOptions& options = {}) {
            const std::optional<SyntaxError> error = errorOfParsing(text, options);
            return QString::fromUtf8(error ? error->what() : "");
        };
        const auto message = [](const Limit& limit) { return QString::fromStdString(limit.message()); };
        const std::size_t deepest = kNestingLimit.most;
        QCOMPARE(refusal(timesOver("(", deepest) + "a" + timesOver(")*", deepest)), "");
        QCOMPARE(refusal(timesOver("(", deepest + 1)), message(kNestingLimit));
        QCOMPARE(refusal("a" + timesOver("*", deepest + 1), {.notation = Notation::Textbook}),
                 message(kNestingLimit));
        QCOMPARE(refusal(std::string(kPatternLengthLimit.most + 1, 'a')), message(kPatternLengthLimit));
        QCOMPARE(refusal("a{250000}"), "");
        QCOMPARE(refusal("a{250001}"), message(kRepeatLimit));
        QCOMPARE(refusal(timesOver("a{250000}", 13)), message(kTotalSizeLimit));
        QCOMPARE(refusal(timesOver("[\\x00-\\x{10FFFF}]", 3000), {.ignoreCase = true}), message(kRangeLimit));
    }

    void expandedSizeCountsCopies() { QCOMPARE(expandedSize(parse("(ab{3}){2,5}c*")), 22U); }

    void unionHint()
    {
        for (const char* text : {"(0+1)*1", "(a+b)(a+b)", "a*+b*", "ab + ba", "a+ε", "0(0+1)*+1"})
            QVERIFY2(looksLikeUnion(text), text);
        for (const char* text :
             {"a+", "(ab)+", "a+b", "a+b+", "(a|b)+c*", "[01]+0*", "\\d+a*", "(0+1", "(ab)*", "go+d!"})
            QVERIFY2(!looksLikeUnion(text), text);
    }
};

AUTOMATA_TEST(ParserTest)
#include "parser_test.moc"
