#pragma once

#include "core/view/cut_word.h"

#include <QWidget>

namespace automata {

/// A word's symbols in a row of cells, those read so far tinted. A click on a cell reads up to it, and a
/// click between two cells cuts or joins there. Of a long word it shows the part around the position.
class WordTape : public QWidget {
    Q_OBJECT

public:
    explicit WordTape(QWidget* parent = nullptr);

    void present(const CutWord& word, Unit unit, std::size_t position);
    void setCuttable(bool cuttable);
    /// The middle of the gap after this many symbols.
    [[nodiscard]] QPoint gapAt(std::size_t symbols) const;

    QSize sizeHint() const override;

signals:
    void positionChosen(std::size_t position);
    void cutToggled(std::size_t position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] int pitch() const;
    [[nodiscard]] std::size_t cellsShown() const;
    [[nodiscard]] std::size_t firstShown() const;
    [[nodiscard]] std::optional<std::size_t> gapNear(int x) const;

    CutWord m_word;
    Unit m_unit = Unit::Character;
    std::size_t m_position = 0;
    bool m_cuttable = false;
};

} // namespace automata
