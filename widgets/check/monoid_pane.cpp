#include "widgets/check/monoid_pane.h"

#include "core/check/monoid_table.h"
#include "core/support/wording.h"
#include "core/view/labels.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/table_view.h"

#include <QBoxLayout>
#include <QTableView>

namespace automata {

MonoidPane::MonoidPane(QWidget* parent)
    : CheckPane(parent), m_summary(new PlainLabel), m_table(new TableView),
      m_product(new PlainLabel({}, PlainLabel::Look::Muted))
{
    banner()->setToolTip(
        tr("A star-free language can be written with union, concatenation and complement alone"));
    m_summary->setToolTip(tr("An element e is idempotent if e • e = e"));
    m_summary->setWordWrap(true);
    m_product->setWordWrap(true);
    m_table->grid()->setAccessibleName(tr("Multiplication table"));
    m_table->grid()->setSelectionBehavior(QAbstractItemView::SelectItems);
    column()->addWidget(banner());
    column()->addWidget(m_summary);
    column()->addWidget(m_table, 1);
    column()->addWidget(m_product);
    connect(m_table, &TableView::cellChosen, this, [this](std::size_t left, std::size_t right) {
        explain(static_cast<MappingId>(left), static_cast<MappingId>(right));
    });
}

void MonoidPane::compute()
{
    m_table->setTable(nullptr);
    m_monoid.reset();
    m_summary->clear();
    m_product->clear();
    banner()->present(Banner::Tone::Info, tr("Building the SFA of the minimal DFA…"));
    job().start(
        [language = subject().language](const Control& control) {
            return freedOffThread(std::make_shared<const Monoid>(*language, control));
        },
        [this](std::shared_ptr<const Monoid> monoid) {
            m_monoid = std::move(monoid);
            present();
        });
}

void MonoidPane::present()
{
    if (const auto& counter = m_monoid->counter())
        banner()->present(
            Banner::Tone::Info,
            tr("Not star-free: the word “%1” counts modulo %2. Repeating it takes state %3 of the minimal "
               "DFA round a cycle of %2 states.")
                .arg(toQt(wordLabel(m_monoid->word(counter->element), subject().language->unit())),
                     QString::number(counter->period), QString::number(raw(counter->state))));
    else
        banner()->present(Banner::Tone::Info,
                          tr("Star-free: no word counts, since the powers of every element "
                             "settle on one value (Schützenberger's theorem)."));
    QStringList summary{
        tr("Elements of the syntactic monoid: %1. They are the states of the SFA, each named by its shortest "
           "word. Idempotents, marked ◆: %2.")
            .arg(toQt(withCommas(m_monoid->size())), toQt(withCommas(m_monoid->idempotents().size())))};
    if (m_monoid->size() > TableModel::kMostColumns)
        summary << tr("The first %1 columns are shown.").arg(toQt(withCommas(TableModel::kMostColumns)));
    m_summary->setText(summary.join(' '));
    m_product->setText(tr("Each cell is the word of its row followed by the word of its column."));
    m_table->setTable(monoidTable(m_monoid));
}

void MonoidPane::explain(MappingId left, MappingId right)
{
    const auto name = [](MappingId element) { return toQt(subscripted("f", raw(element))); };
    const auto word = [this](MappingId element) {
        return toQt(wordLabel(m_monoid->word(element), subject().language->unit()));
    };
    const MappingId product = m_monoid->product(left, right);
    m_product->setText(
        tr("%1 • %2 = %3: “%4” followed by “%5” moves every state just as “%6” does.")
            .arg(name(left), name(right), name(product), word(left), word(right), word(product)));
}

} // namespace automata
