#pragma once

#include "core/view/cut_word.h"
#include "core/view/stage_view.h"
#include "widgets/common/controls.h"
#include "widgets/common/job.h"

class QLineEdit;

namespace automata {

class WordTape;

/// A test word, traced through a stage and stepped forward and back. A new word starts fully read.
class WordBar : public Card {
    Q_OBJECT

public:
    static constexpr std::size_t kMostSymbols = 2000;

    explicit WordBar(QWidget* parent = nullptr);

    /// Null while there is no stage to trace.
    void setView(std::shared_ptr<const StageView> view, Unit unit, Budget budget);
    void setCuttable(bool cuttable);
    void setText(const QString& text);
    void setWord(const std::u32string& symbols);
    void moveTo(std::size_t position);
    void stepBy(int steps);
    void startTyping();

    [[nodiscard]] QString text() const;
    [[nodiscard]] const CutWord& word() const { return m_word; }
    [[nodiscard]] std::size_t position() const { return m_position; }
    /// Nothing until the word has been traced.
    [[nodiscard]] std::optional<WordVerdict> verdict() const;

signals:
    void wordChanged();
    /// `moved` is false when the step only came anew because the stage did.
    void stepped(const automata::Trace::Step& step, bool moved);

private:
    void readWord();
    void retrace();
    void showStep(bool moved);

    Job m_job{this};
    std::shared_ptr<const StageView> m_view;
    Unit m_unit = Unit::Character;
    CutWord m_word;
    std::size_t m_position = 0;
    std::shared_ptr<const Trace> m_trace;
    bool m_moved = false;

    QLineEdit* m_edit;
    WordTape* m_tape;
    QLabel* m_note;
    QLabel* m_verdict;
    std::array<QToolButton*, 4> m_buttons;
};

} // namespace automata
