#include "core/automata/subsets.h"
#include "core/match/engines/engines.h"
#include "core/match/engines/set_walker.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {
namespace {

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
    return {
        std::make_shared<SetMethod>(nfa),
        "nfa",
        {phrase("Each byte moves the set of active states of an NFA of {}.", counted(nfa->size(), "state")),
         translated(kGuessReason)}};
}

} // namespace automata
