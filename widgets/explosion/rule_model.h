#pragma once

#include "core/explosion/study.h"

#include <QAbstractTableModel>

#include <deque>

namespace automata {

/// The rules of a source with their own sizes. Every edit makes a new source, and can be undone.
class RuleModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { PatternColumn, NfaColumn, DfaColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Never null.
    [[nodiscard]] const std::shared_ptr<const Source>& source() const { return m_source; }
    /// Takes a source from outside, and forgets the edits. Gives false, and does nothing, if it says the
    /// same.
    bool adopt(const std::shared_ptr<const Source>& source);
    void setSizes(RuleSizes sizes);
    /// Why a rule cannot be read; empty if it can, or if that is not known yet.
    [[nodiscard]] QString errorOf(int row) const;

    /// How a rule typed here is read: like the other typed ones.
    [[nodiscard]] ParseOptions typingOptions() const;
    void append(const Source& more);
    void remove(const std::vector<int>& rows);
    void setEnabled(const std::vector<int>& rows, bool enabled);
    [[nodiscard]] bool canUndo() const { return !m_past.empty(); }
    [[nodiscard]] bool canRedo() const { return !m_future.empty(); }
    void undo() { travel(m_past, m_future); }
    void redo() { travel(m_future, m_past); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// The source was changed here.
    void edited();

private:
    using History = std::deque<std::shared_ptr<const Source>>;

    void commit(Source source);
    void travel(History& from, History& to);
    void replace(std::shared_ptr<const Source> source);
    [[nodiscard]] QString sizeText(int row, int column) const;

    std::shared_ptr<const Source> m_source = std::make_shared<const Source>();
    RuleSizes m_sizes;
    History m_past;
    History m_future;
};

} // namespace automata
