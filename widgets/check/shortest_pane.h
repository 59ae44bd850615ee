#pragma once

#include "core/document/document.h"
#include "widgets/check/check_pane.h"

class QListWidget;

namespace automata {

/// The shortest words that the subject accepts and rejects.
class ShortestPane : public CheckPane {
    Q_OBJECT

public:
    explicit ShortestPane(QWidget* parent = nullptr);

signals:
    /// With its present verdict as the expected one.
    void wordChosen(const automata::TestWord& word);

protected:
    void compute() override;

private:
    void fill(Expectation side, const std::vector<std::u32string>& words, Unit unit);
    void showNote(const QString& note);

    /// In the order of Expectation.
    std::array<QListWidget*, 2> m_lists;
};

} // namespace automata
