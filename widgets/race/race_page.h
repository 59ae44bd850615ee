#pragma once

// Placeholder.

#include "widgets/common/page.h"

namespace automata {

class RacePage : public Page {
    Q_OBJECT

public:
    explicit RacePage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Race"); }
    void setSubject(const Subject&) override {}
};

} // namespace automata
