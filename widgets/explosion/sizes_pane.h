#pragma once

#include "widgets/explosion/study_pane.h"

class QTableWidget;

namespace automata {

class BarChart;

/// Chang et al.'s Table 3 for the user's rules, and its memory as bars.
class SizesPane : public StudyPane {
    Q_OBJECT

public:
    explicit SizesPane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Sizes"); }
    [[nodiscard]] QString explanation() const override
    {
        return tr("How large each kind of automaton is for these rules");
    }
    [[nodiscard]] Study::Part part() const override { return Study::Part::Table; }
    void present(const Findings& findings) override;

private:
    /// The table above the bars. They scroll where large type or a small window leaves too little room.
    [[nodiscard]] QWidget* makeScrolling();
    void fitTable();
    [[nodiscard]] QStringList cellsOf(Form form) const;
    [[nodiscard]] static QString remarkOn(const StageSize& size);

    FormSizes m_sizes;
    QTableWidget* m_table;
    BarChart* m_chart;
};

} // namespace automata
