#pragma once

#include "core/automata/subsets.h"

namespace automata {

/// A square Boolean matrix over the states of an NFA: row p holds q if some word leads from p to q. Nearly
/// all rows of such matrices are empty, so only the others are stored, each as its set.
class BooleanMatrix {
public:
    struct Row {
        StateId from{};
        StateSet to;
        bool operator==(const Row&) const = default;
    };

    /// The rows ascend, and none is empty.
    BooleanMatrix(std::size_t states, std::vector<Row> rows) : m_states(states), m_rows(std::move(rows)) {}

    [[nodiscard]] const std::vector<Row>& rows() const { return m_rows; }
    /// The product of a vector with the matrix: the union of the rows of these states.
    [[nodiscard]] StateSet image(std::span<const StateId> from) const;
    /// The union of all rows.
    [[nodiscard]] StateSet range() const;
    /// The matrix of this word followed by the other's; cubic in the states at worst.
    [[nodiscard]] BooleanMatrix operator*(const BooleanMatrix& next) const;
    bool operator==(const BooleanMatrix&) const = default;

private:
    /// `seen` has a false for each state, before and after.
    [[nodiscard]] StateSet image(std::span<const StateId> from, std::vector<bool>& seen) const;

    std::size_t m_states;
    std::vector<Row> m_rows;
};

} // namespace automata
