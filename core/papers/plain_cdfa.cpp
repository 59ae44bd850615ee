// Yang and Prasanna, Section VI-A and Figure 1: the execution model of the c-DFAs. It has no chunks.

#include "core/cdfa/combine.h"
#include "core/papers/plain_engines.h"
#include "core/support/wording.h"

namespace automata {
namespace {

/// A configuration has the active state of each c-DFA.
class PlainCdfaWalker final : public Walker {
public:
    explicit PlainCdfaWalker(const CdfaSet& set) : m_set(set), m_classOf(set.alphabet->byteClasses()) {}

    std::uint64_t advance(Config& active, Bytes bytes) override
    {
        std::uint64_t found = 0;
        for (const std::uint8_t byte : bytes) {
            found += countAccepted(accepted(active), afterOf(byte, Unit::Byte));
            m_next.assign(active.size(), kResting);
            for (const CdfaId i : m_set.cdfas.ids()) {
                // One access to its own table gives a c-DFA its transitions, at most one to each c-DFA.
                m_set.movesOf({i, active[raw(i)]}, ClassId{m_classOf[byte]}, m_moves);
                // The target keeps the state of highest priority; in the minimal partition that is MAX.
                for (const auto& [j, state] : m_moves) {
                    StateId& kept = m_next[raw(j)];
                    kept = kept == kResting ? state : m_set.cdfas[j].merge(kept, state, m_scratch);
                }
            }
            active.swap(m_next);
        }
        return found;
    }

    /// Erratum: each state also accepts what the states that it convolves to do. The construction saw to
    /// that.
    [[nodiscard]] std::span<const Accept> accepted(const Config& active) override
    {
        m_accepts.clear();
        for (const CdfaId i : m_set.cdfas.ids())
            for (const Accept& accept : m_set.cdfas[i].accepts[active[raw(i)]])
                m_accepts.push_back(accept);
        normalize(m_accepts);
        return m_accepts;
    }

    [[nodiscard]] bool isDead(const Config& active) const override { return active == m_set.dead; }

private:
    const CdfaSet& m_set;
    std::array<std::uint8_t, 256> m_classOf;
    Config m_next;
    std::vector<Move> m_moves;
    std::vector<StateId> m_scratch;
    std::vector<Accept> m_accepts;
};

} // namespace

Plan planPlainCdfa(const Task& task)
{
    const std::shared_ptr<const CdfaSet> set = combineCdfas(
        partitionNfa(task.nfa(NfaKind::Glushkov), task.control), task.options.constituents, task.control);
    const std::size_t blockSize = std::clamp(256 * kKiB / set->cdfas.size(), kKiB, 64 * kKiB);
    return {makeMethod(set->start, {.sequential = true, .blockSize = blockSize, .bytes = set->bytes()},
                       [set] { return std::make_unique<PlainCdfaWalker>(*set); }),
            "cdfa",
            {phrase("As in Yang and Prasanna's Figure 1, one thread moves {} side by side. Each byte costs a "
                    "lookup in each, and a merge by priority.",
                    counted(set->cdfas.size(), "c-DFA"))}};
}

} // namespace automata
