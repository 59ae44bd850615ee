#include "core/match/engines/lanes.h"

#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {

LaneMethod::LaneMethod(std::shared_ptr<const Dfa> dfa, std::size_t maxEntries, Isa isa)
    : m_dfa(std::move(dfa)), m_table(*m_dfa), m_strides(StrideTable::build(m_table, maxEntries, isa)),
      m_isa(resolve(isa))
{
}

std::unique_ptr<Walker> LaneMethod::walker() const
{
    return std::make_unique<LaneWalker>(*this);
}

Method::Traits LaneMethod::traits() const
{
    // An odd multiple of the lanes' tile keeps them in different cache sets.
    return {.blockSize = 2049 * kLanes * kLaneTile,
            .bytes = m_table.bytes() + (m_strides ? m_strides->bytes() : 0)};
}

std::string LaneMethod::kernelReason() const
{
    if (!m_strides)
        return translated("The DFA is too large for lanes, so each thread walks one byte at a time.");
    return phrase("Each thread walks {} lanes at once, {} a step, in a table of {}, with the {} kernel.",
                  kLanes, counted(m_strides->stride(), "byte"), sizeText(m_strides->bytes()), nameOf(m_isa));
}

std::size_t LaneWalker::laneLengthFor(std::size_t blockSize)
{
    return blockSize / (kLanes * kLaneTile) * kLaneTile;
}

LaneStates LaneWalker::predict(StateId first, Bytes bytes, std::size_t laneLength)
{
    const std::size_t warmUp = std::clamp<std::size_t>(laneLength / 256, 32, 256);
    LaneStates states{};
    states.fill(first);
    for (std::size_t lane = 1; lane < kLanes; ++lane)
        table().walk(states[lane], bytes.subspan(lane * laneLength - warmUp, warmUp));
    return states;
}

std::uint64_t LaneWalker::advance(Config& config, Bytes bytes)
{
    StateId& state = config.front();
    const std::size_t laneLength = m_strides ? laneLengthFor(bytes.size()) : 0;
    std::uint64_t count = 0;
    if (laneLength > 0) {
        const LaneStates entries = predict(state, bytes, laneLength);
        LaneStates exits = entries;
        count = m_strides->walk(exits, bytes.data(), laneLength);
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            if (state == table().dead() && table().mostCounted() == 0)
                return 0;
            count += table().correct(entries[lane], state, bytes.subspan(lane * laneLength, laneLength),
                                     exits[lane]);
            state = exits[lane];
        }
    }
    return count + table().walk(state, bytes.subspan(kLanes * laneLength));
}

void LaneWalker::list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits)
{
    if (table().mostCounted() == 0) {
        advance(config, bytes);
        return;
    }
    StateId& state = config.front();
    const std::size_t laneLength = m_strides ? laneLengthFor(bytes.size()) : 0;
    if (laneLength > 0) {
        const LaneStates entries = predict(state, bytes, laneLength);
        LaneStates exits = entries;
        m_strides->locate(exits, bytes.data(), laneLength, m_countings);
        const unsigned stride = m_strides->stride();
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            // A wrong prediction is walked beside the true run until they meet.
            std::size_t done = lane * laneLength;
            StateId predicted = entries[lane];
            for (; predicted != state && done < (lane + 1) * laneLength; done += kLaneTile) {
                table().walk(predicted, bytes.subspan(done, kLaneTile));
                state = listFrom(state, bytes.subspan(done, kLaneTile), at + done, hits);
            }
            for (const StrideTable::Counting& step : m_countings[lane])
                if (step.at >= done)
                    listFrom(step.state, bytes.subspan(step.at, stride), at + step.at, hits);
            state = predicted == state ? exits[lane] : state;
        }
    }
    state = listFrom(state, bytes.subspan(kLanes * laneLength), at + kLanes * laneLength, hits);
}

} // namespace automata
