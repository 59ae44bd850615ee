#include "app/explorer/workspace.h"

#include "core/document/document.h"

#include <utility>

namespace automata {

Workspace::Workspace(QObject* parent) : QObject(parent) {}

void Workspace::setSource(Source source)
{
    if (isVisiting() || onlyDrawingOf(source))
        replaceSource(std::move(source));
    else
        settleOn(std::move(source));
}

void Workspace::replaceSource(Source source)
{
    const std::vector<Rule>& rules = m_home->rules;
    const bool typed = rules.size() > 1 || (rules.size() == 1 && !rules.front().text.empty());
    if (typed && !hasSameRules(*m_home, source))
        m_setAside = m_home;
    settleOn(std::move(source));
}

void Workspace::restoreSources(Source source, Source setAside)
{
    m_setAside = freedOffThread(std::make_shared<const Source>(std::move(setAside)));
    settleOn(std::move(source));
}

void Workspace::visit(Source source)
{
    if (hasSameRules(*m_home, source) && m_home->alphabet == source.alphabet)
        endVisit();
    else
        show(freedOffThread(std::make_shared<const Source>(std::move(source))));
}

void Workspace::endVisit()
{
    if (isVisiting())
        show(m_home);
}

void Workspace::goBack()
{
    if (isVisiting())
        endVisit();
    else if (!m_setAside->rules.empty())
        replaceSource(*std::exchange(m_setAside, std::make_shared<const Source>()));
}

void Workspace::settleOn(Source source)
{
    m_home = freedOffThread(std::make_shared<const Source>(std::move(source)));
    show(m_home);
}

void Workspace::show(std::shared_ptr<const Source> source)
{
    m_source = std::move(source);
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
