#include "widgets/race/race_setup.h"

#include "core/race/race_input.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>

namespace automata {
namespace {

constexpr int kSetupWidth = 216;

} // namespace

RaceSetup::RaceSetup(QWidget* parent)
    : Card({}, parent), m_input(new PlainLabel),
      m_forget(toolButton("✕", tr("Race on a generated text instead"))), m_make(new QPushButton(tr("Make…"))),
      m_mode(new EnumBox<Mode>(tr("What is counted"), {tr("Matching lines"), tr("Whole file"),
                                                       tr("Match ends"), tr("Matches (spans)")})),
      m_limit(new QDoubleSpinBox)
{
    setFixedWidth(kSetupWidth * std::max(fontMetrics().height(), 17) / 17);
    m_limit->setAccessibleName(tr("Time limit"));
    m_limit->setToolTip(tr("A construction or a scan that takes longer is cut off, and marked so."));
    m_limit->setPrefix(tr("Cut off after "));
    m_limit->setSuffix(tr(" s"));
    m_limit->setDecimals(1);
    m_limit->setRange(0.1, 3600);
    m_limit->setValue(RaceOptions{}.limit);

    m_scanParts = {makeInputPart(), makeEnginePart()};
    body()->setSpacing(12);
    for (QWidget* part : m_scanParts)
        body()->addWidget(part);
    body()->addWidget(m_limit);
    body()->addStretch();

    for (const Sweep sweep : allOf<Sweep>())
        m_chosen.at(raw(sweep)) = defaultEngines(sweep);
    setEngines(defaultEngines(m_sweep));
    showInput({});
    connect(m_mode, &QComboBox::currentIndexChanged, this, &RaceSetup::modeChanged);
}

QWidget* RaceSetup::makeInputPart()
{
    auto* open = new QPushButton(tr("Open…"));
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
    layout->addWidget(m_mode);
    return part;
}

QWidget* RaceSetup::makeEnginePart()
{
    const QStringList methods{tr("Chooses a method by the pattern and the input."),
                              tr("Follows all active states of the NFA at once."),
                              tr("The textbook table walk, on one thread."),
                              tr("Runs each chunk from every state of the DFA."),
                              tr("Runs each chunk only from the states that the bytes at its edge allow."),
                              tr("Runs each chunk once, in the simultaneous automaton."),
                              tr("Builds only those states of the SFA that the input reaches."),
                              tr("The simultaneous automaton of the NFA."),
                              tr("Runs a few small DFAs side by side."),
                              tr("A DFA that stores only how each state differs from the one before."),
                              tr("A compressed DFA of the patterns' segments.")};
    auto* part = new QWidget;
    auto* grid = new QGridLayout(part);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(new PlainLabel(tr("Engines"), PlainLabel::Look::Heading), 0, 0, 1, 2);
    const int rows = static_cast<int>(Names<Engine>::list.size() + 1) / 2;
    for (const Engine engine : allOf<Engine>()) {
        const int index = static_cast<int>(engine);
        QCheckBox* box = m_engines.emplace_back(new QCheckBox(toQt(nameOf(engine))));
        box->setToolTip(methods.value(index));
        grid->addWidget(box, 1 + index % rows, index / rows);
    }
    return part;
}

void RaceSetup::setSweep(Sweep sweep)
{
    m_chosen.at(raw(m_sweep)) = engines();
    m_sweep = sweep;
    setEngines(m_chosen.at(raw(sweep)));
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
        m_input->setText(tr("A generated text of %1 MiB").arg(kUsualRaceSize / kMiB));
        m_input->setToolTip(tr("Without a file, the race runs on a word of the language or on text with "
                               "planted matches, made in memory."));
    } else {
        m_input->setText(fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, width() - 60));
        m_input->setToolTip(plainToolTip(path));
    }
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
            .limit = m_limit->value()};
}

} // namespace automata
