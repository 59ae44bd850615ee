#include "core/match/engines/sfa_method.h"

#include "core/match/engines/back_off.h"
#include "core/match/engines/mapping_runs.h"
#include "core/match/engines/mapping_summary.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <utility>

namespace automata {
namespace {

/// A mapping that has not collapsed within this many bytes is taken to be one that never does.
constexpr std::size_t kCollapseReach = 4 * kKiB;

struct SfaTables {
    std::shared_ptr<const LaneMethod> lanes;
    /// Nothing for the lazy SFA.
    std::shared_ptr<const Sfa> sfa;
    /// For walking a small SFA itself in lanes.
    std::optional<StrideTable> strides;
    std::size_t cacheBytes = 0;
};

class SfaWalker final : public LaneWalker {
public:
    explicit SfaWalker(const SfaTables& tables)
        : LaneWalker(*tables.lanes), m_tables(tables),
          m_run(tables.sfa ? runOf(*tables.sfa) : lazyRunOf(dfa(), tables.cacheBytes))
    {
    }

    [[nodiscard]] SummaryPtr summarize(const Chunk& chunk, const Config&) override
    {
        // The chunk's mapping is `earlier`, if there is one, followed by that of `stop`.
        std::optional<Mapping> earlier;
        MappingRun::Stop stop;
        Offset uncounted = 0;
        std::optional<Mapping> head;
        Passage tail;
        chunk.forEachBlock([&](Bytes block, Offset) {
            const auto runOn = [&](std::size_t most) {
                stop = m_run->run(stop.mapping, block.first(std::min(most, block.size())), chunk.control);
                block = block.subspan(stop.walked);
                uncounted += stop.walked;
                if (stop.image != kNoState) {
                    head = followedBy(earlier, m_run->mapping(stop.mapping));
                    tail.exit = {stop.image};
                }
            };
            if (!head && !earlier)
                runOn(kCollapseReach);
            if (const std::size_t laneLength = laneLengthFor(block.size());
                !head && m_tables.strides && laneLength > 0) {
                earlier = followedBy(earlier, m_run->mapping(std::exchange(stop, {}).mapping));
                for (const Mapping& lane : laneMappings(block, laneLength))
                    earlier = followedBy(earlier, lane);
                block = block.subspan(kLanes * laneLength);
                uncounted += kLanes * laneLength;
            }
            if (!head)
                runOn(block.size());
            if (head)
                tail.count += advance(tail.exit, block);
            return !head || !isDead(tail.exit);
        });
        if (table().mostCounted() == 0)
            uncounted = 0;
        if (!head)
            return std::make_shared<MappingSummary>(
                dfa(), m_tables.sfa.get(), followedBy(earlier, m_run->mapping(stop.mapping)), uncounted);
        return std::make_shared<MappingSummary>(dfa(), m_tables.sfa.get(), std::move(*head), uncounted,
                                                MappingSummary::Tail{tail.exit.front(), tail.count});
    }

private:
    static Mapping followedBy(const std::optional<Mapping>& first, Mapping second)
    {
        if (!first)
            return second;
        Mapping both = *first;
        for (StateId& image : both)
            image = second[image];
        return both;
    }

    [[nodiscard]] std::array<Mapping, kLanes> laneMappings(Bytes bytes, std::size_t laneLength) const
    {
        LaneStates states{};
        m_tables.strides->walk(states, bytes.data(), laneLength);
        std::array<Mapping, kLanes> mappings;
        for (std::size_t lane = 0; lane < kLanes; ++lane)
            mappings[lane] = m_tables.sfa->mapping(MappingId{raw(states[lane])});
        return mappings;
    }

    /// The state at the end of `before`, unless the run is dead, if the mapping of its last bytes collapses.
    std::optional<StateId> stateAfter(Bytes before)
    {
        for (; m_lookBack <= std::min(before.size(), kCollapseReach); m_lookBack *= 2) {
            const Bytes last = before.last(m_lookBack);
            if (auto stop = m_run->run(kIdentity, last, {}); stop.image != kNoState) {
                table().walk(stop.image, last.subspan(stop.walked));
                return stop.image;
            }
        }
        m_lookBack = kShortestLookBack;
        return std::nullopt;
    }

    LaneStates predict(StateId first, Bytes bytes, std::size_t laneLength) override
    {
        // A lazy mapping of a larger DFA costs more to build than a wrong guess does to correct.
        constexpr std::size_t kLargestLazyDfa = 4096;
        LaneStates states{first};
        m_collapseRest.passed(bytes.size());
        if (m_collapseRest.rest() == 0 && (m_tables.sfa || dfa().size() <= kLargestLazyDfa)) {
            std::size_t lane = 1;
            for (std::optional<StateId> state;
                 lane < kLanes && (state = stateAfter(bytes.first(lane * laneLength))); ++lane)
                states[lane] = *state;
            if (lane == kLanes) {
                m_collapseRest.paid();
                return states;
            }
            m_collapseRest.failed();
        }
        if (!m_tables.strides)
            return LaneWalker::predict(first, bytes, laneLength);
        const auto mappings = laneMappings(bytes, laneLength);
        for (std::size_t lane = 1; lane < kLanes; ++lane)
            states[lane] = mappings[lane - 1][states[lane - 1]];
        return states;
    }

    static constexpr std::size_t kShortestLookBack = 16;
    const SfaTables& m_tables;
    std::unique_ptr<MappingRun> m_run;
    std::size_t m_lookBack = kShortestLookBack;
    BackOff m_collapseRest;
};

std::shared_ptr<const LaneMethod> lanesFor(const Task& task)
{
    return std::make_shared<const LaneMethod>(task.dfa(), StrideTable::cacheEntries(), task.options.isa);
}

} // namespace

std::size_t cacheBytesFor(const Control& control)
{
    return std::min(32 * kMiB, control.budget.maxBytes / static_cast<std::size_t>(2 * control.threads));
}

Plan planSfaOn(std::shared_ptr<const LaneMethod> lanes, std::shared_ptr<const Sfa> sfa,
               std::size_t cacheBytes, Isa isa)
{
    const auto tables = std::make_shared<SfaTables>(SfaTables{lanes, sfa, std::nullopt, cacheBytes});
    if (sfa && sfa->size() * lanes->table().classes() <= StrideTable::cacheEntries())
        tables->strides = StrideTable::build(ByteTable(*sfa), StrideTable::cacheEntries() / 8, isa);
    Method::Traits traits = lanes->traits();
    traits.guesses = false;
    traits.bytes += (sfa ? sfa->bytes() : 0) + (tables->strides ? tables->strides->bytes() : 0);
    traits.summaryBytes = MappingSummary::bytesFor(*lanes->dfa());
    const std::string built =
        sfa ? describe(*sfa)
            : phrase("Built {}. Each thread builds the mappings that its text leads to, in a cache of {}.",
                     describe(*lanes->dfa()), sizeText(cacheBytes));
    return {makeMethod({kStart}, traits, [tables] { return std::make_unique<SfaWalker>(*tables); }),
            sfa ? "sfa" : "lazy-sfa",
            {built,
             translated("A chunk runs through the SFA, and goes on in the DFA once its mapping has a single "
                        "live image."),
             lanes->kernelReason()}};
}

Plan planSfa(const Task& task)
{
    const auto lanes = lanesFor(task);
    return planSfaOn(lanes, task.sfa(lanes->dfa()), 0, task.options.isa);
}

Plan planLazySfa(const Task& task)
{
    return planSfaOn(lanesFor(task), nullptr, cacheBytesFor(task.control), task.options.isa);
}

} // namespace automata
