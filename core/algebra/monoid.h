#pragma once

#include "core/sfa/sfa.h"
#include "core/syntax/language.h"

namespace automata {

/// The syntactic monoid of a language: the states of the SFA of its minimal DFA, under composition.
class Monoid {
public:
    /// An element with a power that cycles: it moves `state` round a cycle of `period` states, more than one.
    struct Counter {
        MappingId element{};
        StateId state{};
        std::size_t period = 0;
    };

    /// Throws Halted.
    explicit Monoid(const Language& language, const Control& control = {});

    [[nodiscard]] const Sfa& sfa() const { return m_sfa; }
    [[nodiscard]] std::size_t size() const { return m_sfa.size(); }
    /// The element of a word of `left` followed by a word of `right`.
    [[nodiscard]] MappingId product(MappingId left, MappingId right) const;
    /// The first of the shortest words of an element, in readable symbols.
    [[nodiscard]] std::u32string word(MappingId element) const;
    /// The elements e with ee = e, ascending.
    [[nodiscard]] const std::vector<MappingId>& idempotents() const { return m_idempotents; }
    /// By Schützenberger's theorem, the language is star-free exactly if there is none.
    [[nodiscard]] const std::optional<Counter>& counter() const { return m_counter; }

private:
    Sfa m_sfa;
    std::vector<MappingId> m_idempotents;
    std::optional<Counter> m_counter;
};

} // namespace automata
