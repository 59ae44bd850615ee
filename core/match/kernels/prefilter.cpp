#include "core/match/kernels/prefilter.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>

namespace automata {
namespace {

constexpr std::size_t kBuckets = 8;
constexpr std::size_t kMaxDepth = 24;
constexpr std::size_t kMaxPaths = 256;
using BucketShares = std::array<double, kBuckets>;

/// One way for a match to begin: the sets of its first bytes, and the states reached.
struct Opening {
    std::vector<LabelId> labels;
    StateId state{};
};

/// Follows the NFA from its idle states until there are enough different openings to fill the buckets.
std::vector<Opening> openingsOf(const Nfa& nfa)
{
    std::vector<Opening> openings;
    for (const StateId idle : IdRange<StateId>(nfa.idleStates))
        for (const Nfa::Edge& edge : nfa.edges[idle])
            if (!nfa.isIdle(edge.to))
                openings.push_back({{edge.label}, edge.to});
    for (std::size_t depth = 1; depth < 4 && openings.size() < kMaxPaths; ++depth) {
        std::vector<Opening> longer;
        for (const Opening& opening : openings) {
            if (!nfa.accepts[opening.state].empty() || nfa.edges[opening.state].size() > kBuckets) {
                longer.push_back(opening);
                continue;
            }
            for (const Nfa::Edge& edge : nfa.edges[opening.state]) {
                longer.push_back({opening.labels, edge.to});
                longer.back().labels.push_back(edge.label);
            }
        }
        openings = std::move(longer);
    }
    std::ranges::sort(openings, {}, &Opening::state);
    return openings;
}

/// For each distance from the start, the buckets that each byte is possible in. Past the shortest match of an
/// opening, every byte is.
std::vector<ByteLookup> bucketsByDepth(const Nfa& nfa)
{
    std::vector<ByteLookup> byClass(kMaxDepth);
    const std::vector<Opening> openings = openingsOf(nfa);
    for (std::size_t i = 0; i < openings.size(); ++i) {
        const auto bucket = static_cast<std::uint8_t>(1U << i * kBuckets / openings.size());
        const auto allow = [&](std::size_t depth, LabelId label) {
            for (const ClassId symbol : nfa.labels[label])
                byClass[depth][raw(symbol)] |= bucket;
        };
        std::size_t depth = 0;
        for (const LabelId label : openings[i].labels)
            allow(depth++, label);
        const auto accepts = [&](StateId state) { return !nfa.accepts[state].empty(); };
        for (StateSet front{openings[i].state};
             depth < kMaxDepth && front.size() < 64 && std::ranges::none_of(front, accepts); ++depth) {
            StateSet next;
            for (const StateId state : front) {
                for (const Nfa::Edge& edge : nfa.edges[state]) {
                    allow(depth, edge.label);
                    next.push_back(edge.to);
                }
            }
            std::sort(next.begin(), next.end());
            front.assign(next.begin(), std::unique(next.begin(), next.end()));
        }
        for (; depth < kMaxDepth; ++depth)
            for (std::uint8_t& buckets : byClass[depth])
                buckets |= bucket;
    }
    const ByteLookup classOf = nfa.alphabet->byteClasses();
    std::vector<ByteLookup> byByte(kMaxDepth);
    for (std::size_t depth = 0; depth < kMaxDepth; ++depth)
        std::ranges::transform(classOf, byByte[depth].begin(),
                               [&](std::uint8_t symbol) { return byClass[depth][symbol]; });
    return byByte;
}

/// The share of the sample's bytes that pass, for each depth and bucket. No byte is taken for impossible.
std::vector<BucketShares> sharesOf(const std::vector<ByteLookup>& buckets, Bytes sample)
{
    std::array<double, 256> seen{};
    seen.fill(1);
    for (const std::uint8_t byte : sample)
        ++seen[byte];
    std::vector<BucketShares> shares(buckets.size());
    for (std::size_t depth = 0; depth < buckets.size(); ++depth)
        for (std::size_t byte = 0; byte < 256; ++byte)
            for (unsigned bits = buckets[depth][byte]; bits != 0; bits &= bits - 1)
                shares[depth][std::countr_zero(bits)] +=
                    seen[byte] / static_cast<double>(sample.size() + 256);
    return shares;
}

} // namespace

std::optional<Prefilter> Prefilter::build(const Nfa& nfa, Bytes sample, Isa isa)
{
    if (nfa.idleStates == 0 || nfa.epsilons.itemCount() > 0)
        return std::nullopt;
    for (const StateId idle : IdRange<StateId>(nfa.idleStates))
        if (!nfa.accepts[idle].empty())
            return std::nullopt;
    const std::vector<ByteLookup> buckets = bucketsByDepth(nfa);
    std::vector<BucketShares> shares = sharesOf(buckets, sample);

    std::vector<Probe> probes;
    BucketShares passing{};
    passing.fill(1);
    double rate = kBuckets;
    while (probes.size() < kMaxProbes && rate > 1e-5) {
        const auto rateWith = [&](const BucketShares& share) {
            return std::inner_product(share.begin(), share.end(), passing.begin(), 0.0);
        };
        const auto best = std::ranges::min_element(shares, {}, rateWith);
        if (rateWith(*best) > 0.8 * rate)
            break;
        rate = rateWith(*best);
        std::ranges::transform(passing, *best, passing.begin(), std::multiplies());
        const auto depth = static_cast<std::size_t>(best - shares.begin());
        probes.emplace_back(depth, buckets[depth]);
        best->fill(1);
        // Neighbouring bytes of a text go together, so one says less after the other.
        for (const std::size_t neighbour : {depth - 1, depth + 1})
            if (neighbour < shares.size())
                for (double& share : shares[neighbour])
                    share = std::min(1.0, 3 * share);
    }
    if (probes.empty() || rate > 0.05)
        return std::nullopt;
    return Prefilter(std::move(probes), isa);
}

Prefilter::Prefilter(std::vector<Probe> probes, Isa isa)
    : m_probes(std::move(probes)), m_kernels(&kernelsFor(isa))
{
    for (const Probe& probe : m_probes)
        m_reach = std::max(m_reach, probe.offset + 1);
}

Prefilter::Run Prefilter::skim(LazyDfa& dfa, LazyDfa::Row& row, Bytes bytes, std::uint64_t& count,
                               double costLimit) const
{
    constexpr double kCandidateCost = 25;
    constexpr double kCredit = 4000;
    constexpr std::size_t kLongestWalk = 1024;
    const std::size_t lastStart = bytes.size() - std::min(bytes.size(), m_reach);
    const double findCost =
        0.02 + m_kernels->markCost * static_cast<double>(m_probes.size()) / kWordBytes / 2;
    Run run;
    while (run.walked < lastStart && run.work < kCredit + costLimit * static_cast<double>(run.walked)) {
        if (dfa.isIdle(row)) {
            const auto start = static_cast<std::size_t>(
                m_kernels->find(m_probes, &bytes[run.walked], &bytes[lastStart]) - bytes.data());
            run.work += kCandidateCost + findCost * static_cast<double>(start - run.walked);
            if (start > run.walked) {
                // The byte before the start decides which idle state is active. Runs from the starts passed
                // over are left out; they die unseen within m_reach bytes.
                dfa.walkUntilIdle(row, bytes.subspan(start - 1, 1), count);
                run.walked = start;
            }
        }
        const std::size_t walked = dfa.walkUntilIdle(
            row, bytes.subspan(run.walked, std::min(kLongestWalk, bytes.size() - run.walked)), count);
        run.walked += walked;
        run.work += LazyDfa::kStepCost * static_cast<double>(walked);
    }
    const Bytes tail = bytes.subspan(run.walked, std::min(m_reach, bytes.size() - run.walked));
    run.walked += dfa.walk(row, tail, count, std::numeric_limits<double>::infinity());
    return run;
}

} // namespace automata
