#pragma once

#include "core/support/control.h"

#include <QObject>

#include <functional>
#include <memory>

namespace automata {

struct Failure {
    /// A plain sentence, fit to show.
    QString message;
    /// Rethrow it to learn more, such as the span of a SyntaxError.
    std::exception_ptr error;
};

/// Runs one request at a time off the UI thread; the newest wins. Starting another, cancelling, or destroying
/// the job stops the old request, and none of its callbacks runs after that. Nothing here waits, and each
/// request has a thread to itself, so one that blocks holds up no other.
///
/// `work` runs on that thread and must capture values only. The callbacks run on the UI thread and may
/// capture the job's owner. Give a job its owner as parent: that is how a page knows that it has settled.
///
///     m_job.start([language](const Control& control) { return build(*language, control); },
///                 [this](Result result) { show(result); });
class Job : public QObject {
    Q_OBJECT

public:
    using OnFailure = std::function<void(const Failure&)>;

    explicit Job(QObject* parent = nullptr);
    ~Job() override;

    /// What the Control of later requests holds.
    void setLimits(Budget budget, int threads);

    /// `work(control)` returns a value, which `done` receives. If it throws, `onFailure` is called, or
    /// without one, failed() is emitted. The job is idle again by then.
    template <class Work, class Done>
    void start(Work work, Done done, OnFailure onFailure = {})
    {
        using Result = std::invoke_result_t<Work&, const Control&>;
        launch(
            [work = std::move(work)](const Control& control, const Send&) mutable -> Parcel {
                return std::make_shared<Result>(work(control));
            },
            {{},
             [done = std::move(done)](const Parcel& parcel) mutable {
                 done(std::move(*static_cast<Result*>(parcel.get())));
             },
             std::move(onFailure)});
    }

    /// `work(control, publish)` calls `publish(Item)` any number of times, and `each` receives the items in
    /// order. busyChanged(false) tells of the end.
    template <class Item, class Work, class Each>
    void stream(Work work, Each each, OnFailure onFailure = {})
    {
        launch(
            [work = std::move(work)](const Control& control, const Send& send) mutable -> Parcel {
                const std::function<void(Item)> publish = [&send](Item item) {
                    send(std::make_shared<Item>(std::move(item)));
                };
                work(control, publish);
                return nullptr;
            },
            {[each = std::move(each)](const Parcel& parcel) mutable {
                 each(std::move(*static_cast<Item*>(parcel.get())));
             },
             {},
             std::move(onFailure)});
    }

    void cancel();
    [[nodiscard]] bool isBusy() const { return m_request != nullptr; }
    /// The counters of the running request, for a timer to read; null when idle.
    [[nodiscard]] std::shared_ptr<const Progress> progress() const;

    /// Whether any job among the descendants of an object is busy.
    [[nodiscard]] static bool anyBusyUnder(const QObject& owner);

signals:
    void busyChanged(bool busy);
    void failed(const QString& message);

private:
    using Parcel = std::shared_ptr<void>;
    using Send = std::function<void(Parcel)>;
    using Task = std::function<Parcel(const Control&, const Send&)>;
    struct Callbacks {
        Send each;
        Send done;
        OnFailure onFailure;
    };
    struct Request;

    void launch(Task task, Callbacks callbacks);
    void abandon();
    void finish(const Parcel& result, const std::exception_ptr& error);

    Budget m_budget;
    int m_threads = 1;
    std::shared_ptr<Request> m_request;
    std::shared_ptr<Callbacks> m_callbacks;
};

/// Lets go of something on another thread.
void releaseOffThread(std::shared_ptr<const void> held);

/// The same object, but the UI thread never pays for freeing it, which for a large automaton is a visible
/// stall.
template <class T>
[[nodiscard]] std::shared_ptr<const T> freedOffThread(std::shared_ptr<const T> value)
{
    if (!value)
        return nullptr;
    const T* const object = value.get();
    const std::shared_ptr<const void> keeper(
        nullptr, [held = std::move(value)](const void*) mutable { releaseOffThread(std::move(held)); });
    return {keeper, object};
}

} // namespace automata
