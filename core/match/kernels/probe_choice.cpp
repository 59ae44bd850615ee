#include "core/match/kernels/probe_choice.h"

#include "core/automata/subsets.h"

#include <algorithm>
#include <bit>
#include <bitset>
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
    for (std::size_t depth = 1; depth < kOpeningLength && openings.size() < kMaxPaths; ++depth) {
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

/// The classes that can stand at each distance from the start, up to the shortest match.
using Profile = std::vector<std::bitset<256>>;

Profile profileOf(const Nfa& nfa, const Opening& opening)
{
    Profile profile;
    const auto allow = [&](LabelId label) {
        for (const ClassId symbol : nfa.labels[label])
            profile.back().set(raw(symbol));
    };
    for (const LabelId label : opening.labels) {
        profile.emplace_back();
        allow(label);
    }
    const auto accepts = [&](StateId state) { return !nfa.accepts[state].empty(); };
    for (StateSet front{opening.state};
         profile.size() < kMaxDepth && front.size() < 64 && std::ranges::none_of(front, accepts);) {
        profile.emplace_back();
        StateSet next;
        for (const StateId state : front) {
            for (const Nfa::Edge& edge : nfa.edges[state]) {
                allow(edge.label);
                next.push_back(edge.to);
            }
        }
        std::sort(next.begin(), next.end());
        front.assign(next.begin(), std::unique(next.begin(), next.end()));
    }
    return profile;
}

class ProbeChooser {
public:
    ProbeChooser(const Nfa& nfa, Bytes sample)
        : m_classOf(nfa.alphabet->byteClasses()), m_shares(nfa.alphabet->size(), 0)
    {
        // No byte is taken for impossible.
        const double one = 1 / static_cast<double>(sample.size() + m_classOf.size());
        for (const std::uint8_t symbol : m_classOf)
            m_shares[symbol] += one;
        for (const std::uint8_t byte : sample)
            m_shares[m_classOf[byte]] += one;
        for (const Opening& opening : openingsOf(nfa))
            m_profiles.push_back(profileOf(nfa, opening));
    }

    [[nodiscard]] ProbeChoice choose() const
    {
        std::vector<std::size_t> shifts(m_profiles.size(), 0);
        ProbeChoice plain = chooseWith(shifts);
        if (m_profiles.size() <= kBuckets)
            return plain;
        std::ranges::transform(m_profiles, shifts.begin(),
                               [&](const Profile& profile) { return rarestWindow(profile); });
        const std::size_t deepest = std::ranges::max(shifts);
        for (std::size_t& shift : shifts)
            shift = deepest - shift;
        const ProbeChoice shifted = chooseWith(shifts);
        return 2 * shifted.rate < plain.rate ? shifted : plain;
    }

private:
    [[nodiscard]] std::size_t rarestWindow(const Profile& profile) const
    {
        std::vector<double> shares(profile.size(), 0);
        for (std::size_t depth = 0; depth < profile.size(); ++depth)
            for (std::size_t symbol = 0; symbol < m_shares.size(); ++symbol)
                shares[depth] += profile[depth][symbol] ? m_shares[symbol] : 0;
        std::pair<double, std::size_t> best{1, 0};
        for (std::size_t first = 0; first + kVectorProbes <= shares.size(); ++first)
            best = std::min(best, {std::accumulate(&shares[first], &shares[first] + kVectorProbes, 1.0,
                                                   std::multiplies()),
                                   first});
        return best.second;
    }

    /// For each distance, the buckets that each class is possible in. Outside a profile, every class is.
    [[nodiscard]] std::vector<ByteLookup> bucketsByDepth(const std::vector<std::size_t>& shifts,
                                                         std::size_t lead) const
    {
        std::vector<ByteLookup> buckets(kMaxDepth + lead);
        for (std::size_t i = 0; i < m_profiles.size(); ++i) {
            const auto bucket = static_cast<std::uint8_t>(1U << i * kBuckets / m_profiles.size());
            for (std::size_t depth = 0; depth < buckets.size(); ++depth)
                for (std::size_t symbol = 0; symbol < m_shares.size(); ++symbol)
                    if (depth < shifts[i] || depth >= shifts[i] + m_profiles[i].size() ||
                        m_profiles[i][depth - shifts[i]][symbol])
                        buckets[depth][symbol] |= bucket;
        }
        return buckets;
    }

    [[nodiscard]] ProbeChoice chooseWith(const std::vector<std::size_t>& shifts) const
    {
        ProbeChoice choice{.lead = shifts.empty() ? 0 : std::ranges::max(shifts)};
        const std::vector<ByteLookup> buckets = bucketsByDepth(shifts, choice.lead);
        std::vector<BucketShares> shares(buckets.size());
        for (std::size_t depth = 0; depth < buckets.size(); ++depth)
            for (std::size_t symbol = 0; symbol < m_shares.size(); ++symbol)
                for (unsigned bits = buckets[depth][symbol]; bits != 0; bits &= bits - 1)
                    shares[depth][std::countr_zero(bits)] += m_shares[symbol];

        BucketShares passing{};
        passing.fill(1);
        const auto rateWith = [&](const BucketShares& share) {
            return std::inner_product(share.begin(), share.end(), passing.begin(), 0.0);
        };
        for (double rate = kBuckets;
             choice.probes.size() < kMaxProbes && (rate > 1e-5 || choice.probes.size() >= kVectorProbes);) {
            const auto best = std::ranges::min_element(shares, {}, rateWith);
            if (rateWith(*best) >= 0.8 * rate)
                break;
            rate = rateWith(*best);
            if (choice.probes.size() < kVectorProbes)
                choice.rate = rate;
            std::ranges::transform(passing, *best, passing.begin(), std::multiplies());
            const auto depth = static_cast<std::size_t>(best - shares.begin());
            ByteLookup ofByte{};
            std::ranges::transform(m_classOf, ofByte.begin(),
                                   [&](std::uint8_t symbol) { return buckets[depth][symbol]; });
            choice.probes.emplace_back(depth, ofByte);
            best->fill(1);
            // Neighbouring bytes of a text go together, so one says less after the other.
            for (const std::size_t neighbour : {depth - 1, depth + 1})
                if (neighbour < shares.size())
                    for (double& share : shares[neighbour])
                        share = std::min(1.0, 2 * share);
        }
        return choice;
    }

    ByteLookup m_classOf;
    /// The share of the sample that is in each class.
    std::vector<double> m_shares;
    std::vector<Profile> m_profiles;
};

} // namespace

ProbeChoice chooseProbes(const Nfa& nfa, Bytes sample)
{
    return ProbeChooser(nfa, sample).choose();
}

} // namespace automata
