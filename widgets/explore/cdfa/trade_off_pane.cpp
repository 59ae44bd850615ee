#include "widgets/explore/cdfa/trade_off_pane.h"

#include "widgets/common/controls.h"
#include "widgets/common/table_view.h"

#include <QBoxLayout>
#include <QTimer>

namespace automata {

TradeOffPane::TradeOffPane(QWidget* parent)
    : CdfaPane(parent), m_table(new TableView), m_status(new PlainLabel({}, PlainLabel::Look::Muted))
{
    m_table->setAccessibleName(tr("Cost of each position"));
    m_status->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_status);

    auto* timer = new QTimer(this);
    timer->setInterval(200);
    connect(timer, &QTimer::timeout, this, &TradeOffPane::showProgress);
    connect(&m_job, &Job::busyChanged, timer, [timer](bool busy) { busy ? timer->start() : timer->stop(); });
    connect(m_table, &TableView::cellChosen, this,
            [this](std::size_t row) { emit positionChosen(static_cast<int>(row)); });
}

void TradeOffPane::showEvent(QShowEvent* event)
{
    CdfaPane::showEvent(event);
    measure();
}

void TradeOffPane::hideEvent(QHideEvent* event)
{
    CdfaPane::hideEvent(event);
    m_job.cancel();
}

void TradeOffPane::reset()
{
    m_table->setTable(nullptr);
    measure();
}

void TradeOffPane::measure()
{
    if (!m_scene || !isVisible() || m_table->table())
        return;
    m_job.start([partition = m_scene->partition](
                    const Control& control) { return tradeOffTable(tradeOffs(*partition, control)); },
                [this](const std::shared_ptr<const Table>& table) {
                    m_table->setTable(table);
                    m_status->setText(
                        tr("Look-ups and merges are the most work for one symbol. Choose a row to see it."));
                },
                [this](const Failure& failure) { m_status->setText(failure.message); });
    showProgress();
}

void TradeOffPane::showProgress()
{
    if (const auto progress = m_job.progress())
        m_status->setText(tr("Combining: %1 of %2 products built…")
                              .arg(progress->done())
                              .arg(m_scene->set->cdfas.size() - 1));
}

} // namespace automata
