#include "core/analysis/csdfa_stages.h"
#include "core/analysis/analysis.h"

namespace automata {

StageSize sizeOf(const DeltaFa& delta)
{
    return {.states = delta.size(), .transitions = delta.transitionCount(), .bytes = delta.bytes()};
}

CsdfaStage buildCsdfaStage(const Language& language, std::optional<std::size_t> depth, const Control& control)
{
    Segmentation segmentation = segmentPatterns(language, depth, Anchoring::Anywhere, control);
    auto [failureless, halt] = buildFailureless(segmentation, control);
    CsdfaStage stage{std::move(segmentation), std::move(failureless)};
    stage.size = {.states = stage.failureless.dfa.size(), .halt = halt};
    if (!halt) {
        const Csdfa& csdfa = stage.csdfa.emplace(stage.segmentation, stage.failureless, control);
        stage.size.transitions = csdfa.table().runCount();
        stage.size.bytes = csdfa.bytes();
    }
    stage.size.facts = {{"segments", stage.segmentation.segments.patterns.size()}};
    return stage;
}

StageSize addDelta(Analysis& analysis, const Control& control)
{
    const auto subsets =
        determinize(buildByteNfa(*analysis.language, NfaKind::Glushkov, {Goal::Search}, control), control);
    if (subsets.halt)
        return {.states = subsets.value.dfa.size(), .halt = subsets.halt};
    Dfa dfa = minimize(subsets.value.dfa, control).dfa;
    DeltaFa delta(dfa, 1, control);
    analysis.delta = std::make_shared<const DeltaStage>(DeltaStage{std::move(dfa), std::move(delta)});
    return sizeOf(analysis.delta->delta);
}

StageSize addCsdfa(Analysis& analysis, const Control& control)
{
    analysis.csdfa =
        std::make_shared<const CsdfaStage>(buildCsdfaStage(*analysis.language, std::nullopt, control));
    return analysis.csdfa->size;
}

} // namespace automata
