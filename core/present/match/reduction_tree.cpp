#include "core/present/match/reduction_tree.h"

#include "core/support/wording.h"

#include <algorithm>
#include <map>

namespace automata {
namespace {

constexpr Offset kChunkTextBytes = 160;

void addLeaves(ReductionTree& tree, std::vector<Timeline::ChunkRun>& chunks, const Text& text)
{
    for (const Timeline::ChunkRun& run : chunks)
        tree.leaves = std::max(tree.leaves, run.index + 1);
    for (std::size_t index = 0; index < tree.leaves; ++index)
        tree.nodes.push_back({index, index + 1});
    for (Timeline::ChunkRun& run : chunks) {
        ReductionTree::Node& node = tree.nodes[run.index];
        node.begin = run.begin;
        node.end = run.end;
        node.thread = run.thread;
        node.started = run.started;
        node.finished = run.finished;
        node.picture = std::move(run.picture);
        node.route = std::move(run.route);
        node.count = run.count;
        node.secondPass = run.secondPass;
        node.wrongGuess = run.wasRepaired();
        tree.wrongGuesses += node.wrongGuess ? 1 : 0;
        if (run.secondPass)
            tree.end = std::max(tree.end, run.secondPass->finished.value_or(run.secondPass->started));
        if (text.inMemory())
            node.text = printable(text.copy(run.begin, std::min(run.end - run.begin, kChunkTextBytes)),
                                  kChunkTextBytes / 4 - 1);
        tree.scanEnd = std::max(tree.scanEnd, run.finished.value_or(run.started));
    }
}

void addJoins(ReductionTree& tree, std::vector<Timeline::Join>& joins)
{
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> byRange;
    for (std::size_t index = 0; index < tree.leaves; ++index)
        byRange[{index, index + 1}] = index;
    for (Timeline::Join& join : joins) {
        const auto left = byRange.find({join.first, join.middle});
        const auto right = byRange.find({join.middle, join.last});
        if (left == byRange.end() || right == byRange.end())
            continue;
        const ReductionTree::Node& one = tree.nodes[left->second];
        const ReductionTree::Node& other = tree.nodes[right->second];
        const bool chained =
            tree.kind == Reduction::Sequential || (one.picture.isTrueRun && one.level > other.level);
        ReductionTree::Node node{.first = join.first,
                                 .last = join.last,
                                 .level = std::max(one.level + (chained ? 0 : 1), other.level + 1),
                                 .chained = chained,
                                 .left = left->second,
                                 .right = right->second,
                                 .begin = one.begin,
                                 .end = other.end,
                                 .thread = join.thread,
                                 .finished = join.finished,
                                 .picture = std::move(join.picture),
                                 .count = one.count + other.count};
        if (one.route && other.route)
            node.route = {one.route->from, other.route->to};
        // Guesses also disagree after the run has died, but then none of them is repaired.
        const auto chunks = std::span(tree.nodes).subspan(join.first, join.last - join.first);
        node.wrongGuess = node.picture.guessed && node.picture.arrowCount == 0 &&
                          (!node.route || std::ranges::any_of(chunks, &ReductionTree::Node::wrongGuess));
        tree.levels = std::max(tree.levels, node.level + 1);
        tree.joinEnd = std::max(tree.joinEnd, join.finished);
        byRange[{join.first, join.last}] = tree.nodes.size();
        tree.nodes.push_back(std::move(node));
    }
}

} // namespace

ReductionTree reductionTree(Timeline timeline, Reduction kind, const Text& text)
{
    ReductionTree tree{.kind = kind, .chunkCount = timeline.chunkCount, .threads = timeline.threads};
    addLeaves(tree, timeline.chunks, text);
    tree.joinEnd = tree.scanEnd;
    addJoins(tree, timeline.joins);
    tree.end = std::max(tree.end, tree.joinEnd);
    return tree;
}

std::vector<ThreadWork> workAt(const ReductionTree& tree, double moment)
{
    std::vector<ThreadWork> work(static_cast<std::size_t>(tree.threads));
    for (const ReductionTree::Node& chunk : std::span(tree.nodes).first(tree.leaves)) {
        if (!chunk.started || *chunk.started > moment)
            continue;
        const auto thread = static_cast<std::size_t>(chunk.thread);
        work.resize(std::max(work.size(), thread + 1));
        const double spent = std::min(chunk.finished.value_or(moment), moment) - *chunk.started;
        work[thread].seconds += spent;
        if (const auto& again = chunk.secondPass; again && again->started <= moment)
            work.at(static_cast<std::size_t>(again->thread)).seconds +=
                std::min(again->finished.value_or(moment), moment) - again->started;
        if (chunk.finished && *chunk.finished <= moment) {
            ++work[thread].chunks;
            work[thread].bytes += chunk.end - chunk.begin;
        } else if (chunk.finished) {
            work[thread].bytes += static_cast<Offset>(static_cast<double>(chunk.end - chunk.begin) * spent /
                                                      (*chunk.finished - *chunk.started));
        }
    }
    return work;
}

ReplayMoment replayAt(const ReductionTree& tree, double secondsPlayed)
{
    double from = 0;
    double slowdown = 1;
    for (const auto& [until, shown] : {std::pair(tree.scanEnd, 5.0), {tree.joinEnd, 3.0}, {tree.end, 3.0}}) {
        slowdown = std::max(2.0, shown / std::max(until - from, 1e-9));
        if (secondsPlayed < slowdown * (until - from))
            return {from + secondsPlayed / slowdown, slowdown};
        secondsPlayed -= slowdown * (until - from);
        from = until;
    }
    return {tree.end, slowdown, true};
}

} // namespace automata
