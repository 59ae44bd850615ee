#pragma once

#include "core/match/kernels/byte_table.h"
#include "core/match/scan/method.h"

namespace automata {

/// The textbook table walk, and the base of every walker whose Config is one state of a DFA.
/// The DFA and its table must outlive it.
class DfaWalker : public Walker {
public:
    DfaWalker(const Dfa& dfa, const ByteTable& table) : m_dfa(dfa), m_table(table) {}

    std::uint64_t advance(Config& config, Bytes bytes) override
    {
        return m_table.walk(config.front(), bytes);
    }
    [[nodiscard]] std::span<const Accept> accepted(const Config& config) override
    {
        return m_dfa.accepts[config.front()];
    }
    [[nodiscard]] bool isDead(const Config& config) const override { return config.front() == m_dfa.dead; }
    void list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits) override
    {
        config.front() = listFrom(config.front(), bytes, at, hits);
    }

protected:
    /// Gives the state after the bytes.
    StateId listFrom(StateId state, Bytes bytes, Offset at, std::vector<Hit>& hits) const;
    [[nodiscard]] const Dfa& dfa() const { return m_dfa; }
    [[nodiscard]] const ByteTable& table() const { return m_table; }
    [[nodiscard]] ClassId classOf(std::uint8_t byte) const { return ClassId{m_table.classOf()[byte]}; }
    [[nodiscard]] std::uint32_t matchesBefore(StateId state, ClassId symbol) const
    {
        return m_table.steps()[raw(state) * m_table.classes() + raw(symbol)].count;
    }
    [[nodiscard]] std::optional<Config> deadConfig() const
    {
        return m_dfa.dead ? std::optional(Config{*m_dfa.dead}) : std::nullopt;
    }

private:
    const Dfa& m_dfa;
    const ByteTable& m_table;
};

/// "a minimal DFA of 11 states over 3 classes of bytes"
[[nodiscard]] std::string describe(const Dfa& dfa);
/// "Built an SFA of 6 mappings from a minimal DFA of ..."
[[nodiscard]] std::string describe(const Sfa& sfa);

/// Of a method that runs a chunk from many states of the DFA.
[[nodiscard]] Method::Traits routeTraits(const Dfa& dfa);

/// A method whose walkers take the DFA, its table and `more`.
template <class Kind, class... More>
[[nodiscard]] std::shared_ptr<const Method> makeDfaMethod(const std::shared_ptr<const Dfa>& dfa,
                                                          Method::Traits traits, More... more)
{
    const auto table = std::make_shared<const ByteTable>(*dfa);
    traits.bytes = table->bytes();
    return makeMethod({kStart}, traits, [=] { return std::make_unique<Kind>(*dfa, *table, more...); });
}

} // namespace automata
