#pragma once

#include "core/explosion/blame.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace automata {

/// One of the two rankings of a blame.
class BlameModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum class Ranking { Rules, Pairs };

    BlameModel(Ranking ranking, QObject* parent);

    /// `blame` may be null; otherwise it is that of `source`.
    void setBlame(std::shared_ptr<const Source> source, std::shared_ptr<const Blame> blame);
    [[nodiscard]] std::vector<std::size_t> rulesAt(int row) const;
    /// A cell that shows a rule, as rich text with its conflicting parts tinted, the worst underlined; else
    /// empty.
    [[nodiscard]] QString tintedAt(const QModelIndex& index) const;
    [[nodiscard]] bool showsPattern(int column) const
    {
        return column == 1 || (m_ranking == Ranking::Pairs && column == 3);
    }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QStringList cellsOf(int row) const;
    [[nodiscard]] std::size_t ruleAt(const QModelIndex& index) const;

    Ranking m_ranking;
    std::shared_ptr<const Source> m_source;
    std::shared_ptr<const Blame> m_blame;
    /// The conflicts of the worst part, which gets the deepest tint.
    std::size_t m_worst = 1;
};

/// Paints the rich text of a BlameModel's cells.
class TintDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

} // namespace automata
