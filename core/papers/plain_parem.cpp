// Memeti and Pllana, Algorithm 1: PaREM. The paper's DFA is partial, so "in Q" here means "not dead".

#include "core/match/engines/dfa_walker.h"
#include "core/match/scan/routes.h"
#include "core/papers/plain_engines.h"
#include "core/support/wording.h"

#include <set>

namespace automata {
namespace {

class PlainParemWalker final : public DfaWalker {
public:
    using DfaWalker::DfaWalker;

    /// The body of the loop at line 2. The reduction connects the routes.
    [[nodiscard]] SummaryPtr summarize(const Chunk& chunk, const Config&) override
    {
        // Lines 5 to 9.
        const ClassId first = classOf(chunk.firstByte());
        Config s;
        for (const StateId q : dfa().states())
            if (dfa().next(q, first) != dfa().dead)
                s.push_back(q);

        // Lines 10 to 14. Erratum: the byte is the last one of the chunk before, not of this one.
        std::set<StateId> l{kStart};
        if (chunk.begin > 0) {
            const ClassId last = classOf(chunk.before(1).front());
            l.clear();
            for (const StateId q : dfa().states())
                if (dfa().next(q, last) != dfa().dead)
                    l.insert(dfa().next(q, last));
        }

        // Lines 15 to 25. The first chunk knows its state.
        Config r;
        std::vector<Routes::Route> routes;
        for (const StateId start : l) {
            StateId q = start;
            std::uint64_t found = 0;
            if (chunk.begin == 0 || std::ranges::binary_search(s, start)) {
                // Progress is made once, however many routes there are.
                (r.empty() ? chunk : chunk.again()).forEachByte([&](std::uint8_t byte) {
                    found += matchesBefore(q, classOf(byte));
                    q = dfa().next(q, classOf(byte));
                });
                r.push_back(start);
            } else {
                // Erratum: a run that dies is not dropped, since the match that it has just passed counts.
                found = matchesBefore(q, first);
                q = *dfa().dead;
            }
            routes.push_back({{start}, {{q}, found}});
        }
        Picture picture{.title = counted(r.size(), "route"),
                        .starts = r,
                        .sets = {{"S", s}, {"L", Config(l.begin(), l.end())}, {"R", r}}};
        return std::make_shared<Routes>(std::move(routes), std::move(picture), deadConfig());
    }
};

} // namespace

Plan planPlainParem(const Task& task)
{
    const auto dfa = task.dfa();
    return {makeDfaMethod<PlainParemWalker>(dfa, routeTraits(*dfa)),
            "parem",
            {phrase("As in Memeti and Pllana's Algorithm 1, each chunk is walked once from each state in "
                    "R = S ∩ L of {}.",
                    describe(*dfa))}};
}

} // namespace automata
