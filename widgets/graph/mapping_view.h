#pragma once

#include "core/view/mapping_picture.h"

#include <QWidget>

namespace automata {

/// Draws mappings as arrows from states to states. The way of the initial state is drawn bold, and arrows
/// into the dead state faint. Build its picture with pictureOf().
class MappingView : public QWidget {
    Q_OBJECT

public:
    /// The direction of the arrows: Vertical has the states in rows, and suits a wide, low place.
    explicit MappingView(Qt::Orientation orientation = Qt::Vertical, QWidget* parent = nullptr);

    void setPicture(MappingPicture picture);
    [[nodiscard]] const MappingPicture& picture() const { return m_picture; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Qt::Orientation m_orientation;
    MappingPicture m_picture;
};

} // namespace automata
