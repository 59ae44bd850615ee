#pragma once

#include "widgets/check/check_pane.h"
#include "widgets/check/test_word_model.h"

class QComboBox;
class QLineEdit;

namespace automata {

/// An editable list of words, each run through the subject's NFA.
class TestWordsPane : public CheckPane {
    Q_OBJECT

public:
    explicit TestWordsPane(QWidget* parent = nullptr);
    ~TestWordsPane() override;

    /// Adds Remove, Undo and Redo to a row of controls.
    void addButtonsTo(QBoxLayout& row);
    [[nodiscard]] const std::vector<TestWord>& words() const { return m_model->words(); }
    /// Is no edit.
    void setWords(std::vector<TestWord> words);
    void add(const std::vector<TestWord>& words);

signals:
    void edited();
    void stepRequested(const QString& word);

protected:
    void compute() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void arrange();
    void addTyped();
    void addLines(const QString& text);
    void fitColumns();
    void step(int row);
    void summarize();

    TestWordModel* m_model;
    EditableListView* m_table;
    QLineEdit* m_entry;
    QComboBox* m_expected;
};

} // namespace automata
