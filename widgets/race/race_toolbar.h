#pragma once

#include "core/race/race.h"

#include <QWidget>

class QProgressBar;
class QPushButton;
class QShortcut;
class QTabBar;

namespace automata {

/// The row above a race's results: a tab for each sweep, Start or Stop, the progress, and the ways to save.
class RaceToolbar : public QWidget {
    Q_OBJECT

public:
    enum class State { Unready, Ready, Running };

    explicit RaceToolbar(QWidget* parent = nullptr);

    /// What a sweep does, in a sentence.
    [[nodiscard]] static QString introductionTo(Sweep sweep);
    [[nodiscard]] Sweep sweep() const;
    void setSweep(Sweep sweep);
    void setState(State state);
    void showProgress(const RaceStep& step, const Progress& progress);
    /// With no charts there are no results, and so nothing to save.
    void offerSaving(const QList<QAction*>& charts);

signals:
    void sweepChanged();
    void startRequested();
    void stopRequested();
    void csvRequested();

private:
    QTabBar* m_tabs;
    QPushButton* m_start;
    QShortcut* m_escape;
    QProgressBar* m_progress;
    QPushButton* m_pictures;
    QPushButton* m_export;
};

} // namespace automata
