#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <fmt/format.h>

#include <set>

using namespace automata;
using namespace automata::testing;

namespace {

/// Stretches that suit different shortcuts, so that each has to hand over to the others.
std::string changingText(RandomCases& cases, std::size_t size)
{
    std::string text;
    for (bool sparse = cases.below(2) == 0; text.size() < size;
         sparse = cases.below(4) == 0 ? !sparse : sparse) {
        std::string stretch;
        while (stretch.size() < 3000)
            stretch += sparse ? std::string(cases.below(2000), 'x') + cases.text(12) : cases.text(200);
        for (std::size_t copies = 1 + cases.below(30); copies > 0; --copies)
            text += stretch;
    }
    return text;
}

} // namespace

/// The planner only shows its whole range on texts too large for the oracle; there the textbook walk, which
/// the oracle checks elsewhere, stands in for it.
class LargeTextsTest : public QObject {
    Q_OBJECT

private slots:
    void everyPlanEqualsTheTextbookWalk()
    {
        std::set<std::string> chosen;
        for (unsigned seed = 0; seed < seedCount(150); ++seed) {
            RandomCases cases(seed);
            const std::vector<std::string> patterns = cases.patterns(3, 4);
            const auto language = languageOf(
                patterns, {.unit = seed % 3 == 0 ? Unit::Byte : Unit::Character, .pcre = seed % 5 == 0});
            const Input input = typedInput(changingText(cases, 700'000));
            for (const Mode mode : {Mode::Ends, Mode::Lines}) {
                const std::uint64_t expected =
                    Matcher(language, {mode, Engine::Dfa}, input).scan(input).count;
                for (const Engine engine : {Engine::Auto, Engine::LazySfa}) {
                    const MatchOptions options{.mode = mode,
                                               .engine = engine,
                                               .isa = supportedIsas()[cases.below(supportedIsas().size())],
                                               .chunkSize = 1000 + cases.below(300'000)};
                    const Matcher matcher(language, options, input);
                    chosen.insert(matcher.engine());
                    QVERIFY2(matcher.scan(input, {.threads = static_cast<int>(1 + cases.below(3))}).count ==
                                 expected,
                             fmt::format("seed {}, {} in mode {}: {}", seed, matcher.engine(), nameOf(mode),
                                         fmt::join(patterns, "  "))
                                 .c_str());
                }
            }
        }
        for (const char* method : {"prefilter", "sfa", "lazy-sfa"})
            QVERIFY2(chosen.contains(method), method);
    }
};

AUTOMATA_TEST(LargeTextsTest)
#include "large_texts_test.moc"
