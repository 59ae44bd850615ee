#include "core/automata/subsets.h"
#include "core/match/engines/engines.h"
#include "core/support/wording.h"

#include <fmt/core.h>

namespace automata {
namespace {

class SetWalker final : public Walker {
public:
    explicit SetWalker(const Nfa& nfa) : m_nfa(nfa), m_stepper(nfa), m_classOf(nfa.alphabet->byteClasses()) {}

    std::uint64_t advance(Config& config, Bytes bytes) override
    {
        std::uint64_t count = 0;
        for (const std::uint8_t byte : bytes) {
            const ClassId symbol{m_classOf[byte]};
            count += countAccepted(m_stepper.accepts(config), m_nfa.alphabet->kind(symbol));
            m_stepper.step(config, symbol, m_next);
            config.swap(m_next);
        }
        return count;
    }
    [[nodiscard]] std::span<const Accept> accepted(const Config& config) override
    {
        return m_stepper.accepts(config);
    }
    [[nodiscard]] bool isDead(const Config& config) const override { return config.empty(); }

private:
    const Nfa& m_nfa;
    SubsetStepper m_stepper;
    std::array<std::uint8_t, 256> m_classOf;
    StateSet m_next;
};

class SetMethod final : public Method {
public:
    explicit SetMethod(std::shared_ptr<const Nfa> nfa) : m_nfa(std::move(nfa)) {}

    [[nodiscard]] Config start() const override { return SubsetStepper(*m_nfa).start(); }
    [[nodiscard]] std::unique_ptr<Walker> walker() const override
    {
        return std::make_unique<SetWalker>(*m_nfa);
    }
    [[nodiscard]] Traits traits() const override
    {
        return {.blockSize = std::clamp<std::size_t>(8 * kMiB / m_nfa->size(), 64, 64 * kKiB),
                .bytes = m_nfa->bytes()};
    }

private:
    std::shared_ptr<const Nfa> m_nfa;
};

} // namespace

Plan planNfa(const Task& task)
{
    const auto nfa = task.nfa(task.options.nfa);
    return {std::make_shared<SetMethod>(nfa),
            "nfa",
            {fmt::format("Each byte moves the set of active states of an NFA of {}.",
                         counted(nfa->size(), "state")),
             kGuessReason}};
}

} // namespace automata
