// Sin'ya, Matsuzaki and Sassa, Algorithm 3: parallel computation of a DFA, by simulating all its states.

#include "core/match/engines/dfa_walker.h"
#include "core/match/scan/routes.h"
#include "core/papers/plain_engines.h"
#include "core/support/wording.h"

namespace automata {
namespace {

class PlainEnumerateWalker final : public DfaWalker {
public:
    using DfaWalker::DfaWalker;

    /// Lines 2 to 7, with a count of matches beside each T[q]. Lines 9 to 11 are the reduction.
    [[nodiscard]] SummaryPtr summarize(const Chunk& chunk, const Config&) override
    {
        IdVector<StateId, StateId> t;
        IdVector<StateId, std::uint64_t> found(dfa().size(), 0);
        for (const StateId q : dfa().states())
            t.push_back(q);
        Picture picture{.title = counted(t.size(), "route"), .starts = t};

        chunk.forEachByte([&](std::uint8_t byte) {
            const ClassId symbol = classOf(byte);
            for (const StateId q : dfa().states()) {
                found[q] += matchesBefore(t[q], symbol);
                t[q] = dfa().next(t[q], symbol);
            }
        });

        std::vector<Routes::Route> routes;
        for (const StateId q : dfa().states())
            routes.push_back({{q}, {{t[q]}, found[q]}});
        return std::make_shared<Routes>(std::move(routes), std::move(picture), deadConfig());
    }
};

} // namespace

Plan planPlainEnumerate(const Task& task)
{
    const auto dfa = task.dfa();
    return {makeDfaMethod<PlainEnumerateWalker>(dfa, routeTraits(*dfa)),
            "enumerate",
            {phrase("As in Sin'ya et al.'s Algorithm 3, each byte of a chunk moves every state of {}.",
                    describe(*dfa))}};
}

} // namespace automata
