#pragma once

#include "widgets/common/job.h"
#include "widgets/common/page.h"

namespace automata {

/// What the user is working on. It loads each new source off the UI thread; while that runs or if it fails,
/// the subject stays the last one that loaded.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr);

    void setSource(Source source);
    void setOptions(const AnalysisOptions& options);
    void setBudget(const Budget& budget);
    void setThreads(int threads);

    /// The newest source, whether or not it loads.
    [[nodiscard]] const std::shared_ptr<const Source>& source() const { return m_source; }
    /// Has no source and no language until one has loaded.
    [[nodiscard]] const Subject& subject() const { return m_subject; }
    /// Why the newest source did not load; empty if it did.
    [[nodiscard]] const QString& error() const { return m_error; }
    [[nodiscard]] bool isLoading() const { return m_job.isBusy(); }

signals:
    void sourceChanged();
    void loaded();
    void loadFailed(const automata::Failure& failure);
    /// After loaded(), and when the options, the budget or the threads change.
    void subjectChanged();

private:
    Job m_job{this};
    std::shared_ptr<const Source> m_source = std::make_shared<Source>();
    Subject m_subject{.threads = coreCount()};
    QString m_error;
};

} // namespace automata
