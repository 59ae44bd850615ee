#include "widgets/check/shortest_pane.h"

#include "core/algebra/words.h"
#include "core/view/labels.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/fonts.h"

#include <QGridLayout>
#include <QListWidget>

namespace automata {
namespace {

constexpr int kShortestCount = 5;

void addRemark(QListWidget& list, const QString& remark)
{
    list.addItem(remark);
    list.item(list.count() - 1)->setFlags(Qt::NoItemFlags);
}

} // namespace

ShortestPane::ShortestPane(QWidget* parent) : CheckPane(parent), m_lists{new QListWidget, new QListWidget}
{
    const std::array titles{tr("Shortest accepted"), tr("Shortest rejected")};
    auto* grid = new QGridLayout;
    for (const Expectation side : allOf<Expectation>()) {
        const auto place = static_cast<int>(side);
        QListWidget* list = m_lists.at(place);
        list->setAccessibleName(titles.at(place));
        list->setAccessibleDescription(tr("Enter adds a word to the test words."));
        keepCodeFont(list);
        showFocusRing(list);
        list->setFrameShape(QFrame::NoFrame);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        followFont(list,
                   [list] { list->setFixedHeight(kShortestCount * (list->fontMetrics().height() + 3)); });
        grid->addWidget(new PlainLabel(titles.at(place), PlainLabel::Look::Heading), 0, place);
        grid->addWidget(list, 1, place);
        for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
            connect(list, signal, this, [this, side](const QListWidgetItem* item) {
                if (item->flags().testFlag(Qt::ItemIsEnabled))
                    emit wordChosen({item->data(Qt::UserRole).toByteArray().toStdString(), side});
            });
    }
    column()->addLayout(grid);
    column()->addWidget(banner());
    column()->addWidget(
        new PlainLabel(tr("Click a word to add it to the test words."), PlainLabel::Look::Muted));
}

void ShortestPane::compute()
{
    using Found = std::array<std::vector<std::u32string>, 2>;
    banner()->clear();
    showNote("…");
    job().start(
        [about = subject()](const Control& control) {
            const Nfa nfa = buildNfa(*about.language, NfaKind::Thompson, about.options.goal(), control);
            const Dfa dfa = determinize(nfa, control).whole().dfa;
            return Found{shortestWords(dfa, Verdict::Accepted, kShortestCount, control),
                         shortestWords(dfa, Verdict::Rejected, kShortestCount, control)};
        },
        [this, unit = subject().language->unit()](const Found& found) {
            fill(Expectation::Accept, found[0], unit);
            fill(Expectation::Reject, found[1], unit);
        },
        [this](const Failure& failure) {
            showNote(tr("not known"));
            banner()->present(Banner::Tone::Warning, tr("These need the whole DFA. %1").arg(failure.message));
        });
}

void ShortestPane::showNote(const QString& note)
{
    for (QListWidget* list : m_lists) {
        list->clear();
        addRemark(*list, note);
    }
}

void ShortestPane::fill(Expectation side, const std::vector<std::u32string>& words, Unit unit)
{
    QListWidget& list = *m_lists.at(static_cast<std::size_t>(side));
    list.clear();
    for (const std::u32string& word : words) {
        list.addItem(toQt(wordLabel(word, unit)));
        QListWidgetItem& item = *list.item(list.count() - 1);
        item.setData(Qt::UserRole, QByteArray::fromStdString(textOf(word, unit)));
        item.setToolTip(plainToolTip(item.text()));
    }
    if (words.empty())
        addRemark(list, tr("none"));
}

} // namespace automata
