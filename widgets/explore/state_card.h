#pragma once

#include "core/view/stage_view.h"
#include "widgets/common/controls.h"

class QScrollArea;

namespace automata {

class MappingView;

/// Explains the selected state, or the stage while none is selected.
class StateCard : public Card {
    Q_OBJECT

public:
    explicit StateCard(QWidget* parent = nullptr);

    /// With a `source`, it offers to show there what the state was made from.
    void present(const Explanation& explanation, Unit unit = Unit::Character,
                 std::optional<Stage> source = {});
    [[nodiscard]] QString text() const;

signals:
    void wordOffered(const std::u32string& word);
    void sourceRequested();

private:
    std::u32string m_word;
    QLabel* m_text;
    MappingView* m_mapping;
    QScrollArea* m_scroll;
    QToolButton* m_try;
    QToolButton* m_source;
};

} // namespace automata
