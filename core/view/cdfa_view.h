#pragma once

#include "core/cdfa/combine.h"
#include "core/view/stage_view.h"

namespace automata {

/// A partition at one position between its minimal set and the single DFA. Copies share the automata.
/// Diagrams and selections always speak of NFA states; only tables list the states of products.
struct CdfaScene {
    std::shared_ptr<const Language> language;
    std::shared_ptr<const Partition> partition;
    std::shared_ptr<const CdfaSet> set;

    /// The minimal position of an analysis whose c-DFAs are built.
    static CdfaScene of(const Analysis& analysis)
    {
        return {analysis.language, analysis.cdfa, analysis.cdfa->minimal};
    }

    [[nodiscard]] bool isMinimal() const { return set == partition->minimal; }
    /// The c-DFA that holds an NFA state; nothing for an initial state of which each has a copy.
    [[nodiscard]] std::optional<CdfaId> homeOf(StateId state) const;
    /// "7" for an NFA state, "(3, 7)" for a tuple, "d₄" in the single DFA, "–" for no state.
    [[nodiscard]] std::string nameOf(Move state) const;
    /// An NFA state with its part of the pattern: "7 ([ab])".
    [[nodiscard]] std::string describe(StateId state) const;
};

/// "c-DFA 1" for the first.
[[nodiscard]] std::string cdfaTitle(CdfaId id);

struct CdfaViewOptions {
    /// Draw the transitions of the minimal set's tables, in place of the NFA's own.
    bool inherited = false;
    /// The one c-DFA that the table lists; without it, all.
    std::optional<CdfaId> table;
};

[[nodiscard]] std::shared_ptr<const StageView> cdfaView(const CdfaScene& scene,
                                                        const CdfaViewOptions& options);

/// A row for each state of the c-DFAs, by rising priority. A cell has the local target, then the global ones.
[[nodiscard]] std::shared_ptr<const Table> cdfaTable(const CdfaScene& scene, std::optional<CdfaId> only);

/// The last step of a word, with a row for each c-DFA: its state before, the targets sent to it, and the one
/// it keeps. Throws Halted when cancelled.
[[nodiscard]] std::shared_ptr<const Table> mergeTable(const CdfaScene& scene, std::u32string_view word,
                                                      const Control& control = {});

/// A row for each position.
[[nodiscard]] std::shared_ptr<const Table> tradeOffTable(const std::vector<TradeOff>& positions);
/// "4 c-DFAs · 301 states · 88 KiB · 4 look-ups and up to 5 merges a symbol"
[[nodiscard]] std::string costLine(const CdfaCost& cost);

} // namespace automata
