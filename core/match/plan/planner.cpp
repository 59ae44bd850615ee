#include "core/match/plan/planner.h"

#include "core/automata/determinize.h"
#include "core/automata/minimize.h"
#include "core/match/engines/mapping_runs.h"
#include "core/match/engines/nfa_method.h"
#include "core/match/engines/sfa_method.h"
#include "core/match/kernels/bit_streams.h"
#include "core/match/spans/span_dfa.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <cmath>

namespace automata {
namespace {

/// Below this, building any table takes longer than the scan.
constexpr Offset kSmallText = 32 * kKiB;
/// The nanoseconds a byte that memory itself takes, and that the best lanes do.
constexpr double kMemoryCost = 0.02;
constexpr double kBestLaneCost = 0.05;
/// Building a DFA may take this share of the scan that it would replace.
constexpr double kBuildShare = 0.3;
/// At this many for each byte, the hits of a wave of large chunks still fit its memory.
constexpr double kFewHits = 1.0 / 2000;
constexpr std::size_t kSamplePieces = 4;

/// Pieces from all over the text, joined.
std::string sampleOf(const Text& text, std::size_t most)
{
    const std::size_t piece = std::min<Offset>(most, text.size()) / kSamplePieces;
    std::string sample;
    for (std::size_t i = 0; i < kSamplePieces; ++i)
        sample += text.copy(i * (text.size() / kSamplePieces), piece);
    return sample;
}

/// Chooses the method of `auto`. Costs are nanoseconds a byte, from counts of operations on a sample, so the
/// same patterns and text give the same plan however busy the machine is.
class Planner {
public:
    Planner(const Task& task, const Text& text)
        : m_task(task), m_text(text), m_isa(resolve(task.options.isa)),
          m_nfa(leanNfa(task.language, task.scope, task.control))
    {
        m_tactics.cacheBytes = cacheBytesFor(task.control);
        if (m_text.size() < kSmallText && m_nfa->size() < 1000)
            return;
        m_sample =
            sampleOf(m_text, m_text.size() < 16 * kMiB || m_nfa->size() > 10'000 ? 16 * kKiB : 64 * kKiB);
        tryStreams();
        const double otherwise = std::min(m_tactics.streamCost, LazyDfa::kStepCost);
        const double skimCost = tryPrefilter(*m_nfa, *m_nfa, otherwise, m_tactics.prefilter);
        if (task.scope.goal != Goal::Whole)
            m_cost = std::min(skimCost, otherwise);
    }

    Plan choose()
    {
        Plan plan = chooseMethod();
        plan.expectsFewHits = m_tactics.streams && m_hitRate < kFewHits;
        return plan;
    }

    /// Nothing if a span DFA does not pay.
    std::optional<Plan> trySpanDfa(const OrderedNfa& ordered, SpanLayer& layer, bool countsPatterns)
    {
        const MatchLengths& lengths = layer.lengths;
        const bool lists = m_task.options.lists;
        if (!m_tactics.streams)
            return std::nullopt;
        // Reading back from the ends takes each tile that holds one, and the walk each byte of a span.
        const double tileCost = 0.2 + 0.003 * static_cast<double>(ordered.nfa.size()) /
                                          static_cast<double>(lengths.ofPattern.size());
        const double layerCost =
            lengths.allFixed ? 8 * m_hitRate
                             : std::min(tileCost, 4.0) * std::min(1.0, m_hitRate * LiveStates::kTile) +
                                   std::min(100 * m_hitRate, 10.0);

        const double otherwise = m_cost + layerCost;
        // One that lists is more often given up.
        const double allowance =
            kBuildShare * (lists ? 0.25 : 1) * otherwise * static_cast<double>(m_text.size());
        auto spans = buildSpanDfa(ordered, lists ? SpanDfa::Use::List : SpanDfa::Use::Count,
                                  lists || countsPatterns ? m_task.language.patterns.size() : 1, allowance,
                                  withinTableBudget(m_task.control.budget.maxStates));
        // The first piece of the sample is the start of the text. An anchored run dies also when it is not
        // lost.
        const auto hitRate =
            spans ? spans->hitRateIn(asBytes(m_sample).first(m_sample.size() / kSamplePieces)) : std::nullopt;
        if (!hitRate || (spans->lost && m_task.scope.anchored))
            return std::nullopt;
        const auto lanes = lanesOf(spans->dfa);
        const double laneCost = (lanes->strides() ? lanes->strides()->cost() : LazyDfa::kStepCost) +
                                (lists || countsPatterns ? laneListingCost(*hitRate) : 0);
        std::optional<Plan> plan = skimForSpans(*spans, std::min(laneCost, otherwise));
        if (!plan && laneCost < otherwise)
            plan = withDfa(lanes, lists || countsPatterns);
        if (plan) {
            plan->runsSpanDfa = true;
            plan->reasons.push_back(
                translated("The DFA accepts a match as soon as no other can replace it."));
            if (lists)
                layer.events = std::move(spans->events);
        }
        return plan;
    }

private:
    Plan chooseMethod()
    {
        if (!m_tactics.streams)
            return withoutDfa(
                "lazy-dfa",
                translated(
                    "The text is too small to repay any table, so DFA states are built as it needs them."));
        // Lanes keep their speed on any text, so they win a close call.
        const double lanesMustBeat = (m_tactics.prefilter ? m_cost : 1.2 * m_cost) -
                                     (m_task.listsHits ? laneListingCost(m_hitRate) : 0);
        if (lanesMustBeat > kBestLaneCost)
            if (const auto lanes =
                    tryLanes(m_tactics.prefilter ? m_cost : std::max(m_cost, m_tactics.streamCost));
                lanes && lanes->strides() && lanes->strides()->cost() < lanesMustBeat)
                return withDfa(lanes, m_task.listsHits);
        if (m_tactics.prefilter)
            return withPrefilter();

        if (m_tactics.streamCost < LazyDfa::kStepCost)
            return withoutDfa("bit-nfa",
                              phrase("An NFA of {} runs bit-parallel over the text with the {} kernel.",
                                     counted(m_nfa->size(), "state"), nameOf(m_isa)));
        return withoutDfa("lazy-dfa",
                          phrase("DFA states are built as the text needs them, from an NFA of {}. Where too "
                                 "few are used twice, the NFA runs bit-parallel instead.",
                                 counted(m_nfa->size(), "state")));
    }

    /// What lanes take more when they list the hits.
    [[nodiscard]] static double laneListingCost(double hitRate)
    {
        return 0.15 * std::min(1.0, hitRate * kLanes * kLaneTile) + 5 * hitRate;
    }

    [[nodiscard]] Control withinTableBudget(std::size_t states) const
    {
        return m_task.control.within({states, std::min(m_task.control.budget.maxBytes, 96 * kMiB)});
    }

    /// A prefilter in front of the span DFA, if that costs less than `otherwise`.
    std::optional<Plan> skimForSpans(const SpanDfa& spans, double otherwise)
    {
        // Glushkov's NFA may have edges by the square of its states.
        constexpr std::size_t kMostStates = 3000;
        if (m_nfa->size() > kMostStates || spans.dfa.size() > 10 * kMostStates)
            return std::nullopt;
        try {
            // Not the lean NFA, whose matches end in the same places but may begin later.
            const Nfa openings = buildByteNfa(m_task.language, NfaKind::Glushkov, m_task.scope,
                                              m_task.control.within({.maxBytes = 16 * kMiB}));
            const auto nfa = std::make_shared<const Nfa>(spans.asNfa());
            std::shared_ptr<const Prefilter> prefilter;
            tryPrefilter(openings, *nfa, otherwise, prefilter);
            if (!prefilter)
                return std::nullopt;
            m_nfa = nfa;
            m_tactics = {.prefilter = prefilter, .cacheBytes = m_tactics.cacheBytes};
            return withPrefilter();
        } catch (const Halted&) {
            m_task.control.check();
            return std::nullopt;
        }
    }

    void tryStreams()
    {
        m_tactics.streams = std::make_shared<const StreamGraph>(*m_nfa);
        // A whole word is read from its start; a search may be sampled anywhere.
        const std::string sample = m_task.scope.goal == Goal::Whole
                                       ? m_text.copy(0, std::min<std::size_t>(m_sample.size(), 8 * kKiB))
                                       : m_sample;
        BitStreams streams(*m_tactics.streams, m_isa);
        StateSet active = SubsetStepper(*m_nfa).start();
        HitCounter found;
        streams.advance(active, asBytes(sample), found);
        m_hitRate = static_cast<double>(found.count) / static_cast<double>(sample.size() + 1);
        m_tactics.streamCost = kMemoryCost + streams.work() / static_cast<double>(sample.size() + 1);
    }

    /// Gives the cost of a prefilter for the matches of `openings` in front of `nfa`, and keeps it if that is
    /// less than `otherwise`.
    double tryPrefilter(const Nfa& openings, const Nfa& nfa, double otherwise,
                        std::shared_ptr<const Prefilter>& kept) const
    {
        auto prefilter = Prefilter::build(openings, asBytes(m_sample), m_isa);
        if (!prefilter)
            return otherwise;
        LazyDfa dfa(nfa, m_tactics.cacheBytes);
        LazyDfa::Row row = dfa.enter({kStart});
        HitCounter found;
        const Prefilter::Run run = prefilter->skim(dfa, row, asBytes(m_sample), found, otherwise);
        const double cost = run.work / static_cast<double>(run.walked + 1);
        if (cost < otherwise)
            kept = std::make_shared<const Prefilter>(std::move(*prefilter));
        return cost;
    }

    /// Builds the DFA if that takes a small share of the scan it would replace.
    std::shared_ptr<const LaneMethod> tryLanes(double costWithout)
    {
        const double allowance =
            kBuildShare * std::min(costWithout, 2 * LazyDfa::kStepCost) * static_cast<double>(m_text.size());
        const double stateCost = 200 + 50 * static_cast<double>(m_nfa->alphabet->size());
        // A DFA with more states would not fit the cache at the stride it needs to be faster.
        const double useful =
            static_cast<double>(StrideTable::cacheEntries()) /
            std::pow(static_cast<double>(m_nfa->alphabet->size()), costWithout < 0.12   ? 3
                                                                   : costWithout < 0.35 ? 1.5
                                                                                        : 0);
        const auto worthwhile =
            static_cast<std::size_t>(std::max(std::min(allowance / stateCost, useful), 64.0));
        const std::size_t states = std::min(worthwhile, m_task.control.budget.maxStates);
        const auto built = determinize(*m_nfa, withinTableBudget(states));
        m_task.control.check();
        if (built.halt) {
            const std::string reached = counted(built.value.dfa.size(), "state");
            m_reasons.push_back(
                built.halt == Halt::States && states == worthwhile
                    ? phrase("The DFA has more than {}, which this text would not repay.", reached)
                    : phrase("The DFA has more than {}, which is over the budget.", reached));
            return nullptr;
        }
        return lanesOf(built.value.dfa);
    }

    [[nodiscard]] std::shared_ptr<const LaneMethod> lanesOf(const Dfa& dfa) const
    {
        return std::make_shared<const LaneMethod>(
            std::make_shared<const Dfa>(minimize(dfa, m_task.control).dfa),
            std::min<Offset>(StrideTable::cacheEntries(), m_text.size() / 128), m_isa);
    }

    /// A walk from a guessed entry can list hits at once, while one through the SFA must be repeated for
    /// that.
    Plan withDfa(const std::shared_ptr<const LaneMethod>& lanes, bool listsHits)
    {
        const Dfa& dfa = *lanes->dfa();
        const bool guessable = m_task.scope.goal != Goal::Whole && forgets(*lanes);
        const bool collapsing = dfa.size() <= 4096 && collapses(dfa);
        // A mapping costs about a nanosecond for each state and class. Where mappings collapse, a lazy SFA
        // does as well.
        const Offset allowance = m_text.size() / (collapsing ? 200 : 4);
        const std::size_t mappings =
            std::min<Offset>(allowance / (dfa.table.size() + 50) + 32, m_task.control.budget.maxStates);
        std::shared_ptr<const Sfa> sfa;
        if (!guessable || (dfa.size() <= 256 && collapsing && !listsHits)) {
            if (m_task.control.progress != nullptr)
                m_task.control.progress->restart();
            auto built = buildSfa(
                lanes->dfa(), m_task.options.construction,
                m_task.control.within({mappings, std::min(m_task.control.budget.maxBytes, 64 * kMiB)}));
            m_task.control.check();
            if (built.halt)
                m_reasons.push_back(phrase("The SFA has more than {}, which this text would not repay.",
                                           counted(built.value.size(), "mapping")));
            else
                sfa = std::make_shared<const Sfa>(std::move(built.value));
        }
        Plan plan = sfa || !guessable
                        ? planSfaOn(lanes, sfa, m_tactics.cacheBytes, m_isa)
                        : Plan{lanes,
                               "lane-dfa",
                               {phrase("Built {}, which soon forgets where it started.", describe(dfa)),
                                translated(kGuessReason), lanes->kernelReason()}};
        plan.reasons.insert(plan.reasons.begin(), m_reasons.begin(), m_reasons.end());
        return plan;
    }

    /// Whether, on the sample, a run that is resumed from a stale state soon agrees with the true one.
    [[nodiscard]] bool forgets(const LaneMethod& lanes) const
    {
        constexpr std::size_t kStretch = 509;
        constexpr std::size_t kWarmUp = 128;
        std::size_t trials = 0;
        std::size_t misses = 0;
        StateId state = kStart;
        for (Bytes rest = asBytes(m_sample); rest.size() >= kStretch && trials < 16;
             rest = rest.subspan(kStretch), ++trials) {
            StateId guess = state;
            lanes.table().walk(guess, rest.first(kStretch).last(kWarmUp));
            lanes.table().walk(state, rest.first(kStretch));
            misses += guess != state ? 1 : 0;
        }
        return 4 * misses <= trials;
    }

    [[nodiscard]] bool collapses(const Dfa& dfa) const
    {
        const Bytes start = asBytes(m_sample).first(std::min<std::size_t>(m_sample.size(), kKiB));
        return lazyRunOf(dfa, kMiB)->run(kIdentity, start, m_task.control).image != kNoState;
    }

    Plan withPrefilter()
    {
        return withoutDfa(
            "prefilter",
            phrase("Matches have bytes that are rare in a sample of the text. The {} kernel tests {} at "
                   "each place and a lazy DFA checks what passes; it backs off "
                   "where that does not pay.",
                   nameOf(m_isa),
                   counted(std::min(m_tactics.prefilter->probes().size(), kVectorProbes), "byte")));
    }

    Plan withoutDfa(const char* engine, std::string reason)
    {
        m_reasons.push_back(std::move(reason));
        m_reasons.push_back(translated(kGuessReason));
        return {std::make_shared<NfaMethod>(m_nfa, m_tactics, m_isa), engine, m_reasons};
    }

    const Task& m_task;
    const Text& m_text;
    Isa m_isa;
    std::shared_ptr<const Nfa> m_nfa;
    std::string m_sample;
    /// Without streams if the text is too small to be sampled.
    NfaMethod::Tactics m_tactics;
    /// Of the best way without a DFA.
    double m_cost = LazyDfa::kStepCost;
    /// The hits for each byte of the sample.
    double m_hitRate = 0;
    std::vector<std::string> m_reasons;
};

} // namespace

Plan planAuto(const Task& task, const Text& text)
{
    return Planner(task, text).choose();
}

Plan planAutoSpans(const Task& task, const Text& text, const OrderedNfa& ordered, SpanLayer& layer,
                   bool countsPatterns)
{
    Planner planner(task, text);
    std::optional<Plan> byDfa = planner.trySpanDfa(ordered, layer, countsPatterns);
    return byDfa ? std::move(*byDfa) : planner.choose();
}

} // namespace automata
