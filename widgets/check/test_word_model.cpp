#include "widgets/check/test_word_model.h"

#include "core/check/word_list.h"
#include "core/view/labels.h"
#include "widgets/common/controls.h"
#include "widgets/common/theme.h"

#include <unordered_map>

namespace automata {

void TestWordModel::setWords(std::vector<TestWord> words)
{
    forgetEdits();
    replace(std::make_shared<const std::vector<TestWord>>(std::move(words)));
}

void TestWordModel::changeTo(std::vector<TestWord> words)
{
    if (words == *m_words)
        return;
    const Words after = std::make_shared<const std::vector<TestWord>>(std::move(words));
    commit([this, after] { replace(after); }, [this, before = m_words] { replace(before); });
}

void TestWordModel::replace(const Words& words)
{
    replaceRows(words->size(), [&] {
        m_words = words;
        m_verdicts.clear();
    });
}

void TestWordModel::setUnit(Unit unit)
{
    m_unit = unit;
    setVerdicts({});
}

void TestWordModel::setVerdicts(std::vector<Verdict> verdicts)
{
    m_verdicts = std::move(verdicts);
    if (!words().empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

void TestWordModel::add(const std::vector<TestWord>& words)
{
    std::vector<TestWord> all = *m_words;
    std::unordered_map<std::string, std::size_t> places;
    for (std::size_t i = 0; i < all.size(); ++i)
        places.emplace(all[i].word, i);
    for (const TestWord& test : words) {
        if (const auto [place, isNew] = places.emplace(test.word, all.size()); isNew)
            all.push_back(test);
        else if (test.expected)
            all[place->second].expected = test.expected;
    }
    changeTo(std::move(all));
}

void TestWordModel::remove(const std::vector<int>& rows)
{
    changeTo(without(words(), rows));
}

void TestWordModel::cycleExpectation(const std::vector<int>& rows)
{
    std::optional<Expectation> next;
    if (const auto& now = words().at(rows.front()).expected; now != Expectation::Reject)
        next = now ? Expectation::Reject : Expectation::Accept;
    std::vector<TestWord> all = words();
    for (const int row : rows)
        all.at(row).expected = next;
    changeTo(std::move(all));
}

std::optional<bool> TestWordModel::isAsExpected(std::size_t row) const
{
    if (row >= m_verdicts.size() || !words()[row].expected)
        return std::nullopt;
    return (words()[row].expected == Expectation::Accept) == (m_verdicts[row] == Verdict::Accepted);
}

int TestWordModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(words().size());
}

int TestWordModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString TestWordModel::text(std::size_t row, int column) const
{
    const TestWord& test = words()[row];
    switch (column) {
    case WordColumn: return toQt(wordLabel(symbolsOf(test.word, m_unit), m_unit));
    case ExpectedColumn:
        if (!test.expected)
            return "—";
        return test.expected == Expectation::Accept ? tr("accept") : tr("reject");
    case ActualColumn:
        if (row >= m_verdicts.size())
            return "…";
        return m_verdicts[row] == Verdict::Accepted ? tr("accepted") : tr("rejected");
    case MarkColumn:
        if (const auto right = isAsExpected(row))
            return *right ? "✓" : "✕";
        return {};
    default: return tr("Step ▸");
    }
}

QVariant TestWordModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const auto row = static_cast<std::size_t>(index.row());
    const int column = index.column();
    const auto right = isAsExpected(row);
    switch (role) {
    case Qt::DisplayRole: return text(row, column);
    case Qt::EditRole: return toQt(typedTestWord(words()[row].word, m_unit));
    case Qt::FontRole: return column == WordColumn ? codeFont() : QVariant();
    case Qt::TextAlignmentRole: return column == WordColumn ? QVariant() : static_cast<int>(Qt::AlignCenter);
    case Qt::BackgroundRole: return right == false ? theme().errorSoft : QVariant();
    case Qt::ForegroundRole:
        if (column == MarkColumn)
            return right == false ? theme().error : theme().success;
        return column == StepColumn || column == ExpectedColumn ? theme().accent : QVariant();
    case Qt::AccessibleTextRole:
        if (column == MarkColumn && right)
            return *right ? tr("As expected") : tr("Not as expected");
        return text(row, column);
    case Qt::ToolTipRole: return headerData(column, Qt::Horizontal, role);
    default: return {};
    }
}

QVariant TestWordModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::DisplayRole)
        return QStringList{tr("Word"), tr("Expected"), tr("Actual")}.value(section);
    if (role == Qt::ToolTipRole)
        return QStringList{tr("Double-click or press F2 to edit; ε is the empty word"),
                           tr("Click or press Space to change"), tr("What the automaton does with the word"),
                           tr("✓ as expected, ✕ not as expected"),
                           tr("Click or press Enter to step through the word")}
            .value(section);
    return {};
}

Qt::ItemFlags TestWordModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == WordColumn);
}

bool TestWordModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (index.column() != WordColumn || role != Qt::EditRole)
        return false;
    if (value != data(index, role)) {
        std::vector<TestWord> all = words();
        all.at(index.row()).word = readTestWord(value.toString().toStdString(), m_unit);
        changeTo(std::move(all));
    }
    return true;
}

} // namespace automata
