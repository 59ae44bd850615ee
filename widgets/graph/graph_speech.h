#pragma once

#include "core/layout/diagram.h"

#include <QCoreApplication>

#include <optional>

namespace automata {

/// A diagram in words, for screen readers.
class GraphSpeech {
    Q_DECLARE_TR_FUNCTIONS(GraphSpeech)

public:
    /// A selected state with its marks and its first edges; without one, the size of the diagram.
    [[nodiscard]] static QString of(const Diagram& diagram, std::optional<StateId> selected);
    /// "From 0 on a to 1."
    [[nodiscard]] static QString of(const Diagram& diagram, const Diagram::Edge& edge);
};

} // namespace automata
