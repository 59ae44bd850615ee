#pragma once

#include "core/analysis/stage.h"
#include "core/automata/build_nfa.h"
#include "core/automata/determinize.h"
#include "core/automata/minimize.h"
#include "core/sfa/sfa.h"

#include <map>

namespace automata {

class Nsfa;
struct Partition;
struct DeltaStage;
struct CsdfaStage;

struct AnalysisOptions {
    /// The initial state loops on every symbol.
    bool search = false;
    NfaKind nfa = NfaKind::Glushkov;
    Construction construction = Construction::Auto;
    bool operator==(const AnalysisOptions&) const = default;

    [[nodiscard]] Goal goal() const { return search ? Goal::Search : Goal::Language; }
};

/// The stages of one language that have been built so far. Copies are cheap and share their automata, so a
/// copy is the snapshot that a job hands over. A stage that halted may have a part, or nothing.
struct Analysis {
    std::shared_ptr<const Language> language;
    AnalysisOptions options;

    std::shared_ptr<const Nfa> thompson;
    std::shared_ptr<const Nfa> glushkov;
    std::shared_ptr<const SubsetDfa> dfa;
    std::shared_ptr<const MinimalDfa> minDfa;
    std::shared_ptr<const Sfa> sfa;
    std::shared_ptr<const Nsfa> nsfa;
    std::shared_ptr<const Partition> cdfa;
    std::shared_ptr<const DeltaStage> delta;
    std::shared_ptr<const CsdfaStage> csdfa;
    /// Has an entry for each stage that was attempted.
    std::map<Stage, StageSize> sizes;

    /// Builds the stage and those it needs, unless they were attempted before. It throws no Halted: a halt is
    /// recorded in the size.
    const StageSize& build(Stage stage, const Control& control = {});

    /// The stage that this one is built from; nothing for the tree.
    [[nodiscard]] std::optional<Stage> sourceOf(Stage stage) const;
    /// The NFA that the DFA is built from.
    [[nodiscard]] const std::shared_ptr<const Nfa>& nfa() const
    {
        return options.nfa == NfaKind::Glushkov ? glushkov : thompson;
    }
};

// Each of these builds one stage from its finished source, stores it, and gives its size without the time.
// They may throw Halted.
StageSize addSfa(Analysis& analysis, const Control& control);
StageSize addNsfa(Analysis& analysis, const Control& control);
StageSize addCdfa(Analysis& analysis, const Control& control);
StageSize addDelta(Analysis& analysis, const Control& control);
StageSize addCsdfa(Analysis& analysis, const Control& control);

} // namespace automata
