#pragma once

// Placeholder.

#include "widgets/common/page.h"

namespace automata {

class ExplosionPage : public Page {
    Q_OBJECT

public:
    explicit ExplosionPage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Explosion"); }
    void setSubject(const Subject&) override {}
};

} // namespace automata
