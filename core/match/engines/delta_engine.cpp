#include "core/csdfa/delta_fa.h"
#include "core/match/engines/engines.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {
namespace {

/// A configuration is one state. The walker keeps that state's row from one call to the next.
class DeltaWalker final : public Walker {
public:
    DeltaWalker(const DeltaFa& delta, std::optional<StateId> dead)
        : m_delta(delta), m_dead(dead), m_row(delta.row(kStart))
    {
    }

    std::uint64_t advance(Config& config, Bytes bytes) override
    {
        if (config.front() != m_state) {
            m_state = config.front();
            m_row = m_delta.row(m_state);
        }
        std::uint64_t count = 0;
        std::span<const Accept> accepts = m_delta.accepts(m_state);
        for (const std::uint8_t byte : bytes) {
            if (!accepts.empty())
                count += countAccepted(accepts, afterOf(byte, Unit::Byte));
            if (m_row[byte] != m_state) {
                m_state = m_row[byte];
                m_delta.enter(m_state, m_row);
                accepts = m_delta.accepts(m_state);
            }
        }
        config.front() = m_state;
        return count;
    }

    std::span<const Accept> accepted(const Config& config) override
    {
        return m_delta.accepts(config.front());
    }
    [[nodiscard]] bool isDead(const Config& config) const override { return config.front() == m_dead; }

private:
    const DeltaFa& m_delta;
    std::optional<StateId> m_dead;
    StateId m_state = kStart;
    ByteRow m_row;
};

} // namespace

Plan planDelta(const Task& task)
{
    const auto dfa = task.dfa();
    const auto delta = std::make_shared<const DeltaFa>(*dfa, 1, task.control);
    return {makeMethod({kStart}, {.bytes = delta->bytes()},
                       [delta, dead = dfa->dead] { return std::make_unique<DeltaWalker>(*delta, dead); }),
            std::string(nameOf(Engine::Delta)),
            {phrase("The δFA has {} and stores {} of their {} transitions, in {}.",
                    counted(delta->size(), "state"), withCommas(delta->transitionCount()),
                    withCommas(256 * delta->size()), sizeText(delta->bytes())),
             translated(kGuessReason)}};
}

} // namespace automata
