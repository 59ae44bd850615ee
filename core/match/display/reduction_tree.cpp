#include "core/match/display/reduction_tree.h"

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
        if (!node.picture.title.empty())
            node.route = std::move(run.route);
        node.count = run.count;
        node.repaired = run.repair.has_value();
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
        ReductionTree::Node node{.first = join.first,
                                 .last = join.last,
                                 .level =
                                     tree.kind == Reduction::Tree ? std::max(one.level, other.level) + 1 : 1,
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
        tree.levels = std::max(tree.levels, node.level + 1);
        tree.end = std::max(tree.end, join.finished);
        byRange[{join.first, join.last}] = tree.nodes.size();
        tree.nodes.push_back(std::move(node));
    }
}

} // namespace

ReductionTree reductionTree(Timeline timeline, Reduction kind, const Text& text)
{
    ReductionTree tree{.kind = kind, .chunkCount = timeline.chunkCount, .threads = timeline.threads};
    addLeaves(tree, timeline.chunks, text);
    tree.end = tree.scanEnd;
    addJoins(tree, timeline.joins);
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
    const auto slowdownOf = [](double real, double shown) {
        return std::max(2.0, shown / std::max(real, 1e-9));
    };
    const double scan = slowdownOf(tree.scanEnd, 5);
    if (secondsPlayed < scan * tree.scanEnd)
        return {secondsPlayed / scan, scan};
    const double reduction = slowdownOf(tree.end - tree.scanEnd, 3);
    const double moment = tree.scanEnd + (secondsPlayed - scan * tree.scanEnd) / reduction;
    return {std::min(moment, tree.end), reduction, moment >= tree.end};
}

} // namespace automata
