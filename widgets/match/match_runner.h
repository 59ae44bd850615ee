#pragma once

#include "core/present/match/session.h"
#include "widgets/common/job.h"

#include <QTimer>

namespace automata {

using FileRunPtr = std::shared_ptr<const FileRun>;

/// Runs a session and holds the newest state of each of its inputs. While it scans, it asks for frames at a
/// rate that leaves the cores to the scan.
class MatchRunner : public QObject {
    Q_OBJECT

public:
    explicit MatchRunner(QObject* parent = nullptr);

    /// Stops the last session now, and begins after `delay` milliseconds.
    void start(SessionRequest request, Budget budget, int threads, int delay);
    void cancel();
    [[nodiscard]] bool isRunning() const { return m_launch.isActive() || m_job.isBusy(); }
    [[nodiscard]] bool wasCancelled() const { return m_cancelled; }
    /// Why the session as a whole failed, such as a lack of memory.
    [[nodiscard]] const QString& failure() const { return m_failure; }
    /// Of the inputs that have been reached.
    [[nodiscard]] const std::vector<FileRunPtr>& runs() const { return m_runs; }

signals:
    /// Time to show the runs again.
    void frame();

private:
    void launch();
    void take(FileRunPtr run);
    void tick();

    Job m_job{this};
    QTimer m_launch{this};
    QTimer m_frames{this};
    SessionRequest m_request;
    std::vector<FileRunPtr> m_runs;
    bool m_cancelled = false;
    QString m_failure;
};

} // namespace automata
