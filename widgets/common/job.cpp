#include "widgets/common/job.h"
#include "core/support/translation.h"

#include <QCoreApplication>
#include <QPointer>
#include <QThread>
#include <QThreadPool>

#include <algorithm>
#include <mutex>
#include <utility>

namespace automata {
namespace {

/// The application waits for this pool before it ends, so no worker outlives it.
void runInPool(std::function<void()> task)
{
    constexpr int kMostWorkers = 256;
    QThreadPool* pool = QThreadPool::globalInstance();
    if (pool->maxThreadCount() < kMostWorkers)
        pool->setMaxThreadCount(kMostWorkers);
    pool->start(std::move(task));
}

QString messageOfFailure(const std::exception_ptr& error)
{
    try {
        std::rethrow_exception(error);
    } catch (const std::bad_alloc&) {
        return Job::tr("There is not enough memory.");
    } catch (const Halted& halted) {
        return QString::fromStdString(translated(halted.what()));
    } catch (const std::exception& exception) {
        return QString::fromUtf8(exception.what());
    } catch (...) {
        return Job::tr("The computation failed for an unknown reason.");
    }
}

} // namespace

/// What a worker shares with its job. The job clears `owner` under the lock before it goes away.
struct Job::Request : std::enable_shared_from_this<Request> {
    std::mutex lock;
    Job* owner = nullptr;
    std::stop_source stop;
    Progress progress;

    /// Runs `action` on the UI thread, if this is still the job's request by then.
    void post(std::function<void(Job&)> action)
    {
        const std::scoped_lock guard(lock);
        if (owner == nullptr)
            return;
        QMetaObject::invokeMethod(
            owner,
            [job = owner, self = shared_from_this(), action = std::move(action)] {
                if (job->m_request == self)
                    action(*job);
            },
            Qt::QueuedConnection);
    }
};

Job::Job(QObject* parent) : QObject(parent) {}

Job::~Job()
{
    abandon();
}

void Job::setLimits(Budget budget, int threads)
{
    m_budget = budget;
    m_threads = threads;
}

void Job::launch(Task task, Callbacks callbacks)
{
    const bool wasBusy = isBusy();
    abandon();
    m_callbacks = std::make_shared<Callbacks>(std::move(callbacks));
    m_request = std::make_shared<Request>();
    m_request->owner = this;
    const Control control{m_budget, m_threads, m_request->stop.get_token(), &m_request->progress};
    runInPool([request = m_request, control, task = std::move(task)] {
        const Send send = [&request](Parcel item) {
            request->post([item = std::move(item)](Job& job) {
                const auto held = job.m_callbacks; // the callback may start another request
                held->each(item);
            });
        };
        Parcel result;
        std::exception_ptr error;
        try {
            control.check();
            result = task(control, send);
        } catch (...) {
            error = std::current_exception();
        }
        request->post(
            [result = std::move(result), error = std::move(error)](Job& job) { job.finish(result, error); });
    });
    if (!wasBusy)
        emit busyChanged(true);
}

void Job::finish(const Parcel& result, const std::exception_ptr& error)
{
    const auto callbacks = m_callbacks;
    abandon();
    const QPointer<Job> alive(this);
    if (error && callbacks->onFailure)
        callbacks->onFailure({messageOfFailure(error), error});
    else if (error)
        emit failed(messageOfFailure(error));
    else if (callbacks->done)
        callbacks->done(result);
    if (alive && !isBusy())
        emit busyChanged(false);
}

void Job::abandon()
{
    m_callbacks.reset();
    if (const auto request = std::exchange(m_request, nullptr)) {
        request->stop.request_stop();
        const std::scoped_lock guard(request->lock);
        request->owner = nullptr;
    }
}

void Job::cancel()
{
    if (!isBusy())
        return;
    abandon();
    emit busyChanged(false);
}

std::shared_ptr<const Progress> Job::progress() const
{
    return m_request ? std::shared_ptr<const Progress>(m_request, &m_request->progress) : nullptr;
}

bool Job::anyBusyUnder(const QObject& owner)
{
    return std::ranges::any_of(owner.findChildren<Job*>(), &Job::isBusy);
}

void releaseOffThread(std::shared_ptr<const void> held)
{
    const QCoreApplication* application = QCoreApplication::instance();
    if (application == nullptr || QThread::currentThread() != application->thread())
        return;
    // The box is emptied by the worker, so it does not matter who holds the last copy of the task.
    runInPool([box = std::make_shared<std::shared_ptr<const void>>(std::move(held))] { box->reset(); });
}

} // namespace automata
