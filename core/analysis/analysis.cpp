#include "core/analysis/analysis.h"

#include "core/support/stopwatch.h"

#include <algorithm>

namespace automata {
namespace {

StageSize treeSize(const Language& language)
{
    StageSize size;
    for (const Pattern& pattern : language.patterns) {
        size.states += pattern.tree.nodes.size();
        for (const Node& node : pattern.tree.nodes)
            size.transitions += node.children.size();
    }
    size.bytes = size.states * sizeof(Node) + size.transitions * sizeof(NodeId);
    return size;
}

StageSize addNfa(Analysis& analysis, NfaKind kind, const Control& control)
{
    const auto nfa =
        std::make_shared<const Nfa>(buildNfa(*analysis.language, kind, analysis.options.goal(), control));
    (kind == NfaKind::Glushkov ? analysis.glushkov : analysis.thompson) = nfa;
    return {.states = nfa->size(), .transitions = nfa->transitionCount(), .bytes = nfa->bytes()};
}

StageSize dfaSize(const Dfa& dfa, std::optional<Halt> halt)
{
    const auto missing = static_cast<std::size_t>(std::ranges::count(dfa.table, kNoState));
    return {.states = dfa.size(),
            .dead = dfa.dead.has_value(),
            .transitions = dfa.table.size() - missing,
            .bytes = dfa.bytes(),
            .halt = halt};
}

StageSize addStage(Analysis& analysis, Stage stage, const Control& control)
{
    switch (stage) {
    case Stage::Tree: break;
    case Stage::Thompson: return addNfa(analysis, NfaKind::Thompson, control);
    case Stage::Glushkov: return addNfa(analysis, NfaKind::Glushkov, control);
    case Stage::Dfa: {
        auto built = determinize(*analysis.nfa(), control);
        analysis.dfa = std::make_shared<const SubsetDfa>(std::move(built.value));
        return dfaSize(analysis.dfa->dfa, built.halt);
    }
    case Stage::MinDfa:
        analysis.minDfa = std::make_shared<const MinimalDfa>(minimize(analysis.dfa->dfa, control));
        return dfaSize(analysis.minDfa->dfa, std::nullopt);
    case Stage::Sfa: return addSfa(analysis, control);
    case Stage::Nsfa: return addNsfa(analysis, control);
    case Stage::Cdfa: return addCdfa(analysis, control);
    case Stage::Delta: return addDelta(analysis, control);
    case Stage::Csdfa: return addCsdfa(analysis, control);
    }
    return treeSize(*analysis.language);
}

} // namespace

std::optional<Stage> Analysis::sourceOf(Stage stage) const
{
    switch (stage) {
    case Stage::Tree: return std::nullopt;
    case Stage::Thompson:
    case Stage::Glushkov:
    case Stage::Delta:
    case Stage::Csdfa: return Stage::Tree;
    case Stage::Dfa: return options.nfa == NfaKind::Glushkov ? Stage::Glushkov : Stage::Thompson;
    case Stage::MinDfa: return Stage::Dfa;
    case Stage::Sfa: return Stage::MinDfa;
    case Stage::Nsfa:
    case Stage::Cdfa: break;
    }
    return Stage::Glushkov;
}

const StageSize& Analysis::build(Stage stage, const Control& control)
{
    if (const auto known = sizes.find(stage); known != sizes.end())
        return known->second;
    if (const auto source = sourceOf(stage)) {
        if (const StageSize& before = build(*source, control); before.halt)
            return sizes[stage] = {.halt = before.halt, .blockedBy = before.blockedBy.value_or(*source)};
    }
    if (control.progress != nullptr)
        control.progress->restart();
    const Stopwatch clock;
    StageSize size;
    try {
        size = addStage(*this, stage, control);
    } catch (const Halted& halted) {
        size.halt = halted.why;
    }
    size.seconds = clock.seconds();
    return sizes[stage] = size;
}

} // namespace automata
