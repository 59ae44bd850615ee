#include "core/match/engines/dfa_walker.h"
#include "core/match/engines/engines.h"
#include "core/match/scan/routes.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {
namespace {

/// Runs each chunk once for every state that the engine cannot rule out.
class RouteWalker final : public DfaWalker {
public:
    RouteWalker(const Dfa& automaton, const ByteTable& steps, Engine engine)
        : DfaWalker(automaton, steps), m_engine(engine)
    {
    }

    [[nodiscard]] SummaryPtr summarize(const Chunk& chunk, const Config& known) override
    {
        const Config entries = chunk.begin == 0            ? known
                               : m_engine == Engine::Parem ? reachedBy(classOf(chunk.before(1).front()))
                                                           : statesWhere([](StateId) { return true; });
        Picture picture{.starts = entries};
        if (m_engine == Engine::Parem) {
            const ClassId first = classOf(chunk.firstByte());
            const auto goesOn = [&](StateId state) { return dfa().next(state, first) != dfa().dead; };
            if (chunk.begin > 0)
                std::erase_if(*picture.starts, std::not_fn(goesOn));
            picture.sets = {{"S", statesWhere(goesOn)}, {"L", entries}, {"R", *picture.starts}};
        }
        picture.title = counted(picture.starts->size(), "route");
        return std::make_shared<Routes>(run(entries, chunk), std::move(picture), deadConfig());
    }

private:
    template <class Predicate>
    [[nodiscard]] Config statesWhere(Predicate holds) const
    {
        Config states;
        for (const StateId state : dfa().states())
            if (holds(state))
                states.push_back(state);
        return states;
    }

    /// PaREM's L: the live states that a class leads to.
    [[nodiscard]] Config reachedBy(ClassId symbol) const
    {
        std::vector<bool> reached(dfa().size());
        for (const StateId state : dfa().states())
            reached[raw(dfa().next(state, symbol))] = true;
        return statesWhere([&](StateId state) { return reached[raw(state)] && state != dfa().dead; });
    }

    /// A route that dies is no longer walked but keeps its count. That includes the entries outside PaREM's
    /// S, which take one step: a match may end just before the byte that they die of.
    [[nodiscard]] std::vector<Routes::Route> run(const Config& entries, const Chunk& chunk) const
    {
        std::vector<Routes::Route> routes;
        routes.reserve(entries.size());
        for (const StateId entry : entries) {
            chunk.control.check();
            routes.push_back({{entry}, {{entry}}});
        }
        std::vector<Passage*> alive;
        std::ranges::transform(routes, std::back_inserter(alive),
                               [](Routes::Route& route) { return &route.passage; });
        // Most routes that die do so early, so it looks often at first.
        std::size_t stride = 1;
        chunk.forEachBlock([&](Bytes block, Offset) {
            for (; !block.empty() && !alive.empty(); stride = std::min(stride * 16, chunk.blockSize)) {
                const Bytes part = block.first(std::min(stride, block.size()));
                for (std::size_t first = 0; first < alive.size(); first += ByteTable::kSideBySide) {
                    chunk.control.check();
                    follow(std::span(alive).subspan(first,
                                                    std::min(ByteTable::kSideBySide, alive.size() - first)),
                           part);
                }
                std::erase_if(alive, [this](const Passage* passage) { return isDead(passage->exit); });
                block = block.subspan(part.size());
            }
            return !alive.empty();
        });
        return routes;
    }

    void follow(std::span<Passage* const> passages, Bytes bytes) const
    {
        std::array<StateId, ByteTable::kSideBySide> states{};
        for (std::size_t i = 0; i < states.size(); ++i)
            states[i] = passages[i % passages.size()]->exit.front();
        const auto counts = table().walk(states, bytes);
        for (std::size_t i = 0; i < passages.size(); ++i) {
            passages[i]->exit.front() = states[i];
            passages[i]->count += counts[i];
        }
    }

    Engine m_engine;
};

} // namespace

Plan planEnumerate(const Task& task)
{
    const auto dfa = task.dfa();
    return {makeDfaMethod<RouteWalker>(dfa, routeTraits(*dfa), Engine::Enumerate),
            "enumerate",
            {phrase("Every chunk but the first is run from each state of {}.", describe(*dfa)),
             translated("The reduction keeps the one route that starts where the chunk before ended.")}};
}

Plan planParem(const Task& task)
{
    const auto dfa = task.dfa();
    return {makeDfaMethod<RouteWalker>(dfa, routeTraits(*dfa), Engine::Parem),
            "parem",
            {phrase("Every chunk but the first is run from the states R = S ∩ L of {}.", describe(*dfa)),
             translated("S holds the states that survive the chunk's first byte, and L those that the byte "
                        "before it leads to."),
             translated("The reduction keeps the one route that starts where the chunk before ended.")}};
}

} // namespace automata
