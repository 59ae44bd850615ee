#pragma once

#include "core/algebra/operations.h"
#include "widgets/check/check_pane.h"

class QLabel;

namespace automata {

/// How the subject, A, relates to a second language, B, with the shortest word that only each accepts.
class ComparePane : public CheckPane {
    Q_OBJECT

public:
    explicit ComparePane(QWidget* parent = nullptr);

    void setOperand(const Operand& operand);

signals:
    void stepRequested(const automata::Source& source, const QString& word);

protected:
    void compute() override;

private:
    struct Witness {
        QWidget* box = nullptr;
        QLabel* word = nullptr;
    };

    [[nodiscard]] Witness makeWitness(std::size_t side, const QString& title);
    void present(const Comparison& comparison);
    void step(std::size_t side, const std::shared_ptr<const Source>& source);

    Operand m_operand;
    Comparison m_comparison;
    std::array<Witness, 2> m_witnesses;
};

} // namespace automata
