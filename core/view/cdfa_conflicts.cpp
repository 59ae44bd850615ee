#include "core/view/cdfa_conflicts.h"

#include "core/cdfa/witnesses.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/labels.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace automata {
namespace {

constexpr std::size_t kMostConflictsDrawn = 120;
constexpr std::size_t kMostRivalsDrawn = 30;
constexpr std::size_t kRivalsAroundFocus = 14;

/// The focus and its first rivals, those of the clique before the others.
StateSet rivalsAround(const Partition& partition, StateId focus)
{
    StateSet states{focus};
    const auto take = [&](StateId state) {
        if (states.size() < kRivalsAroundFocus && partition.relation.conflicts.has(focus, state) &&
            std::ranges::find(states, state) == states.end())
            states.push_back(state);
    };
    std::ranges::for_each(partition.colouring.clique, take);
    partition.relation.conflicts.forEach(focus, take);
    return states;
}

std::vector<Point> pointsRoundEllipse(std::size_t count)
{
    const double radius = std::max(80.0, 15.0 * static_cast<double>(count));
    std::vector<Point> points;
    for (std::size_t i = 0; i < count; ++i) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(count);
        points.push_back({-1.7 * radius * std::cos(angle), -radius * std::sin(angle)});
    }
    return points;
}

class RelationMatrix final : public Table {
public:
    RelationMatrix(CdfaScene scene, StateId firstColumn)
        : m_scene(std::move(scene)), m_first(raw(firstColumn))
    {
    }

    std::size_t rows() const override { return relation().size(); }
    std::size_t columns() const override
    {
        return std::min(rows() - std::min(m_first, rows()), kMatrixColumns);
    }
    std::string columnTitle(std::size_t column) const override { return std::to_string(m_first + column); }
    std::string rowTitle(std::size_t row) const override
    {
        return m_scene.describe(static_cast<StateId>(row));
    }

    std::string cell(std::size_t row, std::size_t column) const override
    {
        constexpr std::array signs{"·", "▷", "◁", "≡", "⋈"};
        const auto x = static_cast<StateId>(row);
        const auto y = static_cast<StateId>(m_first + column);
        const Relation found = relation().between(x, y);
        return found == Relation::Conflict && relation().isUndecided(x, y)
                   ? "⋈?"
                   : signs.at(static_cast<std::size_t>(found));
    }

    std::optional<std::size_t> group(std::size_t row, std::size_t column) const override
    {
        const bool conflict =
            relation().conflicts.has(static_cast<StateId>(row), static_cast<StateId>(m_first + column));
        return conflict ? std::optional<std::size_t>(1) : std::nullopt;
    }

private:
    [[nodiscard]] const Convolvement& relation() const { return m_scene.partition->relation; }

    CdfaScene m_scene;
    std::size_t m_first;
};

std::string relationSentence(const CdfaScene& scene, StateId first, StateId second)
{
    const Convolvement& relation = scene.partition->relation;
    const std::string x = scene.describe(first);
    const std::string y = scene.describe(second);
    if (first == second)
        return phrase("State {} convolves to itself, as every state does.", x);
    switch (relation.between(first, second)) {
    case Relation::Conform: return phrase("States {} and {} conform: no word activates both.", x, y);
    case Relation::ConvolvesTo:
        return phrase("State {} convolves to {}: whenever {} is active, so is {}.", x, y, raw(first),
                      raw(second));
    case Relation::ConvolvedBy: return relationSentence(scene, second, first);
    case Relation::Equivalent:
        return phrase("States {} and {} are equivalent: the same words activate them.", x, y);
    case Relation::Conflict: break;
    }
    if (relation.isUndecided(first, second))
        return phrase("States {} and {} count as a conflict: whether one convolves to the other was too hard "
                      "to decide.",
                      x, y);
    return phrase("States {} and {} conflict: they can be active together, and each without the other.", x,
                  y);
}

} // namespace

ConflictPicture conflictPicture(const CdfaScene& scene, std::optional<StateId> focus, const Control& control)
{
    const Partition& partition = *scene.partition;
    const ConflictGraph& graph = partition.relation.conflicts;
    const std::size_t conflicts = partition.relation.conflictCount;
    if (conflicts == 0)
        return {.caption = translated("No two states conflict, so the DFA does not explode.")};

    StateSet states;
    for (const StateId state : graph.ids()) {
        control.check();
        if (graph.count(state) > 0)
            states.push_back(state);
    }
    const std::size_t involved = states.size();
    const StateSet& clique = partition.colouring.clique;
    ConflictPicture picture{{.undirected = true},
                            {},
                            phrase("{} among {}; a line joins two states that need different c-DFAs (c1, c2, "
                                   "…). {} all conflict with each other, so at least {} are needed.",
                                   counted(conflicts, "conflict"), counted(involved, "state"),
                                   stateSetLabel(clique, 8), clique.size())};
    if (conflicts > kMostConflictsDrawn || involved > kMostRivalsDrawn) {
        const StateId centre = focus && graph.count(*focus) > 0 ? *focus : clique.front();
        states = rivalsAround(partition, centre);
        picture.caption +=
            " " + phrase("Drawn: state {} and {} of its {}. Choose a state to look around it.", raw(centre),
                         states.size() - 1, counted(graph.count(centre), "rival"));
    }
    std::ranges::sort(states, {},
                      [&](StateId state) { return std::pair(partition.colouring.colourOf[state], state); });
    for (const StateId state : states) {
        std::size_t drawn = 0;
        for (const StateId other : states) {
            drawn += graph.has(state, other) ? 1 : 0;
            if (state < other && graph.has(state, other))
                picture.diagram.edges.push_back({state, other});
        }
        const CdfaId colour = partition.colouring.colourOf[state];
        picture.diagram.nodes.push_back({.state = state,
                                         .label = fmt::format("{} · c{}", raw(state), raw(colour) + 1),
                                         .frontier = drawn < graph.count(state),
                                         .shape = NodeShape::Box,
                                         .group = raw(colour)});
    }
    picture.diagram.omitted = involved - states.size();
    picture.centres = pointsRoundEllipse(states.size());
    return picture;
}

std::shared_ptr<const Table> relationMatrix(const CdfaScene& scene, StateId firstColumn)
{
    return std::make_shared<RelationMatrix>(scene, firstColumn);
}

PairStory explainPair(const CdfaScene& scene, StateId first, StateId second, const Control& control)
{
    const Nfa& nfa = *scene.partition->nfa;
    const Witnesses found = findWitnesses(nfa, scene.partition->relation, first, second, control);
    PairStory story{relationSentence(scene, first, second), {}, originsOf(nfa, std::array{first, second})};
    const auto add = [&](std::string title, const std::optional<ClassWord>& classes) {
        if (!classes)
            return;
        std::u32string word;
        for (const ClassId symbol : *classes)
            word.push_back(nfa.alphabet->example(symbol));
        story.witnesses.push_back({std::move(title), word, wordLabel(word, nfa.alphabet->unit())});
    };
    add(translated("Both"), found.both);
    add(phrase("Only {}", raw(first)), found.onlyFirst);
    add(phrase("Only {}", raw(second)), found.onlySecond);
    return story;
}

} // namespace automata
