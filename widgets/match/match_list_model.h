#pragma once

#include "widgets/match/match_runner.h"

#include <QAbstractListModel>

class QAbstractItemDelegate;

namespace automata {

/// A row for each listed match. The display role has the whole row, for screen readers and for copying.
class MatchListModel : public QAbstractListModel {
public:
    enum Role { PlaceRole = Qt::UserRole, BeforeRole, TextRole, AfterRole, PatternRole, HueRole };

    using QAbstractListModel::QAbstractListModel;

    /// The run may be null only with an empty list.
    void setMatches(FileRunPtr run, std::shared_ptr<const MatchList> list);
    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    FileRunPtr m_run;
    std::shared_ptr<const MatchList> m_list = std::make_shared<MatchList>();
};

/// Paints the place, and the match in bold between its context.
[[nodiscard]] QAbstractItemDelegate* makeMatchDelegate(QObject* parent);

} // namespace automata
