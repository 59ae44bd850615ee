#pragma once

#include "core/analysis/stage.h"

#include <QWidget>

class QButtonGroup;

namespace automata {

class StageBuilder;

/// A button for each stage, with its size: both the way between stages and a meter of their growth.
class StageStrip : public QWidget {
    Q_OBJECT

public:
    explicit StageStrip(QWidget* parent = nullptr);

    void setStage(Stage stage);
    void showSizes(const StageBuilder& builder);
    /// "10 + dead"
    [[nodiscard]] QString sizeShown(Stage stage) const;

signals:
    void stageChosen(automata::Stage stage);

private:
    QButtonGroup* m_buttons;
};

} // namespace automata
