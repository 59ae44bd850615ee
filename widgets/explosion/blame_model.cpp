#include "widgets/explosion/blame_model.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/theme.h"
#include "widgets/explosion/size_text.h"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QPainter>
#include <QTextDocument>

#include <algorithm>
#include <cmath>

namespace automata {

BlameModel::BlameModel(Ranking ranking, QObject* parent) : QAbstractTableModel(parent), m_ranking(ranking) {}

void BlameModel::setBlame(std::shared_ptr<const Source> source, std::shared_ptr<const Blame> blame)
{
    beginResetModel();
    m_source = std::move(source);
    m_blame = std::move(blame);
    m_worst = 1;
    if (m_blame)
        for (const RuleBlame& rule : m_blame->rules)
            for (const BlamedPart& part : rule.parts)
                m_worst = std::max(m_worst, part.conflicts);
    endResetModel();
}

std::vector<std::size_t> BlameModel::rulesAt(int row) const
{
    if (m_ranking == Ranking::Rules)
        return {m_blame->rules.at(row).rule};
    return {m_blame->pairs.at(row).first, m_blame->pairs.at(row).second};
}

std::size_t BlameModel::ruleAt(const QModelIndex& index) const
{
    return rulesAt(index.row()).at(index.column() / 2);
}

QString BlameModel::tintedAt(const QModelIndex& index) const
{
    constexpr std::size_t kLongest = 600;
    if (!index.isValid() || !showsPattern(index.column()))
        return {};
    const Rule& rule = m_source->rules[ruleAt(index)];
    if (rule.drawing)
        return ruleText(rule).toHtmlEscaped();
    const std::string_view text = std::string_view(rule.text).substr(0, kLongest);
    const auto escaped = [&](std::size_t begin, std::size_t end) {
        return toQt(printable(text.substr(begin, end - begin), kLongest)).toHtmlEscaped();
    };
    QString html;
    std::size_t at = 0;
    for (const BlamedPart& part : std::ranges::find(m_blame->rules, ruleAt(index), &RuleBlame::rule)->parts) {
        if (part.span.begin < at || part.span.end > text.size())
            continue;
        const float share = std::sqrt(static_cast<float>(part.conflicts) / static_cast<float>(m_worst));
        html +=
            escaped(at, part.span.begin) +
            QString("<span style='background:%1;color:%2;%3'>%4</span>")
                .arg(blend(theme().surface, theme().error, 0.07F + 0.38F * share).name(), theme().text.name(),
                     share >= 0.5F ? "font-weight:bold;text-decoration:underline" : "",
                     escaped(part.span.begin, part.span.end));
        at = part.span.end;
    }
    return "<span style='white-space:pre-wrap'>" + html + escaped(at, text.size()) +
           (rule.text.size() > kLongest ? "…" : "") + "</span>";
}

int BlameModel::rowCount(const QModelIndex& parent) const
{
    if (parent.isValid() || !m_blame)
        return 0;
    return static_cast<int>(m_ranking == Ranking::Rules ? m_blame->rules.size() : m_blame->pairs.size());
}

int BlameModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_ranking == Ranking::Rules ? 4 : 7;
}

QStringList BlameModel::cellsOf(int row) const
{
    QStringList cells;
    for (const std::size_t rule : rulesAt(row))
        cells << QString::number(rule + 1) << ruleText(m_source->rules[rule]);
    if (m_ranking == Ranking::Rules) {
        const RuleBlame& rule = m_blame->rules.at(row);
        return cells << (m_blame->halted ? "≥ " : "") + toQt(withCommas(rule.addedStates))
                     << toQt(withCommas(rule.conflicts));
    }
    const PairBlame& pair = m_blame->pairs.at(row);
    const QString bound = pair.halted ? "≥ " : "";
    return cells << bound + toQt(withCommas(pair.together))
                 << bound + QString::number(pair.factor(), 'f', 2) + "×" << toQt(withCommas(pair.conflicts));
}

QVariant BlameModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::DisplayRole)
        return cellsOf(index.row()).value(index.column());
    if (role == Qt::TextAlignmentRole && !showsPattern(index.column()))
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::ToolTipRole && showsPattern(index.column()))
        return plainToolTip(ruleToolTip(m_source->rules[ruleAt(index)]));
    return {};
}

QVariant BlameModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const bool rules = m_ranking == Ranking::Rules;
    if (orientation == Qt::Vertical)
        return {};
    if (role == Qt::DisplayRole)
        return (rules ? QStringList{tr("Rule"), tr("Pattern"), tr("States added"), tr("Conflicts")}
                      : QStringList{tr("Rule"), tr("Pattern"), tr("With"), tr("Pattern"), tr("Their DFA"),
                                    tr("Growth"), tr("Conflicts")})
            .value(section);
    if (role != Qt::ToolTipRole)
        return {};
    if (section == columnCount() - 1)
        return tr("Pairs of NFA states that can be active together, and also each without the other");
    if (section == columnCount() - 2)
        return rules ? tr("How many states fewer the DFA has without this rule")
                     : tr("The states of the DFA of both rules, over those of their two DFAs added up");
    return {};
}

void TintDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const
{
    const auto* model = qobject_cast<const BlameModel*>(index.model());
    if (model == nullptr || !model->showsPattern(index.column())) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    QStyleOptionViewItem ground = option;
    initStyleOption(&ground, index);
    ground.text.clear();
    QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &ground, painter, option.widget);

    QTextDocument text;
    text.setDocumentMargin(0);
    text.setDefaultFont(codeFont());
    text.setHtml(model->tintedAt(index));
    QAbstractTextDocumentLayout::PaintContext context;
    const QColor ink = option.palette.color(
        option.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText : QPalette::Text);
    context.palette.setColor(QPalette::Text, ink);
    QRect room = option.rect.adjusted(6, 0, -2, 0);
    painter->save();
    if (text.size().width() > room.width()) {
        painter->setPen(ink);
        painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter, "…");
        room.setRight(room.right() - option.fontMetrics.horizontalAdvance("…") - 2);
    }
    painter->setClipRect(room, Qt::IntersectClip);
    painter->translate(room.left(), room.top() + (room.height() - text.size().height()) / 2);
    text.documentLayout()->draw(painter, context);
    painter->restore();
}

} // namespace automata
