#pragma once

#include "widgets/common/controls.h"

namespace automata {

/// The sentence of a step, in large type. It keeps room for the longest of the lesson, so that none is cut
/// off and none moves the graphs below.
class SentenceLabel : public PlainLabel {
public:
    explicit SentenceLabel(QWidget* parent = nullptr);

    void keepRoomFor(QStringList sentences);

    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override;

private:
    QStringList m_longest;
};

} // namespace automata
