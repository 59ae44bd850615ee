#include "widgets/match/match_runner.h"

#include <QElapsedTimer>

#include <algorithm>
#include <utility>

namespace automata {
namespace {

constexpr qint64 kShortestFrameMilliseconds = 50;
constexpr qint64 kLongestFrameMilliseconds = 400;
/// The pause after a frame, in times of what the frame took.
constexpr qint64 kPausePerFrame = 30;

} // namespace

MatchRunner::MatchRunner(QObject* parent) : QObject(parent)
{
    m_launch.setSingleShot(true);
    connect(&m_launch, &QTimer::timeout, this, &MatchRunner::launch);
    connect(&m_frames, &QTimer::timeout, this, &MatchRunner::tick);
    connect(&m_job, &Job::failed, this, [this](const QString& message) { m_failure = message; });
    connect(&m_job, &Job::busyChanged, this, [this] {
        if (m_job.isBusy())
            return;
        m_frames.stop();
        if (!isRunning())
            emit frame();
    });
}

void MatchRunner::start(SessionRequest request, Budget budget, int threads, int delay)
{
    m_launch.start(delay);
    m_job.cancel();
    m_job.setLimits(budget, threads);
    m_request = std::move(request);
    m_runs.clear();
    m_cancelled = false;
    m_failure.clear();
}

void MatchRunner::cancel()
{
    if (!isRunning())
        return;
    m_cancelled = true;
    m_launch.stop();
    if (m_job.isBusy())
        m_job.cancel();
    else
        emit frame();
}

void MatchRunner::launch()
{
    m_frames.start(kShortestFrameMilliseconds);
    m_job.stream<FileRunPtr>(
        [request = std::exchange(m_request, {})](const Control& control, const auto& publish) {
            runSession(request, control, [&](const FileRun& run) {
                publish(freedOffThread(std::make_shared<const FileRun>(run)));
            });
        },
        [this](FileRunPtr run) { take(std::move(run)); });
}

void MatchRunner::take(FileRunPtr run)
{
    const std::size_t index = run->index;
    m_runs.resize(std::max(m_runs.size(), index + 1));
    m_runs[index] = std::move(run);
}

void MatchRunner::tick()
{
    QElapsedTimer clock;
    clock.start();
    emit frame();
    if (m_frames.isActive())
        m_frames.setInterval(
            static_cast<int>(std::clamp(clock.nsecsElapsed() * kPausePerFrame / 1'000'000,
                                        kShortestFrameMilliseconds, kLongestFrameMilliseconds)));
}

} // namespace automata
