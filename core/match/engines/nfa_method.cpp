#include "core/match/engines/nfa_method.h"

#include "core/match/engines/back_off.h"
#include "core/match/kernels/bit_streams.h"

#include <limits>

namespace automata {
namespace {

constexpr double kNoWorkLimit = std::numeric_limits<double>::infinity();

/// Bit streams cost as much for fewer bytes than this as for 512.
constexpr std::size_t kFewBytes = 16;

class AdaptiveWalker final : public Walker {
public:
    AdaptiveWalker(const Nfa& nfa, const NfaMethod::Tactics& tactics, Isa isa)
        : m_prefilter(tactics.prefilter.get()), m_lazy(nfa, tactics.cacheBytes),
          m_streamCost(tactics.streamCost)
    {
        if (tactics.streams)
            m_streams.emplace(*tactics.streams, isa);
    }

    std::uint64_t advance(Config& config, Bytes bytes) override
    {
        HitCounter found;
        run(config, bytes, found);
        return found.count;
    }

    void list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits) override
    {
        HitCounter found{0, &hits, bytes.data(), at};
        run(config, bytes, found);
    }

    [[nodiscard]] std::span<const Accept> accepted(const Config& config) override
    {
        return m_lazy.accepts(config);
    }
    [[nodiscard]] bool isDead(const Config& config) const override { return config.empty(); }

private:
    void run(Config& config, Bytes bytes, HitCounter& found)
    {
        while (!bytes.empty()) {
            const bool skims = m_prefilter != nullptr && m_prefilterRest.rest() == 0;
            const std::size_t limit =
                m_prefilter != nullptr ? std::min(m_prefilterRest.rest(), bytes.size()) : bytes.size();
            const std::size_t walked =
                skims ? skim(config, bytes, found) : walkAll(config, bytes.first(limit), found);
            if (!skims)
                m_prefilterRest.passed(walked);
            bytes = bytes.subspan(walked);
        }
    }

    std::size_t skim(Config& config, Bytes bytes, HitCounter& found)
    {
        LazyDfa::Row row = m_lazy.enter(config);
        const double otherwise = m_streams ? std::min(m_streamCost, LazyDfa::kStepCost) : LazyDfa::kStepCost;
        const std::size_t walked = m_prefilter->skim(m_lazy, row, bytes, found, 1.5 * otherwise).walked;
        m_lazy.leave(row, config);
        if (walked < bytes.size())
            m_prefilterRest.failed();
        else
            m_prefilterRest.paid();
        return walked;
    }

    /// Looks at every byte, of some first part of `bytes`, in whichever way is cheaper just now.
    std::size_t walkAll(Config& config, Bytes bytes, HitCounter& found)
    {
        const bool lazyMayWin = m_streamCost > LazyDfa::kStepCost && m_lazyRest.rest() == 0;
        if (m_streams && !lazyMayWin && bytes.size() > kFewBytes) {
            const double before = m_streams->work();
            m_streams->advance(config, bytes, found);
            if (bytes.size() >= 8 * kKiB)
                m_streamCost = (m_streams->work() - before) / static_cast<double>(bytes.size());
            m_lazyRest.passed(bytes.size());
            return bytes.size();
        }
        // The lazy DFA may spend on new states what the streams would on these bytes; its cache keeps the
        // gain.
        const bool limited = m_streams && bytes.size() > kFewBytes;
        LazyDfa::Row row = m_lazy.enter(config);
        const std::size_t walked = m_lazy.walk(
            row, bytes, found,
            limited ? m_lazy.work() + m_streamCost * static_cast<double>(bytes.size()) : kNoWorkLimit);
        m_lazy.leave(row, config);
        if (walked < bytes.size())
            m_lazyRest.failed();
        else if (limited)
            m_lazyRest.paid();
        return walked;
    }

    const Prefilter* m_prefilter;
    LazyDfa m_lazy;
    std::optional<BitStreams> m_streams;
    double m_streamCost;
    BackOff m_prefilterRest;
    BackOff m_lazyRest;
};

} // namespace

NfaMethod::NfaMethod(std::shared_ptr<const Nfa> nfa, Tactics tactics, Isa isa)
    : m_nfa(std::move(nfa)), m_tactics(std::move(tactics)), m_isa(isa), m_start(SubsetStepper(*m_nfa).start())
{
}

std::unique_ptr<Walker> NfaMethod::walker() const
{
    return std::make_unique<AdaptiveWalker>(*m_nfa, m_tactics, m_isa);
}

Method::Traits NfaMethod::traits() const
{
    // With every state active, a block takes some tens of milliseconds.
    return {.blockSize = std::clamp<std::size_t>(8 * 1024 * kKiB / m_nfa->size(), 8, 1024) * kKiB,
            .bytes = m_nfa->bytes() + (m_tactics.streams ? m_tactics.streams->bytes() : 0)};
}

} // namespace automata
