#include "widgets/explosion/rule_model.h"

#include "core/formats/reading.h"
#include "widgets/common/controls.h"
#include "widgets/common/theme.h"
#include "widgets/explosion/size_text.h"

namespace automata {

bool RuleModel::adopt(const std::shared_ptr<const Source>& source)
{
    if (source->alphabet == m_source->alphabet && hasSameRules(*source, *m_source))
        return false;
    forgetEdits();
    replace(source);
    return true;
}

void RuleModel::setSizes(RuleSizes sizes)
{
    m_sizes = std::move(sizes);
    // The pattern's own column is left out, since a change there would reset an open editor.
    if (rowCount() > 0)
        emit dataChanged(index(0, NfaColumn), index(rowCount() - 1, DfaColumn));
}

QString RuleModel::errorOf(int row) const
{
    const auto size = m_sizes.find(static_cast<std::size_t>(row));
    return size == m_sizes.end() ? QString() : toQt(size->second->error);
}

ParseOptions RuleModel::typingOptions() const
{
    if (const auto typed = typedOptions(*m_source))
        return *typed;
    if (m_source->rules.empty())
        return {};
    const ParseOptions& last = m_source->rules.back().options;
    return {.notation = last.notation, .unit = last.unit, .pcre = last.pcre};
}

void RuleModel::append(const Source& more)
{
    Source source = *m_source;
    automata::append(source, more);
    changeTo(std::move(source));
}

void RuleModel::remove(const std::vector<int>& rows)
{
    Source source = *m_source;
    source.rules = without(source.rules, rows);
    changeTo(std::move(source));
}

void RuleModel::setEnabled(const std::vector<int>& rows, bool enabled)
{
    Source source = *m_source;
    for (const int row : rows)
        source.rules.at(row).enabled = enabled;
    changeTo(std::move(source));
}

void RuleModel::changeTo(Source source)
{
    if (hasSameRules(source, *m_source))
        return;
    const auto after = std::make_shared<const Source>(std::move(source));
    commit([this, after] { replace(after); }, [this, before = m_source] { replace(before); });
}

void RuleModel::replace(const std::shared_ptr<const Source>& source)
{
    replaceRows(source->rules.size(), [&] {
        m_source = source;
        m_sizes.clear();
    });
}

int RuleModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_source->rules.size());
}

int RuleModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString RuleModel::sizeText(int row, int column) const
{
    const auto size = m_sizes.find(static_cast<std::size_t>(row));
    if (size == m_sizes.end())
        return "…";
    if (!size->second->error.empty())
        return column == DfaColumn ? tr("unreadable") : QString();
    return statesText(column == NfaColumn ? size->second->nfa : size->second->dfa);
}

QVariant RuleModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Rule& rule = m_source->rules[static_cast<std::size_t>(index.row())];
    const bool isPattern = index.column() == PatternColumn;
    switch (role) {
    case Qt::DisplayRole: return isPattern ? ruleText(rule) : sizeText(index.row(), index.column());
    case Qt::EditRole: return toQt(rule.text);
    case Qt::ToolTipRole: return plainToolTip((ruleToolTip(rule) + "\n" + errorOf(index.row())).trimmed());
    case Qt::CheckStateRole:
        return isPattern ? QVariant(rule.enabled ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::FontRole: return isPattern ? QVariant(codeFont()) : QVariant();
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (isPattern ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::ForegroundRole:
        if (!isPattern && !errorOf(index.row()).isEmpty())
            return theme().error;
        return rule.enabled ? QVariant() : theme().muted;
    default: return {};
    }
}

QVariant RuleModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole ? QVariant(section + 1) : QVariant();
    if (role == Qt::DisplayRole)
        return QStringList{tr("Pattern"), tr("NFA"), tr("DFA")}.value(section);
    if (role == Qt::ToolTipRole && section != PatternColumn)
        return tr("The states it takes to search for this rule alone");
    return {};
}

Qt::ItemFlags RuleModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (index.isValid() && index.column() == PatternColumn) {
        const Rule& rule = m_source->rules[static_cast<std::size_t>(index.row())];
        flags |= Qt::ItemIsUserCheckable;
        // An editor would change bytes that are not UTF-8.
        flags.setFlag(Qt::ItemIsEditable, !rule.drawing && toQt(rule.text).toStdString() == rule.text);
    }
    return flags;
}

bool RuleModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || index.column() != PatternColumn)
        return false;
    if (role == Qt::CheckStateRole) {
        setEnabled({index.row()}, value.toInt() == Qt::Checked);
    } else if (role == Qt::EditRole) {
        Source source = *m_source;
        source.rules[static_cast<std::size_t>(index.row())].text = value.toString().toStdString();
        changeTo(std::move(source));
    }
    return role == Qt::CheckStateRole || role == Qt::EditRole;
}

} // namespace automata
