#pragma once

#include "core/present/match/reduction_tree.h"

#include <QAbstractScrollArea>

namespace automata {

/// A row for each thread: the states it found, its chunks along the time axis, and its bytes and speed.
class ThreadLanes : public QAbstractScrollArea {
    Q_OBJECT

public:
    struct Frame {
        QString buildTitle;
        QString scanTitle;
        std::vector<std::uint64_t> states;
        std::vector<ThreadWork> work;
        std::shared_ptr<const ReductionTree> tree = std::make_shared<ReductionTree>();
        /// Nothing later than this is drawn.
        double moment = 0;
        /// The time at the right edge.
        double span = 0;
        /// Without it, speeds are left out.
        bool isTimed = true;
    };

    explicit ThreadLanes(QWidget* parent = nullptr);

    void setFrame(Frame frame);
    [[nodiscard]] const Frame& frame() const { return m_frame; }
    void select(std::optional<std::size_t> node);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    void chunkChosen(std::size_t chunk);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Where the parts of a row begin.
    struct Stops {
        int build = 0;
        int scan = 0;
        int figures = 0;
    };

    [[nodiscard]] Stops stops() const;
    [[nodiscard]] int laneCount() const;
    [[nodiscard]] int laneHeight() const;
    [[nodiscard]] int headerHeight() const { return fontMetrics().height() + 4; }
    [[nodiscard]] QRect laneRect(int thread) const;
    [[nodiscard]] QRectF barOf(const ReductionTree::Node& chunk, const Stops& at) const;
    [[nodiscard]] QRectF barOf(int thread, double started, std::optional<double> finished,
                               const Stops& at) const;
    [[nodiscard]] QRectF secondBarOf(const ReductionTree::Node& chunk, const Stops& at) const;
    [[nodiscard]] QString figuresOf(std::size_t thread) const;
    void describe();
    void paintLane(QPainter& painter, int thread, const Stops& at) const;
    void paintChunks(QPainter& painter, const Stops& at) const;
    void updateRange();

    Frame m_frame;
    std::optional<std::size_t> m_selected;
};

} // namespace automata
