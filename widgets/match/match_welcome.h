#pragma once

#include "widgets/common/controls.h"

namespace automata {

/// What the Match page shows until it has an input.
class MatchWelcome : public Card {
    Q_OBJECT

public:
    explicit MatchWelcome(QWidget* parent = nullptr);

signals:
    void openRequested();
    void typingRequested();
    void generateRequested();
};

} // namespace automata
