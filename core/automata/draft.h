#pragma once

#include "core/automata/guard.h"

#include <map>

namespace automata {

enum class LabelId : std::uint32_t {};
inline constexpr LabelId kEpsilon{0xFFFF'FFFF};

/// The part of a pattern that a state was made for.
struct Origin {
    PatternId pattern{};
    Span span;
};

/// An NFA as a construction leaves it: edges read sets of symbols, and assertions are still guards.
/// State 0 is initial, and no edge leads into it. A state's edges are in order of preference.
struct Draft {
    struct Label {
        SymbolSet symbols;
        Unit unit = Unit::Character;
        auto operator<=>(const Label&) const = default;
    };
    struct Edge {
        StateId to{};
        LabelId label = kEpsilon;
        /// Holds at the position before the symbol.
        Guard guard = Guard::always();
    };
    struct Final {
        PatternId pattern{};
        Guard guard = Guard::always();
    };
    struct State {
        std::vector<Edge> edges;
        std::vector<Final> finals;
        std::optional<Origin> origin;
    };

    IdVector<StateId, State> states = IdVector<StateId, State>(1);
    IdVector<LabelId, Label> labels;

    StateId addState(std::optional<Origin> origin) { return states.add({{}, {}, origin}); }
    void addEdge(StateId from, const Edge& edge)
    {
        states[from].edges.push_back(edge);
        ++m_edgeCount;
    }
    /// Equal labels share an id.
    LabelId labelFor(const SymbolSet& symbols, Unit unit)
    {
        const auto [found, isNew] =
            m_labelIds.try_emplace({symbols, unit}, static_cast<LabelId>(labels.size()));
        if (isNew)
            labels.push_back(found->first);
        return found->second;
    }
    [[nodiscard]] std::size_t bytes() const
    {
        return states.size() * sizeof(State) + m_edgeCount * sizeof(Edge);
    }

private:
    std::map<Label, LabelId> m_labelIds;
    std::size_t m_edgeCount = 0;
};

} // namespace automata
