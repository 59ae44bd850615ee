#include "widgets/draw/review_panel.h"

#include "core/view/cut_word.h"
#include "widgets/draw/drawing_canvas.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

#include <algorithm>
#include <utility>

namespace automata {

ReviewPanel::ReviewPanel(DrawingCanvas* canvas, QWidget* parent)
    : Card({}, parent), m_canvas(canvas), m_list(new QListWidget),
      m_tagged(new QCheckBox(tr("Point these out in the drawing"))),
      m_complete(new QPushButton(tr("Add a trap state"))),
      m_prune(new QPushButton(tr("Remove unreachable states"))), m_word(new QLineEdit),
      m_verdict(new PlainLabel)
{
    m_list->setAccessibleName(tr("Findings"));
    m_list->setWordWrap(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSpacing(2);
    m_list->setMinimumHeight(40);
    m_tagged->setChecked(true);
    m_complete->setToolTip(
        tr("Send every missing edge to a new state that accepts nothing. The language stays the same."));
    m_word->setAccessibleName(tr("A word to try"));
    m_word->setPlaceholderText(tr("try a word"));
    m_word->setFont(codeFont(1.2));
    m_word->setMaxLength(2000);
    m_word->setAcceptDrops(false);
    m_word->setClearButtonEnabled(true);
    m_verdict->setObjectName("drawnVerdict");
    m_verdict->setWordWrap(true);
    m_verdict->setAlignment(Qt::AlignTop);
    m_verdict->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2); // so that the field stays put
    m_verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    body()->addWidget(m_list, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_complete, m_prune, m_tagged, m_word, m_verdict})
        body()->addWidget(widget);
    setFixedWidth(fontMetrics().averageCharWidth() * 42);

    DrawingEditor* editor = canvas->editor();
    connect(editor, &DrawingEditor::changed, this, &ReviewPanel::refresh);
    connect(m_word, &QLineEdit::textChanged, this, &ReviewPanel::refresh);
    connect(m_tagged, &QCheckBox::toggled, this, &ReviewPanel::mark);
    connect(m_list, &QListWidget::itemSelectionChanged, this, &ReviewPanel::mark);
    connect(m_complete, &QPushButton::clicked, this, [this, editor] {
        editor->change(tr("Add Trap State"),
                       [this](Drawing& drawing, Selection&) { addTrapState(drawing, m_alphabet); });
        m_canvas->fit();
        m_canvas->setFocus();
    });
    connect(m_prune, &QPushButton::clicked, this, [editor] {
        editor->change(tr("Remove Unreachable States"), [](Drawing& drawing, Selection& selection) {
            removeStates(drawing, unreachableStates(drawing));
            selection = {};
        });
    });
    present({editor->drawing(), review({}, {})});
}

void ReviewPanel::setAlphabet(std::optional<SymbolSet> alphabet)
{
    if (std::exchange(m_alphabet, std::move(alphabet)) != m_alphabet)
        refresh();
}

void ReviewPanel::restart()
{
    m_word->clear();
    m_canvas->setMarks({});
    refresh();
}

void ReviewPanel::refresh()
{
    const std::shared_ptr<const Drawing> drawing = m_canvas->editor()->drawing();
    if (drawing->states.size() < m_outcome.drawing->states.size())
        m_canvas->setMarks({}); // They would fall on other states.
    m_job.start(
        [drawing, alphabet = m_alphabet, word = m_word->text().toStdString()](const Control& control) {
            return Outcome{drawing, review(*drawing, alphabet, control),
                           statesAfter(*drawing, readCutWord(word, Unit::Character).symbols, control)};
        },
        [this](Outcome outcome) { present(std::move(outcome)); });
}

void ReviewPanel::present(Outcome outcome)
{
    constexpr std::size_t kMostListed = 200;
    m_list->clear();
    m_outcome = std::move(outcome);
    const std::vector<Finding>& findings = current().findings;
    setTitle(fontMetrics().elidedText(toQt(current().summary), Qt::ElideRight, width() * 3 / 4));
    for (const Finding& finding : std::span(findings).first(std::min(findings.size(), kMostListed)))
        m_list->addItem((finding.kind < Finding::Kind::Nondeterministic ? "⚠  " : "•  ") +
                        toQt(finding.sentence));
    if (findings.size() > kMostListed)
        m_list->addItem(tr("… and %1 more").arg(findings.size() - kMostListed));
    if (findings.empty() && !m_outcome.drawing->states.empty())
        m_list->addItem(tr("✓  Every state can be reached, and has exactly one edge for each symbol."));
    const auto has = [&](Finding::Kind kind) {
        return std::ranges::count(findings, kind, &Finding::kind) > 0;
    };
    m_complete->setVisible(has(Finding::Kind::Missing) && current().deterministic);
    m_prune->setVisible(has(Finding::Kind::Unreachable));
    presentWord();
    mark();
}

void ReviewPanel::presentWord()
{
    constexpr int kMostNamed = 6;
    const Drawing& drawing = *m_outcome.drawing;
    QStringList names;
    bool accepted = false;
    for (const StateId state : m_outcome.reached) {
        accepted = accepted || drawing.states[state].accepting;
        if (names.size() <= kMostNamed)
            names << (names.size() < kMostNamed ? toQt(stateName(drawing, state)) : "…");
    }
    const QString word = m_word->text().isEmpty() ? tr("The empty word") : tr("The word");
    m_verdict->setText(drawing.states.empty() ? QString()
                       : accepted             ? tr("✓  %1 is accepted, in %2.").arg(word, names.join(", "))
                       : names.isEmpty()      ? tr("✕  %1 is rejected: no path reads it all.").arg(word)
                                              : tr("✕  %1 is rejected, in %2.").arg(word, names.join(", ")));
}

void ReviewPanel::mark()
{
    CanvasMarks marks;
    for (const Finding& finding : current().findings) {
        // An NFA needs no edge for every symbol.
        if (!m_tagged->isChecked() || finding.tag.empty() ||
            (finding.kind == Finding::Kind::Missing && !current().deterministic))
            continue;
        for (const StateId state : finding.states) {
            QString& tags = marks.tags[state];
            tags += (tags.isEmpty() ? "" : "\n") + toQt(finding.tag);
            if (finding.kind == Finding::Kind::Unreachable)
                marks.faint.insert(state);
        }
    }
    if (const auto row = static_cast<std::size_t>(m_list->currentRow());
        !m_list->selectedItems().isEmpty() && row < current().findings.size())
        marks.lit = {current().findings[row].states, current().findings[row].edges};
    else if (!m_word->text().isEmpty())
        marks.lit.states = m_outcome.reached;
    if (!marks.lit.states.empty())
        m_canvas->reveal(toCanvas(*m_outcome.drawing->states[*marks.lit.states.begin()].position));
    m_canvas->setMarks(std::move(marks));
}

} // namespace automata
