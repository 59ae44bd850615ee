#pragma once

#include "core/view/csdfa_views.h"
#include "core/view/row_picture.h"

#include <QWidget>

namespace automata {

/// A row and its bitmaps side by side, each as 16 lines of 16 bytes. A tooltip reads out a byte.
class ByteGrids : public QWidget {
    Q_OBJECT

public:
    explicit ByteGrids(QWidget* parent = nullptr);

    void setPicture(RowPicture picture);
    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] int largestCell() const;
    /// Grid 0 is the row; the maps follow.
    [[nodiscard]] QRect cellAt(std::size_t grid, std::size_t byte) const;
    [[nodiscard]] QString describe(std::uint8_t byte) const;

    RowPicture m_picture;
};

} // namespace automata
