#pragma once

#include <random>
#include <string>
#include <vector>

namespace automata::testing {

/// Seeded patterns in the perl notation, and texts that they have a fair chance to match.
class RandomCases {
public:
    enum class Features {
        Textbook, ///< a, b, c, classes of them, union and repeats
        All,      ///< also assertions, flags, `.`, line breaks and characters of several bytes
    };

    explicit RandomCases(unsigned seed, Features features = Features::All)
        : m_random(seed), m_features(features)
    {
    }

    /// From 0 up to, but not including, `limit`.
    std::size_t below(std::size_t limit) { return m_random() % limit; }
    std::string pattern(int depth = 3);
    /// From one to `most` patterns.
    std::vector<std::string> patterns(std::size_t most, int depth = 3);
    /// Valid UTF-8 of up to `most` characters.
    std::string text(std::size_t most);

private:
    std::string pick(const std::vector<const char*>& choices) { return choices[below(choices.size())]; }

    std::mt19937 m_random;
    Features m_features;
};

/// The seeds a property test tries: `quick` of them, times the number in AUTOMATA_EFFORT if that is set.
[[nodiscard]] unsigned seedCount(unsigned quick);

} // namespace automata::testing
