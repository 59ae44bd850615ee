#include "core/match/kernels/candidates.h"
#include "core/match/kernels/kernels.h"
#include "tests/support/registry.h"

#include <algorithm>
#include <cstring>
#include <random>

using namespace automata;

/// Every buffer has its exact size, so that the address sanitizer sees a kernel that reads too far.
class KernelsTest : public QObject {
    Q_OBJECT

    std::mt19937_64 m_random{1};

    std::vector<std::uint8_t> randomBytes(std::size_t size, unsigned below = 256)
    {
        std::vector<std::uint8_t> bytes(size);
        for (std::uint8_t& byte : bytes)
            byte = static_cast<std::uint8_t>(m_random() % below);
        return bytes;
    }

    std::vector<Word> randomWords(std::size_t size)
    {
        std::vector<Word> words(size);
        for (Word& word : words)
            word = m_random();
        return words;
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<Isa>("isa");
        for (const Isa isa : supportedIsas())
            QTest::newRow(std::string(nameOf(isa)).c_str()) << isa;
    }

    void foldGivesTheDigitsOfEachSymbol()
    {
        QFETCH_GLOBAL(const Isa, isa);
        for (const auto& [classes, stride] :
             {std::pair{256U, 1U}, {127U, 2U}, {16U, 4U}, {3U, 4U}, {4U, 8U}, {1U, 8U}}) {
            for (std::size_t misalignment = 0; misalignment < 64; ++misalignment) {
                ByteLookup classOf{};
                std::ranges::copy(randomBytes(misalignment % 2 == 0 ? 256 : 100, classes), classOf.begin());
                const std::size_t laneLength = kLaneTile + misalignment;
                const auto text = randomBytes(misalignment + (kLanes - 1) * laneLength + kLaneTile);
                alignas(64) std::array<std::uint8_t, kLanes * kLaneTile> symbols{};
                QVERIFY(kernelsFor(isa).fold({classOf, classes, stride}, text.data() + misalignment,
                                             laneLength, symbols.data()));
                for (std::size_t at = 0; at < symbols.size(); at += stride) {
                    std::uint64_t expected = 0;
                    std::uint64_t actual = 0;
                    for (std::size_t i = 0; i < stride; ++i)
                        expected =
                            expected * classes +
                            classOf[text[misalignment + at / kLaneTile * laneLength + at % kLaneTile + i]];
                    std::memcpy(&actual, &symbols[at], stride);
                    if (actual != expected)
                        QCOMPARE(actual, expected);
                }
            }
        }
    }

    void foldSeesAFatalByteAnywhere()
    {
        QFETCH_GLOBAL(const Isa, isa);
        ByteLookup classOf{};
        classOf[200] = Folding::kFatal;
        const Folding folding(classOf, 2, 8);
        alignas(64) std::array<std::uint8_t, kLanes * kLaneTile> symbols{};
        for (std::size_t at = 0; at < symbols.size(); at += 7) {
            std::vector<std::uint8_t> text(symbols.size());
            text[at] = 200;
            QVERIFY(!kernelsFor(isa).fold(folding, text.data(), kLaneTile, symbols.data()));
        }
    }

    void markEqualsItsScalarTwin()
    {
        QFETCH_GLOBAL(const Isa, isa);
        for (std::size_t round = 0; round < 64 * 6; ++round) {
            std::array<bool, 256> members{};
            for (std::size_t runs = round % 5; runs > 0; --runs)
                for (std::size_t byte = m_random(), length = m_random() % 90; length > 0; --length)
                    members[byte++ % 256] = true;
            const ByteSet set(members);
            const std::size_t words = round / 64;
            const auto text = randomBytes(round % 64 + words * kWordBytes);
            std::vector<Word> expected(words);
            std::vector<Word> actual(words);
            kScalarKernels.mark(set, text.data() + round % 64, words, expected.data());
            kernelsFor(isa).mark(set, text.data() + round % 64, words, actual.data());
            QCOMPARE(actual, expected);
        }
    }

    void shiftAndCountEqualTheirScalarTwins()
    {
        QFETCH_GLOBAL(const Isa, isa);
        for (std::size_t round = 0; round < 8 * 16; ++round) {
            const std::size_t words = 8 * (1 + round / 8);
            const bool carry = (round & 1) != 0;
            const bool add = (round & 2) != 0;
            const auto from = (round & 4) != 0 ? randomWords(words) : std::vector<Word>(words);
            const auto marks = randomWords(words);
            auto expected = randomWords(words);
            auto actual = expected;
            QCOMPARE(kernelsFor(isa).shift(from.data(), carry, marks.data(), words, actual.data(), add),
                     kScalarKernels.shift(from.data(), carry, marks.data(), words, expected.data(), add));
            QCOMPARE(actual, expected);
            QCOMPARE(kernelsFor(isa).countBits(actual.data(), words),
                     kScalarKernels.countBits(actual.data(), words));
        }
    }

    void candidatesAreTheStartsThatPass()
    {
        QFETCH_GLOBAL(const Isa, isa);
        for (std::size_t length = 0; length < 200; ++length) {
            std::vector<Probe> probes;
            for (std::size_t i = 0; i <= length % (kVectorProbes + 2); ++i) {
                ByteLookup buckets{};
                for (std::size_t n = 0; n < 2 + 60 * i; ++n)
                    buckets[m_random() % 256] |= static_cast<std::uint8_t>(m_random());
                probes.emplace_back(3 * i, buckets);
            }
            // Some texts take several tiles.
            const std::size_t size = 64 + (length % 50 == 7 ? 60 * length : length);
            const auto text = randomBytes(size + probes.back().offset);
            for (std::size_t first = 0; first <= 64; first += size > 1000 ? 31 : 1) {
                Candidates candidates(kernelsFor(isa), probes, text.data(), size);
                for (std::size_t from = first; from <= size;) {
                    std::size_t expected = from;
                    while (expected != size && !passes(probes, &text[expected]))
                        ++expected;
                    QCOMPARE(candidates.next(from), expected);
                    from = expected + m_random() % 100;
                }
            }
        }
    }
};

AUTOMATA_TEST(KernelsTest)
#include "kernels_test.moc"
