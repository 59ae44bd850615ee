#include "widgets/explore/cdfa/combine_pane.h"

#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QSlider>

namespace automata {

CombinePane::CombinePane(QWidget* parent)
    : CdfaPane(parent), m_slider(new QSlider(Qt::Horizontal)), m_cost(new PlainLabel),
      m_inherited(new QCheckBox(tr("Inherited transitions"))), m_tables(new QComboBox)
{
    m_slider->setAccessibleName(tr("Combine c-DFAs"));
    m_slider->setToolTip(
        plainToolTip(tr("Each step combines the two smallest c-DFAs by product: more states, "
                        "and less work for each symbol.")));
    m_slider->setPageStep(1);
    m_slider->setTickPosition(QSlider::TicksBelow);
    m_cost->setWordWrap(true);
    m_inherited->setToolTip(
        plainToolTip(tr("Draw the transitions of the minimal partition's tables: a state also "
                        "takes those of the states of its c-DFA that it convolves to.")));
    m_tables->setAccessibleName(tr("c-DFA in the table"));
    m_tables->setToolTip(tr("The c-DFA that the table lists"));
    m_tables->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    auto* upper = new QHBoxLayout;
    upper->addWidget(new PlainLabel(tr("Minimal partition"), PlainLabel::Look::Muted));
    upper->addWidget(m_slider, 1);
    upper->addWidget(new PlainLabel(tr("One DFA"), PlainLabel::Look::Muted));
    upper->addSpacing(12);
    upper->addWidget(m_inherited);
    upper->addWidget(m_tables);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 4, 8, 4);
    layout->setSpacing(2);
    layout->addLayout(upper);
    layout->addWidget(m_cost);

    connect(m_slider, &QSlider::valueChanged, this, &CombinePane::combine);
    connect(m_inherited, &QCheckBox::toggled, this, &CombinePane::replaceView);
    connect(m_tables, &QComboBox::currentIndexChanged, this, &CombinePane::replaceView);
}

void CombinePane::setPosition(int position)
{
    m_slider->setValue(position);
}

void CombinePane::reset()
{
    const QSignalBlocker silence(m_slider);
    m_slider->setRange(0, m_scene ? static_cast<int>(m_scene->set->cdfas.size()) - 1 : 0);
    m_slider->setValue(0);
    m_slider->setEnabled(m_slider->maximum() > 0);
    listTables();
    combine();
}

void CombinePane::combine()
{
    if (!m_scene)
        return;
    const int count = m_slider->maximum() + 1 - m_slider->value();
    if (m_slider->value() > 0)
        m_cost->setText(tr("Combining down to %1…").arg(count));
    using Combined = std::pair<std::shared_ptr<const CdfaSet>, CdfaCost>;
    m_job.start(
        [partition = m_scene->partition, count](const Control& control) {
            const auto set = combineCdfas(*partition, static_cast<std::size_t>(count), control);
            return Combined(set, set->cost(control));
        },
        [this](const Combined& combined) {
            m_cost->setText(toQt(costLine(combined.second)));
            m_slider->setAccessibleDescription(m_cost->text());
            const bool changed = combined.first != m_scene->set;
            if (changed) {
                m_scene->set = freedOffThread(combined.first);
                listTables();
                emit sceneChanged(*m_scene);
            }
            if (changed || m_inherited->isChecked())
                replaceView();
        },
        [this, count](const Failure& failure) {
            m_cost->setText(tr("Cannot combine down to %1. %2 The view still has %3.")
                                .arg(count)
                                .arg(failure.message)
                                .arg(m_scene->set->cdfas.size()));
        });
}

void CombinePane::listTables()
{
    const QSignalBlocker silence(m_tables);
    QStringList titles{tr("All tables")};
    for (const CdfaId id : IdRange<CdfaId>(m_scene ? m_scene->set->cdfas.size() : 0))
        titles << toQt(cdfaTitle(id));
    m_tables->clear();
    m_tables->addItems(titles);
    m_inherited->setEnabled(m_scene && m_scene->isMinimal());
}

void CombinePane::replaceView()
{
    if (!m_scene)
        return;
    CdfaViewOptions options{.inherited = m_inherited->isChecked() && m_scene->isMinimal()};
    if (m_tables->currentIndex() > 0)
        options.table = static_cast<CdfaId>(m_tables->currentIndex() - 1);
    emit viewReplaced(cdfaView(*m_scene, options));
}

} // namespace automata
