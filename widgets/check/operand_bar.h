#pragma once

#include "widgets/check/check_pane.h"
#include "widgets/common/controls.h"

namespace automata {

class PatternEdit;

/// Where the second language, B, is typed or opened. It is read over the subject's alphabet.
class OperandBar : public CheckPane {
    Q_OBJECT

public:
    explicit OperandBar(QWidget* parent = nullptr);

    void setSubject(const Subject& subject) override;
    [[nodiscard]] std::string pattern() const;
    [[nodiscard]] Notation notation() const { return m_notation->value(); }
    /// Is no edit.
    void setPattern(const std::string& pattern, Notation notation);
    /// The file stands in for the typed pattern until it is closed.
    void openFile(const QString& path);

signals:
    void edited();
    void operandChanged(const automata::Operand& operand);

protected:
    void compute() override;

private:
    void chooseFile();
    void showLoaded(const Operand& operand);
    void showError(const Failure& failure);

    PatternEdit* m_edit;
    PlainLabel* m_fileName;
    EnumBox<Notation>* m_notation;
    QToolButton* m_close;
    QString m_file;
};

} // namespace automata
