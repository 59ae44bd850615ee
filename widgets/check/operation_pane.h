#pragma once

#include "core/check/combination.h"
#include "widgets/check/check_pane.h"

class QComboBox;
class QLineEdit;
class QPushButton;

namespace automata {

class GraphView;

/// An operation on the subject, A, and a second language, B, shown as a minimal DFA and as a pattern.
class OperationPane : public CheckPane {
    Q_OBJECT

public:
    explicit OperationPane(QWidget* parent = nullptr);

    void setOperand(const Operand& operand);

signals:
    void sourceRequested(const automata::Source& source);

protected:
    void compute() override;

private:
    void present(Combination result, Operation operation);
    [[nodiscard]] QString alphabetSentence() const;

    Operand m_operand;
    std::optional<Rule> m_result;
    QComboBox* m_operation;
    QPushButton* m_use;
    GraphView* m_graph;
    QLineEdit* m_pattern;
};

} // namespace automata
