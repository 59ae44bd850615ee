#include "widgets/explore/word_bar.h"

#include "widgets/common/elided_label.h"
#include "widgets/common/fonts.h"
#include "widgets/common/window_keys.h"
#include "widgets/explore/word_tape.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QToolButton>

#include <algorithm>
#include <utility>

namespace automata {

WordBar::WordBar(QWidget* parent)
    : Card({}, parent), m_edit(new QLineEdit), m_tape(new WordTape), m_note(new ElidedLabel),
      m_verdict(new PlainLabel({}, PlainLabel::Look::Heading)),
      m_buttons{toolButton("|◀", tr("Back to the start")), toolButton("◀", tr("One symbol back (Alt+Left)")),
                toolButton("▶", tr("One symbol on (Alt+Right)")), toolButton("▶|", tr("On to the end"))}
{
    m_edit->setAccessibleName(tr("Test word"));
    m_edit->setToolTip(tr(
        "A word to run through the automaton. | cuts it; \\| \\\\ \\n \\t and \\xHH are one symbol each."));
    keepCodeFont(m_edit, 1.2);
    m_edit->setPlaceholderText(tr("type a test word"));
    followFont(this, [this] { m_edit->setFixedWidth(fontMetrics().averageCharWidth() * 35); });
    m_edit->setAcceptDrops(false);
    leaveMenuKeysToWindow(m_edit);
    m_note->setContentsMargins(16, 0, 0, 0);
    auto* label = new PlainLabel(tr("&Word"));
    label->setBuddy(m_edit);

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(4);
    grid->addWidget(label, 0, 0);
    grid->addWidget(m_edit, 0, 1);
    constexpr int kFar = 2 * kMostSymbols;
    constexpr std::array kSteps{-kFar, -1, 1, kFar};
    for (std::size_t i = 0; i < m_buttons.size(); ++i) {
        grid->addWidget(m_buttons[i], 0, 2 + static_cast<int>(i));
        m_buttons[i]->setAutoRepeat(true);
        connect(m_buttons[i], &QToolButton::clicked, this, [this, steps = kSteps[i]] { stepBy(steps); });
    }
    grid->addWidget(m_tape, 0, 6);
    grid->addWidget(m_verdict, 1, 1, 1, 5);
    grid->addWidget(m_note, 1, 6);
    grid->setColumnStretch(6, 1);
    body()->addLayout(grid);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(m_edit, &QLineEdit::textChanged, this, &WordBar::readWord);
    connect(m_edit, &QLineEdit::returnPressed, this,
            [this] { moveTo((m_position + 1) % (m_word.symbols.size() + 1)); });
    connect(m_tape, &WordTape::positionChosen, this, &WordBar::moveTo);
    connect(m_tape, &WordTape::cutToggled, this, [this](std::size_t position) {
        CutWord cut = m_word;
        if (cut.cuts.erase(position) == 0)
            cut.cuts.insert(position);
        setText(toQt(typedText(cut, m_unit)));
    });
    connect(&m_job, &Job::failed, m_note, &QLabel::setText);
    showStep(false);
}

void WordBar::setView(std::shared_ptr<const StageView> view, Unit unit, Budget budget)
{
    m_view = std::move(view);
    m_job.setLimits(budget, 1);
    if (std::exchange(m_unit, unit) != unit)
        readWord();
    retrace();
}

void WordBar::setCuttable(bool cuttable)
{
    m_tape->setCuttable(cuttable);
}

void WordBar::setText(const QString& text)
{
    m_edit->setText(text);
}

void WordBar::setWord(const std::u32string& symbols)
{
    setText(toQt(typedText({symbols.substr(0, kMostSymbols + 1)}, m_unit)));
    moveTo(m_word.symbols.size());
}

QString WordBar::text() const
{
    return m_edit->text();
}

void WordBar::startTyping()
{
    m_edit->setFocus();
    m_edit->selectAll();
}

std::optional<WordVerdict> WordBar::verdict() const
{
    return m_trace ? std::optional(m_trace->verdict) : std::nullopt;
}

void WordBar::moveTo(std::size_t position)
{
    m_position = std::min(position, m_word.symbols.size());
    showStep(true);
}

void WordBar::stepBy(int steps)
{
    moveTo(static_cast<std::size_t>(std::max(0, static_cast<int>(m_position) + steps)));
}

void WordBar::readWord()
{
    CutWord word = readCutWord(m_edit->text().toStdString(), m_unit);
    const bool sameSymbols = word.symbols == m_word.symbols;
    m_word = std::move(word);
    if (sameSymbols) {
        showStep(false);
    } else {
        m_position = m_word.symbols.size();
        m_moved = true;
        retrace();
    }
    emit wordChanged();
}

void WordBar::retrace()
{
    m_trace.reset();
    m_job.cancel();
    showStep(false);
    if (m_word.symbols.size() > kMostSymbols) {
        m_note->setText(
            tr("A test word has at most %1 symbols. The Match page takes any length.").arg(kMostSymbols));
    } else if (m_view) {
        m_job.start([view = m_view,
                     word = m_word.symbols](const Control& control) { return view->trace(word, control); },
                    [this](Trace trace) {
                        m_trace = std::make_shared<const Trace>(std::move(trace));
                        showStep(std::exchange(m_moved, false));
                    });
    }
}

void WordBar::showStep(bool moved)
{
    const std::size_t length = m_word.symbols.size();
    m_tape->present(m_word, m_unit, m_position);
    const std::array verdicts{length == 0 ? tr("✓ The empty word is accepted") : tr("✓ Accepted"),
                              length == 0 ? tr("✕ The empty word is rejected") : tr("✕ Rejected"),
                              tr("? Beyond the part that was built")};
    m_verdict->setText(!m_trace              ? QString()
                       : m_position < length ? tr("Symbols read: %1 of %2").arg(m_position).arg(length)
                                             : verdicts.at(static_cast<std::size_t>(m_trace->verdict)));
    const Trace::Step step = m_trace && length > 0 && m_position < m_trace->steps.size()
                                 ? m_trace->steps[m_position]
                                 : Trace::Step();
    m_note->setText(toQt(step.note));
    m_edit->setAccessibleDescription(m_note->text() + ' ' + m_verdict->text());
    emit stepped(step, moved);
}

} // namespace automata
