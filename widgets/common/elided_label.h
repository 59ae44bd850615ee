#pragma once

#include "widgets/common/controls.h"

namespace automata {

/// One line that takes whatever width it is given and ends in an ellipsis if that is too little, so a change
/// of its text moves nothing. Its tooltip is the whole text.
class ElidedLabel : public PlainLabel {
public:
    explicit ElidedLabel(Look look = Look::Normal, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace automata
