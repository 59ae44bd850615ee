#pragma once

#include "widgets/explore/cdfa/cdfa_pane.h"

class QLabel;

namespace automata {

class TableView;

/// What every position of the slider costs. It builds them all, so it works only while it is visible.
class TradeOffPane : public CdfaPane {
    Q_OBJECT

public:
    explicit TradeOffPane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Trade-off"); }
    [[nodiscard]] QString purpose() const override
    {
        return tr("The states, memory and work for each number of c-DFAs, down to a single DFA.");
    }
    [[nodiscard]] Place place() const override { return Place::BesideTable; }

signals:
    void positionChosen(int position);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void reset() override;
    void measure();
    void showProgress();

    TableView* m_table;
    QLabel* m_status;
};

} // namespace automata
