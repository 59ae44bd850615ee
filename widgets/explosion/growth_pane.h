#pragma once

#include "widgets/explosion/study_pane.h"

class QComboBox;
class QLabel;

namespace automata {

class LineChart;
struct ChartPoint;

/// Every automaton's size on a log axis, as n grows or the rules are added one by one.
class GrowthPane : public StudyPane {
    Q_OBJECT

public:
    explicit GrowthPane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Growth"); }
    [[nodiscard]] QString explanation() const override
    {
        return tr("How the sizes grow with n, or with the number of rules");
    }
    [[nodiscard]] Study::Part part() const override;
    void begin(const std::shared_ptr<const Source>& source, std::size_t n) override;
    void present(const Findings& findings) override;

private:
    enum class Measure { States, Transitions, Memory };

    [[nodiscard]] GrowthAxis axis() const;
    [[nodiscard]] Measure measure() const;
    [[nodiscard]] std::vector<ChartPoint> pointsOf(Form form) const;
    void draw();

    Growth m_growth;
    bool m_family = false;
    std::size_t m_n = 1;
    std::size_t m_rules = 0;
    QComboBox* m_axis;
    QComboBox* m_measure;
    QLabel* m_hint;
    LineChart* m_chart;
};

} // namespace automata
