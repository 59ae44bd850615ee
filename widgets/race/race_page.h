#pragma once

#include "core/race/race.h"
#include "widgets/common/page.h"

class QStackedWidget;
class QTimer;

namespace automata {

class Banner;
class Job;
class RacePane;
class RaceSetup;
class RaceToolbar;

/// Races the engines on a file, or the constructions on the pattern. Nothing runs until the user asks, and
/// results go as soon as they no longer belong to the pattern, the input or the mode.
class RacePage : public Page {
    Q_OBJECT

public:
    explicit RacePage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Race"); }
    void setSubject(const Subject& subject) override;
    void setStale(bool stale) override;
    [[nodiscard]] bool takesInputs() const override { return true; }
    /// Takes the first file; with none, the race makes up its input.
    void openInputs(const QStringList& paths) override;
    /// Takes the first of another page's files that can be read a second time, which a pipe cannot.
    void shareInputs(const QStringList& paths, Mode mode);

    void setSweep(Sweep sweep);
    void start();
    void stop();
    /// Those of the sweep that is shown.
    [[nodiscard]] const RaceResults& results() const;

private:
    struct News;

    [[nodiscard]] Sweep sweep() const;
    [[nodiscard]] RacePane& pane(Sweep which) const;
    void takeNews(News news);
    void takeFile(const QString& path, Mode suited);
    void forgetScans();
    void askForFile();
    void askForTestInput();
    void exportCsv();
    void showState();
    void showConclusions();
    void showProgress();

    Subject m_subject;
    bool m_stale = false;
    QString m_path;
    Job* m_job;
    Sweep m_running = Sweep::Engines;
    RaceStep m_step;
    /// Results that have arrived and are not drawn yet. Drawing takes a core from the race, so it is rare.
    std::optional<RaceResults> m_undrawn;
    int m_ticks = 0;
    /// For each sweep: what it ran on, and why it ended early.
    struct Notes {
        QString input;
        QString failure;
        bool stopped = false;
    };
    std::array<Notes, Names<Sweep>::list.size()> m_notes;

    RaceSetup* m_setup;
    RaceToolbar* m_toolbar;
    QStackedWidget* m_panes;
    Banner* m_banner;
    QTimer* m_timer;
};

} // namespace automata
