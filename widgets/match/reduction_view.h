#pragma once

#include "core/present/match/reduction_tree.h"

#include <QAbstractScrollArea>

namespace automata {

/// The chunks in a row, and under them the joins of the reduction. Chunks keep a readable width and scroll
/// sideways, while each join stays in sight as long as one of its chunks does. Arrow keys move in the tree.
class ReductionView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit ReductionView(QWidget* parent = nullptr);

    /// Shows what had been done by `moment`; the true routes only from the last join on.
    void setTree(std::shared_ptr<const ReductionTree> tree, double moment);
    [[nodiscard]] const ReductionTree& tree() const { return *m_tree; }
    /// Scrolls to the node, without a signal.
    void select(std::optional<std::size_t> node);
    /// In the viewport.
    [[nodiscard]] QRectF boxOf(std::size_t node) const;
    QSize minimumSizeHint() const override { return {300, 5 * fontMetrics().height() + 8}; }

signals:
    void nodeChosen(std::size_t node);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void arrange();
    [[nodiscard]] double inPixels(double lines) const { return lines * fontMetrics().height(); }
    [[nodiscard]] std::optional<std::size_t> nodeAt(QPointF place) const;
    [[nodiscard]] QString storyText(std::size_t node) const;
    [[nodiscard]] bool isDone(std::size_t node) const;
    [[nodiscard]] bool isInSight(std::size_t node) const;
    void paintLinks(QPainter& painter, std::size_t node) const;
    void paintNode(QPainter& painter, std::size_t node) const;
    [[nodiscard]] std::optional<std::size_t> neighbour(std::size_t node, int key) const;

    std::shared_ptr<const ReductionTree> m_tree = std::make_shared<ReductionTree>();
    double m_moment = 0;
    std::optional<std::size_t> m_selected;
    double m_leafWidth = 1;
    double m_leafHeight = 1;
    double m_levelHeight = 1;
};

} // namespace automata
