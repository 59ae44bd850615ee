#include "widgets/check/check_pane.h"

#include "core/formats/reading.h"
#include "core/view/cut_word.h"
#include "widgets/common/banner.h"
#include "widgets/common/strings.h"

#include <QBoxLayout>
#include <QHideEvent>

namespace automata {

CheckPane::CheckPane(QWidget* parent)
    : QWidget(parent), m_banner(new Banner(this)), m_column(new QVBoxLayout(this))
{
    m_column->setContentsMargins({});
    connect(&m_job, &Job::failed, this,
            [this](const QString& message) { m_banner->present(Banner::Tone::Warning, message); });
}

void CheckPane::setSubject(const Subject& subject)
{
    if (subject == m_subject)
        return;
    m_subject = subject;
    m_job.setLimits(subject.budget, subject.threads);
    invalidate();
}

void CheckPane::invalidate()
{
    m_job.cancel();
    m_outdated = !isVisible() || !m_subject.language;
    if (!m_outdated)
        compute();
}

void CheckPane::showFailure(const Failure& failure)
{
    m_banner->present(Banner::Tone::Warning, failure.message);
}

ParseOptions CheckPane::readingOptions() const
{
    return m_subject.source ? typedOptions(*m_subject.source).value_or(ParseOptions()) : ParseOptions();
}

void CheckPane::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (m_outdated)
        invalidate();
}

void CheckPane::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    if (m_job.isBusy() && !event->spontaneous()) {
        m_outdated = true;
        m_job.cancel();
    }
}

QString wordToStep(const std::u32string& word, Unit unit)
{
    return toQt(typedText({word, {}}, unit));
}

} // namespace automata
