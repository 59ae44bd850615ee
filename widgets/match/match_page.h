#pragma once

// Placeholder.

#include "widgets/common/page.h"

namespace automata {

class MatchPage : public Page {
    Q_OBJECT

public:
    explicit MatchPage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Match"); }
    void setSubject(const Subject&) override {}
    [[nodiscard]] bool takesInputs() const override { return true; }
};

} // namespace automata
