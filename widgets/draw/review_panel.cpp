#include "widgets/draw/review_panel.h"

#include "core/check/word_list.h"
#include "core/support/utf8.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/fonts.h"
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
    : Card({}, parent), m_canvas(canvas), m_kind(new PlainLabel({}, PlainLabel::Look::Heading)),
      m_list(new QListWidget), m_tagged(new QCheckBox(tr("Point these out in the drawing"))),
      m_complete(new QPushButton(tr("Add a trap state"))),
      m_prune(new QPushButton(tr("Remove unreachable states"))), m_word(new QLineEdit),
      m_verdict(new PlainLabel)
{
    setAccessibleName(tr("Review of the drawing"));
    m_kind->setWordWrap(true);
    m_kind->setMinimumWidth(1);
    m_kind->setToolTip(plainToolTip(
        tr("A DFA has one initial state, and from each state at most one edge for a symbol. It is complete "
           "if no such edge is missing, else partial. Any other automaton is an NFA.")));
    m_prune->setToolTip(tr("Delete the states that no word leads to. The language stays the same."));
    m_tagged->setToolTip(tr("Write each finding next to the states that it is about"));
    m_list->setAccessibleName(tr("Findings"));
    m_list->setWordWrap(true);
    m_list->setFrameShape(QFrame::NoFrame);
    showFocusRing(m_list);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setMinimumHeight(40);
    m_tagged->setChecked(true);
    m_complete->setToolTip(
        tr("Send every missing edge to a new state that accepts nothing. The language stays the same."));
    m_word->setAccessibleName(tr("A word to try"));
    m_word->setPlaceholderText(tr("try a word"));
    keepCodeFont(m_word, 1.2);
    m_word->setToolTip(plainToolTip(tr(
        "A word to run through the drawing. ε is the empty word; \\n, \\t and \\xHH are one symbol each.")));
    m_word->setMaxLength(2000);
    m_word->setAcceptDrops(false);
    m_word->setClearButtonEnabled(true);
    m_verdict->setObjectName("drawnVerdict");
    m_verdict->setWordWrap(true);
    m_verdict->setAlignment(Qt::AlignTop);
    m_verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    body()->addWidget(m_kind);
    body()->addWidget(m_list, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_complete, m_prune, m_tagged, m_word, m_verdict})
        body()->addWidget(widget);
    followFont(this, [this] {
        m_verdict->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2); // so that the field stays put
        setFixedWidth(std::max(252, m_tagged->sizeHint().width() + 28));
    });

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
                           statesAfter(*drawing, fromUtf8(readTestWord(word, Unit::Character)), control)};
        },
        [this](Outcome outcome) { present(std::move(outcome)); });
}

void ReviewPanel::present(Outcome outcome)
{
    constexpr std::size_t kMostListed = 200;
    m_list->clear();
    m_outcome = std::move(outcome);
    const std::vector<Finding>& findings = current().findings;
    m_kind->setText(toQt(current().summary));
    m_list->setAccessibleDescription(m_kind->text());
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
    const bool empty = readTestWord(m_word->text().toStdString(), Unit::Character).empty();
    if (drawing.states.empty())
        m_verdict->clear();
    else if (names.isEmpty())
        m_verdict->setText(empty ? tr("✕  The empty word is rejected: no state is initial.")
                                 : tr("✕  The word is rejected: no path reads it all."));
    else if (accepted)
        m_verdict->setText(
            (empty ? tr("✓  The empty word is accepted, in %1.") : tr("✓  The word is accepted, in %1."))
                .arg(names.join(", ")));
    else
        m_verdict->setText(
            (empty ? tr("✕  The empty word is rejected, in %1.") : tr("✕  The word is rejected, in %1."))
                .arg(names.join(", ")));
    m_word->setAccessibleDescription(m_verdict->text());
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
        m_canvas->reveal(toPointF(*m_outcome.drawing->states[*marks.lit.states.begin()].position));
    m_canvas->setMarks(std::move(marks));
}

} // namespace automata
