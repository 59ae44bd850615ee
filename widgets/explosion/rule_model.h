#pragma once

#include "core/explosion/study.h"
#include "widgets/common/editable_list.h"

namespace automata {

/// The rules of a source with their own sizes. Every edit makes a new source, and can be undone.
class RuleModel : public EditableListModel {
    Q_OBJECT

public:
    enum Column { PatternColumn, NfaColumn, DfaColumn, ColumnCount };

    using EditableListModel::EditableListModel;

    /// Never null.
    [[nodiscard]] const std::shared_ptr<const Source>& source() const { return m_source; }
    /// Takes a source from outside, and forgets the edits. Gives false, and does nothing, if it says the
    /// same.
    bool adopt(const std::shared_ptr<const Source>& source);
    void setSizes(RuleSizes sizes);
    /// Why a rule cannot be read; empty if it can, or if that is not known yet.
    [[nodiscard]] QString errorOf(int row) const;

    /// How a rule typed here is read: like the other typed ones, or else in the notation and the unit of the
    /// last rule, which it is to stand beside.
    [[nodiscard]] ParseOptions typingOptions() const;
    void append(const Source& more);
    void remove(const std::vector<int>& rows) override;
    void setEnabled(const std::vector<int>& rows, bool enabled);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void changeTo(Source source);
    void replace(const std::shared_ptr<const Source>& source);
    [[nodiscard]] QString sizeText(int row, int column) const;

    std::shared_ptr<const Source> m_source = std::make_shared<const Source>();
    RuleSizes m_sizes;
};

} // namespace automata
