#include "core/match/engines/engines.h"
#include "core/match/engines/set_walker.h"
#include "core/sfa/nsfa.h"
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
    [[nodiscard]] ClassId classOf(std::uint8_t byte) const { return ClassId{m_classOf[byte]}; }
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

class MatrixSummary final : public Summary {
public:
    /// The last milestone is the chunk's end; a product has none.
    MatrixSummary(const Nsfa& nsfa, BooleanMatrix matrix, std::vector<NsfaMilestone> milestones = {})
        : m_nsfa(nsfa), m_matrix(std::move(matrix)), m_milestones(std::move(milestones))
    {
    }

    [[nodiscard]] std::optional<Passage> pass(const Config& entry) const override
    {
        Passage passage{m_matrix.image(entry)};
        if (m_milestones.empty() || m_milestones.back().count == 0)
            return passage;
        for (const NsfaMilestone& milestone : m_milestones) {
            passage.uncounted = milestone.length;
            const BooleanMatrix sofar = m_nsfa.matrix(milestone.state);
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

    [[nodiscard]] SummaryPtr then(const Summary& next) const override
    {
        return std::make_shared<MatrixSummary>(m_nsfa,
                                               m_matrix * static_cast<const MatrixSummary&>(next).m_matrix);
    }

    [[nodiscard]] Picture picture() const override
    {
        Picture picture{.title = fmt::format("f{}", raw(m_nsfa.find(m_matrix).value()))};
        for (const BooleanMatrix::Row& row : m_matrix.rows())
            if (picture.arrowCount++ < Picture::kMaxArrows)
                picture.arrows.push_back({{row.from}, row.to});
        return picture;
    }

private:
    const Nsfa& m_nsfa;
    BooleanMatrix m_matrix;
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
        return std::make_shared<MatrixSummary>(m_table.nsfa(), m_table.nsfa().matrix(reached.state),
                                               std::move(milestones));
    }

private:
    const NsfaTable& m_table;
};

class NsfaMethod final : public Method {
public:
    NsfaMethod(Nsfa nsfa, const Control& control) : m_table(std::move(nsfa), control) {}

    [[nodiscard]] Config start() const override { return SubsetStepper(m_table.nsfa().nfa()).start(); }
    [[nodiscard]] std::unique_ptr<Walker> walker() const override
    {
        return std::make_unique<NsfaWalker>(m_table);
    }
    [[nodiscard]] Traits traits() const override
    {
        return {.guesses = false,
                .blockSize = std::clamp<std::size_t>(8 * kMiB / m_table.nsfa().nfa().size(), 256, 64 * kKiB),
                .bytes = m_table.bytes()};
    }

private:
    NsfaTable m_table;
};

} // namespace

Plan planNsfa(const Task& task)
{
    Nsfa nsfa = buildNsfa(task.nfa(NfaKind::Glushkov), task.control).whole();
    std::string built =
        phrase("Each chunk is walked once in an N-SFA of {}, built from a Glushkov NFA of {}.",
               counted(nsfa.size(), "state"), counted(nsfa.nfa().size(), "state"));
    return {std::make_shared<NsfaMethod>(std::move(nsfa), task.control),
            "nsfa",
            {std::move(built), translated("A chunk gives a Boolean matrix from states to sets of states, and "
                                          "the reduction multiplies them.")}};
}

} // namespace automata
