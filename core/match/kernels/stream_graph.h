#pragma once

#include "core/automata/nfa.h"
#include "core/match/kernels/kernels.h"

namespace automata {

enum class StreamId : std::uint32_t {};
enum class SetId : std::uint32_t {};

/// A byte NFA as a flow of bit streams. A state's stream has a bit for each byte after which the state is
/// active, and a pattern's stream a bit for each byte before which it is accepted. Streams are numbered so
/// that bits only flow upwards, except inside a cycle, whose members are neighbours.
struct StreamGraph {
    /// Stands for no set: an ε-link, or a stream without a loop.
    static constexpr SetId kNoSet{0xFFFF'FFFF};

    struct Link {
        StreamId to{};
        SetId on{};
    };
    struct Stream {
        /// kNoState for a pattern's stream.
        StateId state = kNoState;
        /// The bytes on which the state keeps itself active.
        SetId loop = kNoSet;
        /// Its cycle is the streams [cycleBegin, cycleEnd); a stream outside any is alone there.
        std::uint32_t cycleBegin = 0;
        std::uint32_t cycleEnd = 0;
    };

    explicit StreamGraph(const Nfa& nfa);
    [[nodiscard]] std::size_t bytes() const;

    IdVector<SetId, ByteSet> sets;
    IdVector<StreamId, Stream> streams;
    Rows<StreamId, Link> links;
    IdVector<StateId, StreamId> streamOf;
    /// The idle states need no flow: each is active exactly after the bytes of its set.
    std::vector<Link> idle;
};

} // namespace automata
