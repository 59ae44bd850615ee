#pragma once

#include "core/drawing/review.h"
#include "widgets/common/controls.h"
#include "widgets/common/job.h"

class QCheckBox;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace automata {

class DrawingCanvas;

/// Says what kind of automaton the drawing is and what is amiss in it, tries a word, and marks both on the
/// canvas.
class ReviewPanel : public Card {
    Q_OBJECT

public:
    /// The canvas must outlive the panel's use.
    explicit ReviewPanel(DrawingCanvas* canvas, QWidget* parent = nullptr);

    void setAlphabet(std::optional<SymbolSet> alphabet);
    /// For another drawing altogether: forgets the word, and looks again.
    void restart();
    [[nodiscard]] const Review& current() const { return m_outcome.review; }

private:
    struct Outcome {
        std::shared_ptr<const Drawing> drawing;
        Review review;
        /// Where the word leads.
        std::set<StateId> reached;
    };

    void refresh();
    void present(Outcome outcome);
    void presentWord();
    void mark();

    Job m_job{this};
    DrawingCanvas* m_canvas;
    std::optional<SymbolSet> m_alphabet;
    Outcome m_outcome;

    QLabel* m_kind;
    QListWidget* m_list;
    QCheckBox* m_tagged;
    QPushButton* m_complete;
    QPushButton* m_prune;
    QLineEdit* m_word;
    QLabel* m_verdict;
};

} // namespace automata
