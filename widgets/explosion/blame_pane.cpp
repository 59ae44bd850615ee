#include "widgets/explosion/blame_pane.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/fonts.h"
#include "widgets/common/table_style.h"

#include <QEvent>
#include <QHeaderView>
#include <QTableView>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace automata {

BlamePane::BlamePane(QWidget* parent)
    : StudyPane(parent), m_rules(new BlameModel(BlameModel::Ranking::Rules, this)),
      m_pairs(new BlameModel(BlameModel::Ranking::Pairs, this)), m_summary(new PlainLabel),
      m_pairsTitle(new PlainLabel({}, PlainLabel::Look::Heading)), m_chosen(new QTextBrowser)
{
    m_summary->setWordWrap(true);
    m_pairsTitle->setWordWrap(true);
    m_chosen->setAccessibleName(tr("The chosen rules in full"));
    m_chosen->setPlaceholderText(tr("Choose a rule or a pair to see it in full."));
    keepCodeFont(m_chosen);
    m_chosen->setTabChangesFocus(true);
    followFont(m_chosen,
               [this] { m_chosen->setFixedHeight(3 * m_chosen->fontMetrics().lineSpacing() + 14); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_summary);
    layout->addWidget(makeTable(m_rules, tr("Rules by the growth they cause")), 1);
    layout->addWidget(m_pairsTitle);
    layout->addWidget(makeTable(m_pairs, tr("Pairs of rules by the growth they cause")), 1);
    layout->addWidget(m_chosen);
}

QTableView* BlamePane::makeTable(BlameModel* model, const QString& name)
{
    auto* table = new QTableView;
    table->setModel(model);
    styleTable(*table, name);
    showFocusRing(table);
    table->setItemDelegate(new TintDelegate(table));
    followFont(table, [table, model] {
        for (int column = 0; column < model->columnCount(); ++column) {
            const bool isNumber = model->showsPattern(column + 1);
            table->setColumnWidth(
                column,
                std::max(table->horizontalHeader()->sectionSizeHint(column),
                         table->fontMetrics().horizontalAdvance(isNumber ? "0000" : "≥ 000,000") + 14));
            if (model->showsPattern(column))
                table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
        }
    });
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, model](const QItemSelection& now) {
                if (now.isEmpty())
                    return;
                m_choice = now.front().topLeft();
                spellOut();
                emit rulesChosen(model->rulesAt(m_choice.row()));
            });
    return table;
}

void BlamePane::spellOut()
{
    const auto* model = qobject_cast<const BlameModel*>(m_choice.model());
    if (model == nullptr)
        return;
    QStringList lines;
    for (int column = 0; column < model->columnCount(); ++column)
        if (model->showsPattern(column))
            lines << model->tintedAt(model->index(m_choice.row(), column));
    m_chosen->setHtml(lines.join("<br>"));
}

void BlamePane::changeEvent(QEvent* event)
{
    StudyPane::changeEvent(event);
    // The tints are written into the text.
    if (event->type() == QEvent::PaletteChange)
        spellOut();
}

void BlamePane::begin(const std::shared_ptr<const Source>& source, std::size_t)
{
    m_source = source;
    showBlame(nullptr);
}

void BlamePane::present(const Findings& findings)
{
    if (findings.blame != m_blame)
        showBlame(findings.blame);
}

void BlamePane::showBlame(std::shared_ptr<const Blame> blame)
{
    m_blame = std::move(blame);
    m_rules->setBlame(m_source, m_blame);
    m_pairs->setBlame(m_source, m_blame);
    m_summary->setText(summary());
    m_pairsTitle->setText(pairsTitle());
    m_chosen->clear();
}

QString BlamePane::summary() const
{
    if (!m_blame || m_blame->rules.empty())
        return tr("A DFA explodes where NFA states conflict: they can be active together, and also each "
                  "without the other.");
    const QString size =
        (m_blame->halted ? tr("States of the DFA: at least %1.") : tr("States of the DFA: %1."))
            .arg(toQt(withCommas(m_blame->dfaStates)));
    if (m_blame->conflicts == 0)
        return size + " " + tr("No NFA states conflict, so nothing explodes.");
    return size + " " +
           tr("Conflicts in its NFA: %1. A conflict is a pair of states that can be active together, and "
              "also each without the other. "
              "Their parts of the patterns are tinted, and the worst are underlined.")
               .arg(toQt(withCommas(m_blame->conflicts)));
}

QString BlamePane::pairsTitle() const
{
    if (!m_blame)
        return tr("Pairs of rules");
    if (m_blame->conflictingPairs == 0)
        return tr("Pairs of rules: none conflict");
    if (m_blame->pairs.size() == m_blame->conflictingPairs)
        return tr("Pairs of rules that conflict: %1").arg(m_blame->pairs.size());
    return tr("Pairs of rules that conflict: %1 measured of %2, taken by their conflicts")
        .arg(m_blame->pairs.size())
        .arg(toQt(withCommas(m_blame->conflictingPairs)));
}

} // namespace automata
