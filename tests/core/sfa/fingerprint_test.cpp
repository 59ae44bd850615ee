#include "core/sfa/fingerprint.h"
#include "tests/support/registry.h"

#include <random>

using namespace automata;

namespace {

/// Long division, a bit at a time.
std::uint64_t remainderOfWords(std::span<const std::uint64_t> words)
{
    std::uint64_t remainder = 0;
    for (const std::uint64_t word : words)
        for (int bit = 63; bit >= 0; --bit)
            remainder = (remainder << 1 | (word >> bit & 1)) ^ (remainder >> 63) * Fingerprinter::kModulus;
    return remainder;
}

} // namespace

class FingerprintTest : public QObject {
    Q_OBJECT

private slots:
    void bothWaysDivide()
    {
        std::mt19937_64 random(1);
        for (const Isa isa : {Isa::Scalar, Isa::Auto}) {
            std::vector<std::uint64_t> words;
            while (words.size() < 70) {
                words.push_back(random() >> random() % 64);
                QCOMPARE(Fingerprinter(isa)(std::as_bytes(std::span(words))), remainderOfWords(words));
            }
        }
    }

    /// Every factor's degree divides 64 if t^(2^64) is t, and some degree is 64 unless t^(2^32) is t too.
    void theModulusIsIrreducible()
    {
        std::uint64_t power = 2;
        for (int squarings = 1; squarings <= 64; ++squarings) {
            std::array<std::uint64_t, 2> square{};
            for (int bit = 0; bit < 64; ++bit)
                square[bit < 32 ? 1 : 0] |= (power >> bit & 1) << (2 * bit % 64);
            power = remainderOfWords(square);
            QCOMPARE(power == 2, squarings == 64);
        }
    }
};

AUTOMATA_TEST(FingerprintTest)
#include "fingerprint_test.moc"
