#pragma once

#include "core/syntax/tree.h"

#include <array>

namespace automata {

/// What stands before a position of the text, as far as any assertion can tell.
enum class Before : std::uint8_t { Start, Newline, Word, Other };
inline constexpr std::array kEveryBefore{Before::Start, Before::Newline, Before::Word, Before::Other};

/// What stands after it. `Inside` is a UTF-8 continuation byte. Whatever holds before a `Newline` also holds
/// before the `FinalNewline` that ends the text.
enum class After : std::uint8_t { End, Newline, FinalNewline, Word, Other, Inside };
inline constexpr std::array kEveryAfter{After::End,  After::Newline, After::FinalNewline,
                                        After::Word, After::Other,   After::Inside};

[[nodiscard]] After afterOf(Symbol symbol, Unit unit);
[[nodiscard]] Before beforeOf(After symbol);

struct AfterSet {
    std::uint32_t bits = 0;

    static constexpr AfterSet all() { return {(1U << kEveryAfter.size()) - 1}; }
    static constexpr AfterSet of(After kind) { return {1U << static_cast<unsigned>(kind)}; }
    [[nodiscard]] constexpr bool has(After kind) const { return (bits & of(kind).bits) != 0; }
    [[nodiscard]] constexpr bool empty() const { return bits == 0; }
    constexpr AfterSet operator|(AfterSet other) const { return {bits | other.bits}; }
    constexpr AfterSet operator&(AfterSet other) const { return {bits & other.bits}; }
    constexpr AfterSet operator-(AfterSet other) const { return {bits & ~other.bits}; }
    bool operator==(const AfterSet&) const = default;
};

/// A condition on a position: the pairs of Before and After for which it holds. Assertions in a row are
/// joined with &, and alternatives with |.
class Guard {
public:
    static constexpr Guard always() { return Guard((1U << (kEveryBefore.size() * kEveryAfter.size())) - 1); }
    static constexpr Guard never() { return Guard(0); }
    static Guard of(Assertion assertion);
    /// Holds everywhere but between the bytes of one character.
    static Guard betweenCharacters();

    [[nodiscard]] AfterSet allows(Before before) const
    {
        return AfterSet{m_bits >> shiftOf(before)} & AfterSet::all();
    }
    constexpr Guard operator&(Guard other) const { return Guard(m_bits & other.m_bits); }
    constexpr Guard operator|(Guard other) const { return Guard(m_bits | other.m_bits); }
    auto operator<=>(const Guard&) const = default;

private:
    constexpr explicit Guard(std::uint32_t bits) : m_bits(bits) {}
    static std::size_t shiftOf(Before before)
    {
        return static_cast<std::size_t>(before) * kEveryAfter.size();
    }
    template <class Predicate>
    static Guard where(Predicate holds);

    std::uint32_t m_bits;
};

/// A state's claim that a match of a pattern ends here, provided that what follows is one of `after`.
struct Accept {
    PatternId pattern{};
    AfterSet after = AfterSet::all();
    bool operator==(const Accept&) const = default;
};

/// Sorts by pattern and leaves one entry for each.
void normalize(std::vector<Accept>& accepts);
/// How many entries of a normalized list hold before `next`.
[[nodiscard]] std::uint32_t countAccepted(std::span<const Accept> accepts, After next);

} // namespace automata
