#pragma once

#include "core/explosion/study.h"

#include <QWidget>

namespace automata {

/// A tab of the Explosion page, which shows one part of a study.
class StudyPane : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    [[nodiscard]] virtual QString title() const = 0;
    /// What the tab shows, in a sentence.
    [[nodiscard]] virtual QString explanation() const = 0;
    [[nodiscard]] virtual Study::Part part() const = 0;
    /// A new study has begun; its findings follow.
    virtual void begin(const std::shared_ptr<const Source>& /*source*/, std::size_t /*n*/) {}
    virtual void present(const Findings& findings) = 0;

signals:
    void partChanged();
    /// By their places in the source.
    void rulesChosen(const std::vector<std::size_t>& rules);
};

} // namespace automata
