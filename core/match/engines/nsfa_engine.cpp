#include "core/match/engines/engines.h"
#include "core/match/engines/matrix_summary.h"
#include "core/match/engines/set_walker.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace automata {
namespace {

/// An N-SFA laid out for one lookup a byte. It counts the matches of the run that enters in all states of the
/// NFA at once, which holds every real run, and is that run from the place where their sets are equal.
class NsfaTable {
public:
    NsfaTable(Nsfa built, const Control& control)
        : m_nsfa(std::move(built)), m_classOf(m_nsfa.nfa().alphabet->byteClasses()),
          m_classes(m_nsfa.nfa().alphabet->size()), m_dead(m_nsfa.dead())
    {
        if (m_nsfa.transitionCount() > std::numeric_limits<std::uint32_t>::max())
            throw Halted(Halt::Memory);
        control.check(0, bytes());
        const Alphabet& alphabet = *m_nsfa.nfa().alphabet;
        SubsetStepper stepper(m_nsfa.nfa());
        m_steps.reserve(m_nsfa.transitionCount());
        for (const MappingId state : m_nsfa.states()) {
            control.check();
            const std::vector<Accept>& accepts = stepper.accepts(m_nsfa.matrix(state).range());
            for (const ClassId symbol : alphabet.classes())
                m_steps.push_back({static_cast<std::uint32_t>(raw(m_nsfa.next(state, symbol)) * m_classes),
                                   countAccepted(accepts, alphabet.kind(symbol))});
        }
    }

    [[nodiscard]] const Nsfa& nsfa() const { return m_nsfa; }

    [[nodiscard]] bool isDead(MappingId state) const { return state == m_dead; }
    [[nodiscard]] std::size_t bytes() const
    {
        return m_nsfa.bytes() + m_nsfa.transitionCount() * sizeof(Step);
    }

    std::uint64_t walk(MappingId& state, Bytes text) const
    {
        std::size_t row = raw(state) * m_classes;
        std::uint64_t count = 0;
        for (const std::uint8_t byte : text) {
            const Step step = m_steps[row + m_classOf[byte]];
            count += step.count;
            row = step.row;
        }
        state = static_cast<MappingId>(row / m_classes);
        return count;
    }

private:
    struct Step {
        std::uint32_t row;
        std::uint32_t count;
    };

    Nsfa m_nsfa;
    std::array<std::uint8_t, 256> m_classOf;
    std::size_t m_classes;
    std::optional<MappingId> m_dead;
    std::vector<Step> m_steps;
};

/// What the first bytes of a chunk came to.
struct NsfaMilestone {
    Offset length = 0;
    MappingId state = kIdentity;
    std::uint64_t count = 0;
};

/// Counts the matches from the first milestone at which the true run has the set of the run from all states.
class MilestoneSummary final : public MatrixSummary {
public:
    /// The last milestone is the chunk's end.
    MilestoneSummary(const Nsfa& automaton, std::vector<NsfaMilestone> milestones)
        : MatrixSummary(automaton, automaton.matrix(milestones.back().state)),
          m_milestones(std::move(milestones))
    {
    }

    [[nodiscard]] std::optional<Passage> pass(const Config& entry) const override
    {
        Passage passage = *MatrixSummary::pass(entry);
        if (m_milestones.back().count == 0)
            return passage;

        for (const NsfaMilestone& milestone : m_milestones) {
            passage.uncounted = milestone.length;
            const BooleanMatrix sofar = nsfa().matrix(milestone.state);
            const StateSet active = sofar.image(entry);
            if (active.empty())
                break;
            if (active == sofar.range()) {
                passage.count = m_milestones.back().count - milestone.count;
                break;
            }
        }
        return passage;
    }

private:
    std::vector<NsfaMilestone> m_milestones;
};

/// The NFA itself counts the start of a chunk, once its entry is known.
class NsfaWalker final : public SetWalker {
public:
    explicit NsfaWalker(const NsfaTable& table) : SetWalker(table.nsfa().nfa()), m_table(table) {}

    [[nodiscard]] SummaryPtr summarize(const Chunk& chunk, const Config&) override
    {
        std::vector<NsfaMilestone> milestones;
        NsfaMilestone reached;
        Offset next = 4;
        chunk.forEachBlock([&](Bytes block, Offset) {
            while (!block.empty()) {
                const std::size_t length = std::min<Offset>(block.size(), next - reached.length);
                reached.count += m_table.walk(reached.state, block.first(length));
                reached.length += length;
                block = block.subspan(length);
                if (reached.length == next) {
                    milestones.push_back(reached);
                    next *= 2;
                }
            }
            return !m_table.isDead(reached.state);
        });
        milestones.push_back(reached);
        return std::make_shared<MilestoneSummary>(m_table.nsfa(), std::move(milestones));
    }

private:
    const NsfaTable& m_table;
};

} // namespace

Plan planNsfa(const Task& task)
{
    const auto table = std::make_shared<const NsfaTable>(
        buildNsfa(task.nfa(NfaKind::Glushkov), task.control).whole(), task.control);
    const Nfa& nfa = table->nsfa().nfa();
    std::string built =
        phrase("Each chunk is walked once in an N-SFA of {}, built from a Glushkov NFA of {}.",
               counted(table->nsfa().size(), "state"), counted(nfa.size(), "state"));
    return {makeMethod(SubsetStepper(nfa).start(),
                       {.guesses = false, .blockSize = SetWalker::blockSizeFor(nfa), .bytes = table->bytes()},
                       [table] { return std::make_unique<NsfaWalker>(*table); }),

            "nsfa",
            {std::move(built), translated("A chunk gives a Boolean matrix from states to sets of states, and "
                                          "the reduction multiplies them.")}};
}

} // namespace automata
