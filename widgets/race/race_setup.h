#pragma once

#include "core/race/race.h"
#include "widgets/common/controls.h"

class QCheckBox;
class QDoubleSpinBox;
class QPushButton;

namespace automata {

/// The choices of a race: its input, what is counted, the engines and the time limit.
class RaceSetup : public Card {
    Q_OBJECT

public:
    explicit RaceSetup(QWidget* parent = nullptr);

    /// Each sweep has its own choice of engines, since ten lines in one chart cannot be told apart.
    void setSweep(Sweep sweep);
    void setMode(Mode mode) { m_mode->setValue(mode); }
    /// Has no effect once the user has chosen a mode.
    void suggestMode(Mode mode);
    void setEngines(const std::vector<Engine>& engines);
    /// Empty for the input that the race makes up.
    void showInput(const QString& path);
    void allowMaking(bool allowed);
    [[nodiscard]] RaceOptions options() const;

signals:
    void modeChanged();
    void openRequested();
    void makeRequested();
    void forgetRequested();

private:
    [[nodiscard]] QWidget* makeInputPart();
    [[nodiscard]] QWidget* makeEnginePart();
    [[nodiscard]] QLayout* makeLimitPart();
    void fitToFont();
    [[nodiscard]] std::vector<Engine> engines() const;

    Sweep m_sweep = Sweep::Engines;
    std::array<std::vector<Engine>, Names<Sweep>::list.size()> m_chosen;
    QString m_inputName;
    PlainLabel* m_input;
    QToolButton* m_forget;
    QPushButton* m_make;
    EnumBox<Mode>* m_mode;
    std::vector<QCheckBox*> m_engines;
    QCheckBox* m_plain = nullptr;
    QDoubleSpinBox* m_limit;
    bool m_modeChosen = false;
    /// What the construction ladder has no use for.
    QList<QWidget*> m_scanParts;
};

} // namespace automata
