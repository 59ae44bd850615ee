#pragma once

#include "widgets/explore/cdfa/cdfa_pane.h"

class QLabel;

namespace automata {

class GraphView;

/// The coloured conflict graph, or the part of it around the selected state.
class ConflictPane : public CdfaPane {
    Q_OBJECT

public:
    explicit ConflictPane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Conflicts"); }
    [[nodiscard]] QString purpose() const override
    {
        return tr("Two states conflict if they can be active together, and each without the other. They need "
                  "different c-DFAs.");
    }
    [[nodiscard]] Place place() const override { return Place::BesideGraph; }
    void showState(std::optional<StateId> state) override;

private:
    void reset() override;
    void draw(std::optional<StateId> focus);

    GraphView* m_graph;
    QLabel* m_caption;
};

} // namespace automata
