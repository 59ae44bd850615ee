#pragma once

#include "widgets/explore/cdfa/cdfa_pane.h"

class QSpinBox;

namespace automata {

class Banner;
class TableView;

/// The relation of every pair of states. Choosing a cell finds its witnesses, which can then be stepped.
class RelationPane : public CdfaPane {
    Q_OBJECT

public:
    explicit RelationPane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Relation"); }
    [[nodiscard]] QString purpose() const override
    {
        return tr("For each pair of NFA states, whether words activate them together.");
    }
    [[nodiscard]] Place place() const override { return Place::BesideGraph; }
    void showState(std::optional<StateId> state) override;

private:
    void reset() override;
    void showColumns();
    void explain(std::size_t row, std::size_t column);

    TableView* m_matrix;
    QSpinBox* m_firstColumn;
    Banner* m_story;
};

} // namespace automata
