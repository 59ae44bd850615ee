#pragma once

#include "core/algebra/words.h"
#include "core/document/document.h"
#include "widgets/common/editable_list.h"

namespace automata {

/// The test words with their expected and actual verdicts. A change to the list forgets the actual ones.
class TestWordModel : public EditableListModel {
    Q_OBJECT

public:
    enum Column { WordColumn, ExpectedColumn, ActualColumn, MarkColumn, StepColumn, ColumnCount };

    using EditableListModel::EditableListModel;

    [[nodiscard]] const std::vector<TestWord>& words() const { return *m_words; }
    [[nodiscard]] Unit unit() const { return m_unit; }
    /// Is no edit, and forgets those that were made.
    void setWords(std::vector<TestWord> words);
    void setUnit(Unit unit);
    /// One for each word, or none while they are not known.
    void setVerdicts(std::vector<Verdict> verdicts);

    /// A word that is in the list already keeps its place, and takes the new expectation if there is one.
    void add(const std::vector<TestWord>& words);
    void remove(const std::vector<int>& rows) override;
    /// Accept, reject, none, and round again. All the rows follow the first.
    void cycleExpectation(const std::vector<int>& rows);

    /// Whether a word got its expected verdict; nothing if either is unknown.
    [[nodiscard]] std::optional<bool> isAsExpected(std::size_t row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    using Words = std::shared_ptr<const std::vector<TestWord>>;

    void changeTo(std::vector<TestWord> words);
    void replace(const Words& words);
    [[nodiscard]] QString text(std::size_t row, int column) const;

    Words m_words = std::make_shared<const std::vector<TestWord>>();
    std::vector<Verdict> m_verdicts;
    Unit m_unit = Unit::Character;
};

} // namespace automata
