#include "widgets/explore/stage_builder.h"

#include "core/analysis/adoption.h"

#include <algorithm>

namespace automata {
namespace {

constexpr Budget kPreviewBudget{200'000, 128 * kMiB};
constexpr std::array kCheapestFirst{Stage::Tree, Stage::Glushkov, Stage::Thompson, Stage::Dfa,  Stage::MinDfa,
                                    Stage::Sfa,  Stage::Delta,    Stage::Nsfa,     Stage::Cdfa, Stage::Csdfa};

} // namespace

StageBuilder::StageBuilder(QObject* parent) : QObject(parent) {}

void StageBuilder::setSubject(const Subject& subject)
{
    m_front.cancel();
    m_back.cancel();
    m_errors.clear();
    if (subject.language != m_subject.language || subject.options != m_subject.options) {
        m_analysis = {subject.language, subject.options};
        m_previews.clear();
    } else {
        for (const Stage stage : allOf<Stage>())
            forgetHalted(stage);
    }
    m_subject = subject;
    schedule();
}

void StageBuilder::want(Stage stage)
{
    m_wanted = stage;
    schedule();
}

void StageBuilder::setPaused(bool paused)
{
    m_paused = paused;
    if (paused) {
        m_front.cancel();
        m_back.cancel();
    }
    schedule();
}

QString StageBuilder::errorOf(Stage stage) const
{
    const auto found = m_errors.find(stage);
    return found == m_errors.end() ? QString() : found->second;
}

bool StageBuilder::isFinished(Stage stage) const
{
    return m_analysis.sizes.contains(stage) || m_errors.contains(stage);
}

std::optional<std::uint64_t> StageBuilder::progressOf(Stage stage) const
{
    for (const Lane* lane : {&m_front, &m_back})
        if (const auto progress = lane->job.progress(); progress && lane->stage == stage)
            return progress->done();
    return std::nullopt;
}

bool StageBuilder::isReady(Stage stage) const
{
    const auto source = m_analysis.sourceOf(stage);
    return !isFinished(stage) && (!source || isFinished(*source));
}

void StageBuilder::forgetHalted(Stage stage)
{
    const auto found = m_analysis.sizes.find(stage);
    if (found == m_analysis.sizes.end() || !found->second.halt)
        return;
    forgetStage(m_analysis, stage);
    m_previews.erase(stage);
}

/// What would be built from a stage that halted or failed is finished at once.
void StageBuilder::passOnHalts()
{
    for (const Stage stage : allOf<Stage>()) {
        const auto source = m_analysis.sourceOf(stage);
        if (!source || !isReady(stage))
            continue;
        if (m_errors.contains(*source))
            m_errors[stage] = m_errors[*source];
        else if (m_analysis.sizes.at(*source).halt)
            m_analysis.build(stage);
    }
}

void StageBuilder::schedule()
{
    if (!m_subject.language)
        return;
    std::set<Stage> needed;
    for (std::optional stage = m_wanted; stage; stage = m_analysis.sourceOf(*stage)) {
        needed.insert(*stage);
        if (isPreview(*stage))
            forgetHalted(*stage);
    }
    if (m_front.stage && !needed.contains(*m_front.stage))
        m_front.cancel();
    if (m_back.stage && needed.contains(*m_back.stage))
        m_back.cancel();
    passOnHalts();

    const Budget small = kPreviewBudget.cappedAt(m_subject.budget);
    for (const Stage stage : kCheapestFirst) {
        if (m_paused || !isReady(stage))
            continue;
        if (needed.contains(stage) && !m_front.stage)
            run(m_front, stage, m_subject.budget, m_subject.threads);
        else if (!needed.contains(stage) && !m_back.stage)
            run(m_back, stage, small, 1);
    }
    emit changed();
}

void StageBuilder::run(Lane& lane, Stage stage, Budget budget, int threads)
{
    lane.stage = stage;
    lane.job.setLimits(budget, threads);
    lane.job.start(
        [analysis = m_analysis, stage](const Control& control) mutable {
            analysis.build(stage, control);
            return freedOffThread(std::make_shared<const Analysis>(std::move(analysis)));
        },
        [this, &lane, stage, budget](const std::shared_ptr<const Analysis>& built) {
            lane.stage.reset();
            adoptStage(m_analysis, stage, *built, freedOffThread<void>);
            if (built->sizes.at(stage).halt && budget != m_subject.budget)
                m_previews.insert(stage);
            schedule();
        },
        [this, &lane, stage](const Failure& failure) {
            lane.stage.reset();
            m_errors[stage] = failure.message;
            schedule();
        });
}

} // namespace automata
