#pragma once

#include "core/analysis/analysis.h"
#include "core/view/mapping_picture.h"
#include "core/view/table.h"
#include "core/view/trace.h"

namespace automata {

/// What there is to say about one state.
struct Explanation {
    /// "State 3"
    std::string title;
    /// Plain sentences.
    std::vector<std::string> lines;
    /// The first of the shortest words that lead to it.
    std::optional<std::u32string> word;
    std::optional<MappingPicture> mapping;
};

/// One stage of an analysis as people look at it. It never changes and keeps its automata alive, so threads
/// share it. The window calls it off the UI thread, and only with states that its diagram, table or trace
/// gave. Whatever takes a Control throws Halted when cancelled.
class StageView {
public:
    virtual ~StageView() = default;

    /// A sentence or two on what this stage is, shown while no state is selected.
    [[nodiscard]] virtual std::string summary() const = 0;
    [[nodiscard]] virtual Diagram diagram(const DiagramOptions& options, const Control& control) const = 0;
    [[nodiscard]] virtual std::shared_ptr<const Table> table() const = 0;
    [[nodiscard]] virtual Explanation explain(StateId state, const Control& control) const = 0;
    /// The parts of the patterns that a state stands for.
    [[nodiscard]] virtual std::vector<Origin> spans(StateId) const { return {}; }
    /// The states it was made from, in the stage that Analysis::sourceOf() names.
    [[nodiscard]] virtual std::vector<StateId> madeFrom(StateId) const { return {}; }
    /// The word is in the unit of the language.
    [[nodiscard]] virtual Trace trace(std::u32string_view word, const Control& control) const = 0;
};

/// Null if nothing of the stage was built.
[[nodiscard]] std::shared_ptr<const StageView> viewOf(const Analysis& analysis, Stage stage);

// viewOf() calls these only when the stage's pointer in the analysis is set.
[[nodiscard]] std::shared_ptr<const StageView> treeView(const Analysis& analysis);
[[nodiscard]] std::shared_ptr<const StageView> nfaView(const Analysis& analysis, NfaKind kind);
[[nodiscard]] std::shared_ptr<const StageView> dfaView(const Analysis& analysis);
[[nodiscard]] std::shared_ptr<const StageView> minDfaView(const Analysis& analysis);
[[nodiscard]] std::shared_ptr<const StageView> sfaView(const Analysis& analysis);
[[nodiscard]] std::shared_ptr<const StageView> nsfaView(const Analysis& analysis);
[[nodiscard]] std::shared_ptr<const StageView> cdfaView(const Analysis& analysis);
[[nodiscard]] std::shared_ptr<const StageView> deltaView(const Analysis& analysis);
[[nodiscard]] std::shared_ptr<const StageView> csdfaView(const Analysis& analysis);

/// The origins of some NFA states, without repeats.
[[nodiscard]] std::vector<Origin> originsOf(const Nfa& nfa, std::span<const StateId> states);
/// "Accepting.", "Not accepting.", or which patterns it accepts, and on what condition.
[[nodiscard]] std::string acceptanceLine(const Language& language, std::span<const Accept> accepts);
/// The text that an origin points to, or the name of the drawn state; cut if long.
[[nodiscard]] std::string originText(const Language& language, const Origin& origin);
/// The drawn states that stand for the smallest part of a pattern that holds the byte at `offset`.
[[nodiscard]] std::vector<StateId> statesAt(const StageView& view, const Diagram& diagram, PatternId pattern,
                                            std::size_t offset, const Control& control = {});

} // namespace automata
