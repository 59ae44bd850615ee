#include "widgets/check/operation_pane.h"

#include "core/support/wording.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/fonts.h"
#include "widgets/graph/graph_view.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace automata {
namespace {

struct CombineChoice {
    const char* title;
    const char* meaning;
    Operation operation;
    bool swapped = false;
};

constexpr std::array kCombineChoices{
    CombineChoice{QT_TRANSLATE_NOOP("automata::OperationPane", "Union, A ∪ B"),
                  QT_TRANSLATE_NOOP("automata::OperationPane", "The words that A or B accepts"),
                  Operation::Union},
    CombineChoice{QT_TRANSLATE_NOOP("automata::OperationPane", "Intersection, A ∩ B"),
                  QT_TRANSLATE_NOOP("automata::OperationPane", "The words that both accept"),
                  Operation::Intersection},
    CombineChoice{QT_TRANSLATE_NOOP("automata::OperationPane", "Difference, A − B"),
                  QT_TRANSLATE_NOOP("automata::OperationPane", "The words that only A accepts"),
                  Operation::Difference},
    CombineChoice{QT_TRANSLATE_NOOP("automata::OperationPane", "Difference, B − A"),
                  QT_TRANSLATE_NOOP("automata::OperationPane", "The words that only B accepts"),
                  Operation::Difference, true},
    CombineChoice{QT_TRANSLATE_NOOP("automata::OperationPane", "Complement of A"),
                  QT_TRANSLATE_NOOP("automata::OperationPane", "The words that A rejects"),
                  Operation::Complement},
    CombineChoice{QT_TRANSLATE_NOOP("automata::OperationPane", "Reversal of A"),
                  QT_TRANSLATE_NOOP("automata::OperationPane", "The words of A, written backwards"),
                  Operation::Reversal}};

} // namespace

OperationPane::OperationPane(QWidget* parent)
    : CheckPane(parent), m_operation(new QComboBox), m_use(new QPushButton(tr("Use the result as A"))),
      m_graph(new GraphView), m_pattern(new QLineEdit)
{
    m_operation->setAccessibleName(tr("Operation"));
    for (const CombineChoice& choice : kCombineChoices) {
        m_operation->addItem(tr(choice.title));
        m_operation->setItemData(m_operation->count() - 1, tr(choice.meaning), Qt::ToolTipRole);
    }
    m_graph->setAccessibleName(tr("Minimal DFA of the result"));
    m_use->setToolTip(tr("Makes this automaton the window's subject, on every page"));
    m_use->setEnabled(false);
    m_pattern->setAccessibleName(tr("The result as a pattern"));
    m_pattern->setToolTip(tr("Found by state elimination, in Perl notation"));
    m_pattern->setReadOnly(true);
    keepCodeFont(m_pattern, 1.2);

    auto* top = new QHBoxLayout;
    top->addWidget(m_operation);
    top->addStretch();
    top->addWidget(m_use);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(new PlainLabel(tr("As a regex")));
    bottom->addWidget(m_pattern, 1);
    column()->addLayout(top);
    column()->addWidget(banner());
    column()->addWidget(m_graph, 1);
    column()->addLayout(bottom);

    connect(m_operation, &QComboBox::currentIndexChanged, this, &OperationPane::invalidate);
    connect(m_use, &QPushButton::clicked, this, [this] {
        if (m_result)
            emit sourceRequested({.rules = {*m_result}, .alphabet = subject().source->alphabet});
    });
}

void OperationPane::setOperand(const Operand& operand)
{
    m_operand = operand;
    if (takesTwo(kCombineChoices.at(m_operation->currentIndex()).operation))
        invalidate();
}

void OperationPane::compute()
{
    const CombineChoice choice = kCombineChoices.at(m_operation->currentIndex());
    m_operation->setToolTip(tr(choice.meaning));
    m_result.reset();
    m_use->setEnabled(false);
    m_pattern->clear();
    m_pattern->setPlaceholderText({});
    auto first = subject().language;
    auto second = takesTwo(choice.operation) ? m_operand.language : first;
    if (!second) {
        banner()->clear();
        m_graph->setMessage(tr("Type B or open it, or choose the complement or the reversal."));
        return;
    }
    if (choice.swapped)
        first.swap(second);
    banner()->present(Banner::Tone::Info, tr("Building…"));
    m_graph->setDimmed(true);
    job().start(
        [first, second, choice](const Control& control) {
            return combinationOf(choice.operation, *first, *second, control);
        },
        [this, choice](Combination result) { present(std::move(result), choice.operation); },
        [this](const Failure& failure) {
            m_graph->setMessage(tr("There is no result to draw."));
            showFailure(failure);
        });
}

QString OperationPane::alphabetSentence() const
{
    if (const auto& alphabet = subject().source->alphabet; alphabet && !alphabet->empty())
        return tr("The complement is over the alphabet “%1”.").arg(toQt(printable(*alphabet, 60)));
    return subject().language->unit() == Unit::Byte
               ? tr("The complement is over all 256 bytes; set Σ in the pattern bar for a smaller alphabet.")
               : tr("The complement is over all Unicode characters; set Σ in the pattern bar for a smaller "
                    "alphabet.");
}

void OperationPane::present(Combination result, Operation operation)
{
    QStringList sentences;
    if (result.states == 0)
        sentences << tr("The result is ∅: it has no word.");
    else if (result.states == 1)
        sentences << (result.hasDead ? tr("The minimal DFA has 1 state and a dead one.")
                                     : tr("The minimal DFA has 1 state."));
    else
        sentences << (result.hasDead
                          ? tr("The minimal DFA has %1 states and a dead one.", nullptr,
                               static_cast<int>(result.states))
                          : tr("The minimal DFA has %1 states.", nullptr, static_cast<int>(result.states)))
                         .arg(toQt(withCommas(result.states)));
    if (result.diagram.omitted > 0)
        sentences << tr("Only the %1 nearest the start are drawn.").arg(result.diagram.nodes.size());
    if (operation == Operation::Complement)
        sentences << alphabetSentence();
    if (!result.rule)
        sentences << tr("It cannot be used as A. %1").arg(toQt(result.whyNoRule));
    banner()->present(Banner::Tone::Info, sentences.join(' '));
    m_pattern->setText(toQt(result.pattern.value_or("")));
    m_pattern->setCursorPosition(0);
    m_pattern->setPlaceholderText(result.pattern ? "ε" : tr("no short one was found"));
    m_result = std::move(result.rule);
    m_use->setEnabled(m_result.has_value());
    m_graph->setDimmed(false);
    m_graph->setDiagram(std::move(result.diagram));
}

} // namespace automata
