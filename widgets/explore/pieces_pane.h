#pragma once

#include "core/view/cut_word.h"
#include "widgets/common/controls.h"
#include "widgets/common/job.h"

namespace automata {

class MappingView;

/// The mapping of each piece of a cut word, and their composition. Hidden unless the word is cut.
class PiecesPane : public Card {
    Q_OBJECT

public:
    explicit PiecesPane(QWidget* parent = nullptr);

    /// The SFA is null while another stage is shown.
    void present(std::shared_ptr<const Sfa> sfa, const CutWord& word);
    [[nodiscard]] QString sentence() const { return m_sentence->text(); }

private:
    void showComposition(const Composition& composition);
    void fitToType();

    Job m_job{this};
    QLabel* m_sentence;
    MappingView* m_chain;
    QLabel* m_equals;
    MappingView* m_result;
};

} // namespace automata
