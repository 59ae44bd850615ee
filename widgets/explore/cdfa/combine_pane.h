#pragma once

#include "widgets/explore/cdfa/cdfa_pane.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QSlider;

namespace automata {

/// The slider from the minimal partition to the single DFA, and the choices of what the stage's view shows.
class CombinePane : public CdfaPane {
    Q_OBJECT

public:
    explicit CombinePane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Combine"); }
    [[nodiscard]] Place place() const override { return Place::UnderGraph; }
    /// Position n has n c-DFAs fewer than the minimal partition.
    void setPosition(int position);

signals:
    void sceneChanged(const automata::CdfaScene& scene);

private:
    void reset() override;
    void combine();
    void listTables();
    void replaceView();

    QSlider* m_slider;
    QLabel* m_cost;
    QCheckBox* m_inherited;
    QComboBox* m_tables;
};

} // namespace automata
