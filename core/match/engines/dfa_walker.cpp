#include "core/match/engines/dfa_walker.h"

#include "core/match/engines/engines.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {
namespace {

class TextbookMethod final : public Method {
public:
    explicit TextbookMethod(std::shared_ptr<const Dfa> dfa) : m_dfa(std::move(dfa)), m_table(*m_dfa) {}

    [[nodiscard]] Config start() const override { return {kStart}; }
    [[nodiscard]] std::unique_ptr<Walker> walker() const override
    {
        return std::make_unique<DfaWalker>(*m_dfa, m_table);
    }
    [[nodiscard]] Traits traits() const override
    {
        return {.sequential = true, .blockSize = 256 * kKiB, .bytes = m_table.bytes()};
    }

private:
    std::shared_ptr<const Dfa> m_dfa;
    ByteTable m_table;
};

} // namespace

void DfaWalker::list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits)
{
    const std::uint32_t classes = m_table.classes();
    std::uint32_t row = raw(config.front()) * classes;
    for (const std::uint8_t byte : bytes) {
        const std::uint8_t symbol = m_table.classOf()[byte];
        const ByteTable::Step& step = m_table.steps()[row + symbol];
        if (step.count > 0)
            appendHits(m_dfa.accepts[StateId{row / classes}], m_dfa.alphabet->kind(ClassId{symbol}), at,
                       hits);
        row = step.row;
        ++at;
    }
    config.front() = StateId{row / classes};
}

std::string describe(const Dfa& dfa)
{
    const std::string states = counted(dfa.size() - (dfa.dead ? 1 : 0), "state");
    const std::string classes = counted(dfa.alphabet->size(), "class", "classes");
    return dfa.dead ? phrase("a minimal DFA of {} and a dead one over {} of bytes", states, classes)
                    : phrase("a minimal DFA of {} over {} of bytes", states, classes);
}

Plan planDfa(const Task& task)
{
    const auto dfa = task.dfa();
    return {std::make_shared<TextbookMethod>(dfa),
            "dfa",
            {phrase("One thread walks {}, one lookup a byte.", describe(*dfa))}};
}

} // namespace automata
