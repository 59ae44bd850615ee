#pragma once

#include <QScrollArea>

class QVBoxLayout;

namespace automata {

/// A column of widgets that fills the window, and scrolls only when even their least sizes do not fit. So
/// neither large type nor a long message makes the window outgrow the screen.
class ScrollingColumn : public QScrollArea {
public:
    explicit ScrollingColumn(QWidget* parent = nullptr);

    [[nodiscard]] QVBoxLayout* column() const { return m_column; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QVBoxLayout* m_column;
};

} // namespace automata
