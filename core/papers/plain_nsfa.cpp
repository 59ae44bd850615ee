// Sin'ya, Matsuzaki and Sassa, Algorithm 5: parallel computation of an SFA that was built from an NFA.

#include "core/match/engines/matrix_summary.h"
#include "core/match/engines/set_walker.h"
#include "core/papers/plain_engines.h"
#include "core/support/wording.h"

namespace automata {
namespace {

class PlainNsfaWalker final : public SetWalker {
public:
    PlainNsfaWalker(const Nsfa& nsfa, bool counts) : SetWalker(nsfa.nfa()), m_nsfa(nsfa), m_counts(counts) {}

    /// Lines 2 to 5. Lines 7 to 9 are the reduction, which multiplies the matrices or applies them in turn.
    [[nodiscard]] SummaryPtr summarize(const Chunk& chunk, const Config&) override
    {
        MappingId f = kIdentity;
        chunk.forEachByte([&](std::uint8_t byte) { f = m_nsfa.next(f, classOf(byte)); });
        // The paper only decides membership. To count, the NFA reads the chunk again from its true entry.
        return std::make_shared<MatrixSummary>(m_nsfa, m_nsfa.matrix(f),
                                               m_counts ? chunk.end - chunk.begin : 0);
    }

private:
    const Nsfa& m_nsfa;
    bool m_counts;
};

} // namespace

Plan planPlainNsfa(const Task& task)
{
    const auto nsfa =
        std::make_shared<const Nsfa>(buildNsfa(task.nfa(NfaKind::Glushkov), task.control).whole());
    const bool counts = !task.scope.isWholeText();
    return {
        makeMethod(
            SubsetStepper(nsfa->nfa()).start(),
            {.guesses = false, .blockSize = SetWalker::blockSizeFor(nsfa->nfa()), .bytes = nsfa->bytes()},
            [nsfa, counts] { return std::make_unique<PlainNsfaWalker>(*nsfa, counts); }),
        "nsfa",
        {phrase("As in Sin'ya et al.'s Algorithm 5, each chunk runs through an N-SFA of {} to its end, one "
                "lookup a byte. Where matches are counted, the NFA then reads it again.",
                counted(nsfa->size(), "state"))}};
}

} // namespace automata
