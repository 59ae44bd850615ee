#pragma once

#include "core/race/race.h"

#include <QStackedWidget>

namespace automata {

class BarChart;
class Chart;
class LineChart;
class TableView;

/// The results of one sweep, as charts above a table; before there are any, what the sweep will show.
class RacePane : public QStackedWidget {
    Q_OBJECT

public:
    RacePane(Sweep sweep, const QString& introduction, QWidget* parent = nullptr);

    void setResults(RaceResults results);
    void clear() { setResults({m_results.sweep}); }
    [[nodiscard]] const RaceResults& results() const { return m_results; }
    /// For each chart, an action that saves it as a picture. None before the first results.
    [[nodiscard]] const QList<QAction*>& saveActions() const { return m_saveActions; }

private:
    /// Made with the first results, since charts take a while to set up.
    void makeViews();
    void offerToSave(Chart* chart);
    void fitToFont();

    RaceResults m_results;
    std::vector<BarChart*> m_bars;
    std::vector<LineChart*> m_lines;
    QList<QAction*> m_saveActions;
    TableView* m_table = nullptr;
};

} // namespace automata
