#include "widgets/race/race_setup.h"

#include "core/race/race_input.h"
#include "widgets/common/choices.h"
#include "widgets/common/fonts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>

namespace automata {

RaceSetup::RaceSetup(QWidget* parent)
    : Card({}, parent), m_input(new PlainLabel),
      m_forget(toolButton("✕", tr("Race on a generated text instead"))),
      m_make(new QPushButton(tr("&Make…"))), m_mode(modeChoice()), m_limit(new QDoubleSpinBox)
{
    setAccessibleName(tr("Choices of the race"));
    m_scanParts = {makeInputPart(), makeEnginePart()};
    body()->setSpacing(12);
    for (QWidget* part : m_scanParts)
        body()->addWidget(part);
    body()->addLayout(makeLimitPart());
    body()->addStretch();

    for (const Sweep sweep : allOf<Sweep>())
        m_chosen.at(raw(sweep)) = defaultEngines(sweep);
    setEngines(defaultEngines(m_sweep));
    showInput({});
    followFont(this, [this] { fitToFont(); });
    connect(m_mode, &QComboBox::currentIndexChanged, this, &RaceSetup::modeChanged);
    connect(m_mode, &QComboBox::activated, this, [this] { m_modeChosen = true; });
}

void RaceSetup::suggestMode(Mode mode)
{
    if (!m_modeChosen)
        setMode(mode);
}

QWidget* RaceSetup::makeInputPart()
{
    auto* open = new QPushButton(tr("&Open…"));
    open->setToolTip(tr("Choose a file to race on; dropping one works too."));
    m_make->setToolTip(tr("Make a test input of any size for this pattern."));
    connect(open, &QPushButton::clicked, this, &RaceSetup::openRequested);
    connect(m_make, &QPushButton::clicked, this, &RaceSetup::makeRequested);
    connect(m_forget, &QToolButton::clicked, this, &RaceSetup::forgetRequested);

    auto* name = new QHBoxLayout;
    name->addWidget(m_input, 1);
    name->addWidget(m_forget);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(open);
    buttons->addWidget(m_make);
    auto* part = new QWidget;
    auto* layout = new QVBoxLayout(part);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(new PlainLabel(tr("Input"), PlainLabel::Look::Heading));
    layout->addLayout(name);
    layout->addLayout(buttons);
    auto* modeLabel = new PlainLabel(tr("Mo&de"));
    modeLabel->setBuddy(m_mode);
    auto* mode = new QHBoxLayout;
    mode->addWidget(modeLabel);
    mode->addWidget(m_mode, 1);
    layout->addLayout(mode);
    return part;
}

QWidget* RaceSetup::makeEnginePart()
{
    auto* part = new QWidget;
    auto* grid = new QGridLayout(part);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(new PlainLabel(tr("Engines"), PlainLabel::Look::Heading), 0, 0, 1, 2);
    const int rows = static_cast<int>(Names<Engine>::list.size() + 1) / 2;
    for (const Engine engine : allOf<Engine>()) {
        const int index = static_cast<int>(engine);
        QCheckBox* box = m_engines.emplace_back(new QCheckBox(toQt(nameOf(engine))));
        box->setToolTip(explanationOf(engine));
        grid->addWidget(box, 1 + index % rows, index / rows);
    }
    m_plain = new QCheckBox(tr("P&lain forms too"));
    m_plain->setToolTip(tr("Each paper’s engine also runs as it is printed there, without any tuning."));
    m_plain->setChecked(true);
    grid->addWidget(m_plain, 1 + rows, 0, 1, 2);
    return part;
}

QLayout* RaceSetup::makeLimitPart()
{
    m_limit->setAccessibleName(tr("Time limit in seconds"));
    m_limit->setToolTip(tr("A construction or a scan that takes longer is cut off, and marked so."));
    m_limit->setSuffix(tr(" s"));
    m_limit->setDecimals(1);
    m_limit->setRange(0.1, 3600);
    m_limit->setValue(RaceOptions{}.limit);
    auto* label = new PlainLabel(tr("&Time limit"));
    label->setBuddy(m_limit);
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(m_limit, 1);
    return row;
}

void RaceSetup::fitToFont()
{
    const int line = fontMetrics().height();
    setFixedWidth(14 * line + 6);
    m_input->setText(fontMetrics().elidedText(m_inputName, Qt::ElideMiddle,
                                              width() - (m_forget->isHidden() ? 20 : 4 * line)));
}

void RaceSetup::setSweep(Sweep sweep)
{
    m_chosen.at(raw(m_sweep)) = engines();
    m_sweep = sweep;
    setEngines(m_chosen.at(raw(sweep)));
    m_plain->setEnabled(sweep == Sweep::Engines);
    for (QWidget* part : m_scanParts)
        part->setEnabled(sweep != Sweep::Construction);
}

void RaceSetup::setEngines(const std::vector<Engine>& engines)
{
    for (const Engine engine : allOf<Engine>())
        m_engines[raw(engine)]->setChecked(std::ranges::count(engines, engine) > 0);
}

std::vector<Engine> RaceSetup::engines() const
{
    std::vector<Engine> chosen = allOf<Engine>();
    std::erase_if(chosen, [this](Engine engine) { return !m_engines[raw(engine)]->isChecked(); });
    return chosen;
}

void RaceSetup::showInput(const QString& path)
{
    m_forget->setVisible(!path.isEmpty());
    if (path.isEmpty()) {
        m_inputName = tr("A generated text of %1 MiB").arg(kUsualRaceSize / kMiB);
        m_input->setToolTip(tr("Without a file, the race runs on a word of the language or on text with "
                               "planted matches, made in memory."));
    } else {
        m_inputName = QFileInfo(path).fileName();
        m_input->setToolTip(plainToolTip(path));
    }
    fitToFont();
}

void RaceSetup::allowMaking(bool allowed)
{
    m_make->setEnabled(allowed);
}

RaceOptions RaceSetup::options() const
{
    return {.sweep = m_sweep,
            .engines = engines(),

            .match = {.mode = m_mode->value()},
            .limit = m_limit->value(),
            .plain = m_plain->isChecked()};
}

} // namespace automata
