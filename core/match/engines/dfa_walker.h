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
    void list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits) override;

protected:
    [[nodiscard]] const Dfa& dfa() const { return m_dfa; }
    [[nodiscard]] const ByteTable& table() const { return m_table; }

private:
    const Dfa& m_dfa;
    const ByteTable& m_table;
};

/// "a minimal DFA of 11 states over 3 classes of bytes"
[[nodiscard]] std::string describe(const Dfa& dfa);

} // namespace automata
