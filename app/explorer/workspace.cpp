#include "app/explorer/workspace.h"

#include <utility>

namespace automata {

Workspace::Workspace(QObject* parent) : QObject(parent) {}

void Workspace::setSource(Source source)
{
    m_source = freedOffThread(std::make_shared<const Source>(std::move(source)));
    m_job.start(
        [source = m_source](const Control& control) {
            return freedOffThread(std::make_shared<const Language>(load(*source, control)));
        },
        [this](std::shared_ptr<const Language> language) {
            m_error.clear();
            m_subject.source = m_source;
            m_subject.language = std::move(language);
            emit loaded();
            emit subjectChanged();
        },
        [this](const Failure& failure) {
            m_error = failure.message;
            emit loadFailed(failure);
        });
    emit sourceChanged();
}

void Workspace::setOptions(const AnalysisOptions& options)
{
    if (std::exchange(m_subject.options, options) != options)
        emit subjectChanged();
}

void Workspace::setBudget(const Budget& budget)
{
    if (std::exchange(m_subject.budget, budget) != budget)
        emit subjectChanged();
}

void Workspace::setThreads(int threads)
{
    if (std::exchange(m_subject.threads, threads) != threads)
        emit subjectChanged();
}

} // namespace automata
