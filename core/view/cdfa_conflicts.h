#pragma once

#include "core/layout/layout.h"
#include "core/view/cdfa_view.h"

namespace automata {

/// A drawing of the conflict graph, and what it shows.
struct ConflictPicture {
    /// Without the states that have no conflict, so it may be empty. A node "7 · c2" is state 7, in c-DFA 2.
    Diagram diagram;
    /// Round an ellipse, colour by colour: layers and springs both tangle a dense graph.
    std::vector<Point> centres;
    std::string caption;
};

/// All conflicts if they are few; else those around the focus or, if it has none, around the clique.
/// Throws Halted when cancelled.
[[nodiscard]] ConflictPicture conflictPicture(const CdfaScene& scene, std::optional<StateId> focus,
                                              const Control& control = {});

/// The most states that the relation matrix has as columns at a time.
inline constexpr std::size_t kMatrixColumns = 1024;

/// Row n is state n, and column n is the state `firstColumn` + n.
[[nodiscard]] std::shared_ptr<const Table> relationMatrix(const CdfaScene& scene, StateId firstColumn);

/// The relation of two states in words, with the witnesses that show it.
struct PairStory {
    struct Witness {
        /// "Both", "Only 3"
        std::string title;
        std::u32string word;
        std::string label;
    };

    std::string sentence;
    std::vector<Witness> witnesses;
    std::vector<Origin> spans;
};

/// Throws Halted.
[[nodiscard]] PairStory explainPair(const CdfaScene& scene, StateId first, StateId second,
                                    const Control& control = {});

} // namespace automata
