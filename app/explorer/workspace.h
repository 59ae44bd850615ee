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

    /// An automaton that takes the place of patterns sets them aside.
    void setSource(Source source);
    /// Sets the patterns aside, whatever takes their place. A drawing needs no such care: the editor has it.
    void replaceSource(Source source);
    void restoreSources(Source source, Source setAside);
    /// Shows another source until endVisit(), without changing the document. To edit it ends the visit.
    void visit(Source source);
    void endVisit();
    /// Ends a visit, or else changes places with what was set aside.
    void goBack();
    void setOptions(const AnalysisOptions& options);
    void setBudget(const Budget& budget);
    void setThreads(int threads);

    /// The newest source, whether or not it loads.
    [[nodiscard]] const std::shared_ptr<const Source>& source() const { return m_source; }
    /// The document's source, which is source() except during a visit.
    [[nodiscard]] const std::shared_ptr<const Source>& home() const { return m_home; }
    [[nodiscard]] bool isVisiting() const { return m_home != m_source; }
    /// Has no rules if nothing was set aside.
    [[nodiscard]] const std::shared_ptr<const Source>& setAside() const { return m_setAside; }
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
    void settleOn(Source source);
    void show(std::shared_ptr<const Source> source);

    Job m_job{this};
    std::shared_ptr<const Source> m_source = std::make_shared<Source>();
    std::shared_ptr<const Source> m_home = m_source;
    std::shared_ptr<const Source> m_setAside = m_source;
    Subject m_subject{.threads = coreCount()};
    QString m_error;
};

} // namespace automata
