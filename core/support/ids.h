#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace automata {

enum class StateId : std::uint32_t {};
/// A class of symbols that an automaton does not tell apart.
enum class ClassId : std::uint32_t {};
enum class PatternId : std::uint32_t {};

/// Every automaton starts in state 0.
inline constexpr StateId kStart{0};
/// The target of a transition that is missing, or that a halted construction did not reach.
inline constexpr StateId kNoState{0xFFFF'FFFF};

template <class Id>
    requires std::is_enum_v<Id>
[[nodiscard]] constexpr std::uint32_t raw(Id id)
{
    return static_cast<std::uint32_t>(id);
}

/// The ids from 0 up to a count: `for (StateId state : IdRange<StateId>(n))`.
template <class Id>
class IdRange {
public:
    struct Iterator {
        std::size_t index;
        Id operator*() const { return static_cast<Id>(index); }
        void operator++() { ++index; }
        bool operator==(const Iterator&) const = default;
    };

    explicit IdRange(std::size_t count) : m_count(count) {}
    [[nodiscard]] Iterator begin() const { return {0}; }
    [[nodiscard]] Iterator end() const { return {m_count}; }

private:
    std::size_t m_count;
};

/// A vector that only one kind of id can index.
template <class Id, class T>
class IdVector : public std::vector<T> {
public:
    using std::vector<T>::vector;

    decltype(auto) operator[](Id id) { return std::vector<T>::operator[](raw(id)); }
    decltype(auto) operator[](Id id) const { return std::vector<T>::operator[](raw(id)); }
    [[nodiscard]] IdRange<Id> ids() const { return IdRange<Id>(this->size()); }

    Id add(T value)
    {
        this->push_back(std::move(value));
        return static_cast<Id>(this->size() - 1);
    }
};

} // namespace automata
