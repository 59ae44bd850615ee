#pragma once

#include <QTextBrowser>

namespace automata {

/// A window with the manual's page on syntax, which the program embeds.
class SyntaxReference : public QTextBrowser {
    Q_OBJECT

public:
    explicit SyntaxReference(QWidget* parent = nullptr);

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace automata
