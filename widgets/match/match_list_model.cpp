#include "widgets/match/match_list_model.h"

#include "core/present/match/result_text.h"
#include "widgets/common/controls.h"
#include "widgets/common/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace automata {
namespace {

/// Judged by a few rows from all over the list, and so the same for each.
int widthOfPlaces(const QModelIndex& index, const QFontMetrics& metrics)
{
    constexpr int kSamples = 8;
    int width = 0;
    for (int i = 0; i <= kSamples; ++i) {
        const QModelIndex sample = index.siblingAtRow((index.model()->rowCount() - 1) * i / kSamples);
        width = std::max(width,
                         metrics.horizontalAdvance(sample.data(MatchListModel::PlaceRole).toString() + "0"));
    }
    return width;
}

class MatchDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override
    {
        return {100, option.fontMetrics.height() + 3};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Theme& colours = theme();
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, colours.accentSoft);
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), colours.accent);
        }
        QRect rest = option.rect.adjusted(6, 0, -2, 0);
        const auto write = [&](int role, int most, Qt::TextElideMode cut, const QColor& ink,
                               const QColor& ground = {}) {
            const QString text = painter->fontMetrics().elidedText(index.data(role).toString(), cut, most);
            const int width = painter->fontMetrics().horizontalAdvance(text);
            if (ground.isValid())
                painter->fillRect(rest.left(), rest.top() + 1, std::max(width, 2), rest.height() - 2,
                                  width > 0 ? ground : colours.warning);
            painter->setPen(ink);
            painter->drawText(rest, Qt::AlignVCenter, text);
            rest.setLeft(rest.left() + std::max(width, ground.isValid() ? 2 : 0));
        };
        const auto column = [&](int role, int width, Qt::TextElideMode cut, const QColor& ink) {
            const int next = rest.left() + width + 8;
            write(role, width, cut, ink);
            rest.setLeft(next);
        };
        painter->setFont(option.font);
        column(MatchListModel::PlaceRole,
               std::min(widthOfPlaces(index, option.fontMetrics), rest.width() * 2 / 5), Qt::ElideLeft,
               colours.muted);
        if (!index.data(MatchListModel::PatternRole).toString().isEmpty())
            column(MatchListModel::PatternRole, rest.width() / 3, Qt::ElideRight, colours.accent);
        QFont font = codeFont();
        painter->setFont(font);
        write(MatchListModel::BeforeRole,
              rest.width() * (index.data(MatchListModel::TextRole).toString().isEmpty() ? 3 : 1) / 4,
              Qt::ElideLeft, colours.text);
        font.setBold(true);
        painter->setFont(font);
        write(MatchListModel::TextRole, rest.width(), Qt::ElideRight, colours.text,
              colours.groupFill(index.data(MatchListModel::HueRole).toUInt()));
        painter->setFont(codeFont());
        write(MatchListModel::AfterRole, rest.width(), Qt::ElideRight, colours.text);
        painter->restore();
    }
};

} // namespace

void MatchListModel::setMatches(FileRunPtr run, std::shared_ptr<const MatchList> list)
{
    beginResetModel();
    m_run = std::move(run);
    m_list = std::move(list);
    endResetModel();
}

int MatchListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_list->matches.size());
}

QVariant MatchListModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const ListedMatch& listed = m_list->matches[static_cast<std::size_t>(index.row())];
    switch (role) {
    case PlaceRole: return toQt(placeText(listed.match, *m_run->input));
    case BeforeRole: return toQt(listed.before);
    case TextRole: return toQt(listed.text);
    case AfterRole: return toQt(listed.after);
    case PatternRole:
        return m_run->language->patterns.size() > 1
                   ? toQt(patternTitle(*m_run->language, listed.match.pattern))
                   : QString();
    case HueRole: return raw(listed.match.pattern) + 1;
    case Qt::DisplayRole:
        return (data(index, PlaceRole).toString() + " " + data(index, PatternRole).toString()).trimmed() +
               ": " + toQt(listed.before + "«" + listed.text + "»" + listed.after);
    case Qt::ToolTipRole: {
        Match inBytes = listed.match;
        inBytes.line = 0;
        return plainToolTip(
            data(index, Qt::DisplayRole).toString() +
            (listed.match.line > 0 ? "\n" + toQt(placeText(inBytes, *m_run->input)) : QString()));
    }
    default: return {};
    }
}

QAbstractItemDelegate* makeMatchDelegate(QObject* parent)
{
    return new MatchDelegate(parent);
}

} // namespace automata
