#pragma once

#include "core/present/match/match_density.h"

#include <QWidget>

namespace automata {

/// The whole text from left to right, with a bar as tall as the matches there are many, and a mark at the
/// part that is in sight.
class DensityStrip : public QWidget {
    Q_OBJECT

public:
    explicit DensityStrip(QWidget* parent = nullptr);

    /// Null leaves it empty.
    void setDensity(std::shared_ptr<const MatchDensity> density);
    [[nodiscard]] const std::shared_ptr<const MatchDensity>& density() const { return m_density; }
    void setInSight(Offset begin, Offset end);

    QSize sizeHint() const override { return {300, fontMetrics().height() * 3 / 2}; }

signals:
    /// The start of the part that was clicked, or of one with matches close by.
    void placeChosen(automata::Offset offset);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QString caption() const { return tr("Where in the file"); }
    [[nodiscard]] QRectF track() const;
    /// The parts [first, last) that a column of pixels stands for; at least one.
    [[nodiscard]] std::pair<std::size_t, std::size_t> partsAt(double x) const;
    [[nodiscard]] std::uint64_t countAt(double x) const;

    std::shared_ptr<const MatchDensity> m_density;
    Offset m_sightBegin = 0;
    Offset m_sightEnd = 0;
};

} // namespace automata
