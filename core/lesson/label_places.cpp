#include "core/lesson/label_places.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace automata {
namespace {

constexpr std::size_t kMostSpreadLabels = 1000;
constexpr int kSpreadRounds = 3;
/// A label is tried at this many places on each side of its edge's middle.
constexpr int kPlacesEachWay = 8;
/// What a place costs: text on text cannot be read, while a line through text only hinders.
constexpr double kCostOfCovering = 40;
constexpr double kCostOfCrossing = 3;
constexpr double kCostOfLeavingTheMiddle = 4;

/// The point that lies a share of the way along a route, counting each of its curves alike.
Point pointAlong(const std::vector<Point>& curve, double share)
{
    const std::size_t pieces = curve.size() / 3;
    const double way = share * static_cast<double>(pieces);
    const std::size_t piece = std::min(static_cast<std::size_t>(way), pieces - 1);
    const double t = way - static_cast<double>(piece);
    const double s = 1 - t;
    const auto mix = [&](double Point::* axis) {
        const Point* p = &curve[3 * piece];
        return s * s * s * p[0].*axis + 3 * s * t * (s * p[1].*axis + t * p[2].*axis) +
               t * t * t * p[3].*axis;
    };
    return {mix(&Point::x), mix(&Point::y)};
}

/// The box moved beside a route, just clear of it. `side` is 1 or -1.
Box boxBeside(Box box, const std::vector<Point>& curve, double share, double side)
{
    const Point on = pointAlong(curve, share);
    const Point ahead = pointAlong(curve, share + 0.01);
    const double angle = std::atan2(ahead.y - on.y, ahead.x - on.x);
    const Point normal{side * std::sin(angle), -side * std::cos(angle)};
    const double distance = 1 + (std::abs(normal.x) * box.width + std::abs(normal.y) * box.height) / 2;
    box.centre = {on.x + distance * normal.x, on.y + distance * normal.y};
    return box;
}

/// Whether a straight line meets a box: no axis of either separates them.
bool lineMeetsBox(Point from, Point to, const Box& box)
{
    const Point half{(to.x - from.x) / 2, (to.y - from.y) / 2};
    const Point apart{from.x + half.x - box.centre.x, from.y + half.y - box.centre.y};
    return std::abs(apart.x) < std::abs(half.x) + box.width / 2 &&
           std::abs(apart.y) < std::abs(half.y) + box.height / 2 &&
           std::abs(half.x * apart.y - half.y * apart.x) <
               (std::abs(half.y) * box.width + std::abs(half.x) * box.height) / 2;
}

class LabelSpreader {
public:
    LabelSpreader(std::vector<EdgeLabel>& labels, const Layout& layout, std::span<const Lifetime> states)
        : m_labels(labels), m_layout(layout), m_states(states)
    {
        constexpr int kLinesPerRoute = 8;
        for (const Layout::Route& route : layout.edges) {
            std::vector<Point>& corners = m_lines.emplace_back();
            for (int i = 0; i <= kLinesPerRoute; ++i)
                corners.push_back(pointAlong(route.curve, static_cast<double>(i) / kLinesPerRoute));
        }
    }

    /// Moves a label to its cheapest place, given where the others are.
    void place(EdgeLabel& label)
    {
        meetCompanyOf(label);
        double least = std::numeric_limits<double>::max();
        for (int step = 0; step <= 2 * kPlacesEachWay; ++step) {
            const int places = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
            const double offCentre = 0.4 * places / kPlacesEachWay;
            for (const double side : {1.0, -1.0}) {
                const Box box = boxBeside(label.box, m_layout.edges[label.edge].curve, 0.5 + offCentre, side);
                if (const double cost = costOf(box, kCostOfLeavingTheMiddle * std::abs(offCentre), least);
                    cost < least) {
                    least = cost;
                    label.box = box;
                }
            }
        }
    }

private:
    void meetCompanyOf(const EdgeLabel& label)
    {
        m_boxes.clear();
        m_edges = {label.edge};
        for (std::size_t i = 0; i < m_states.size(); ++i)
            if (m_states[i].meets(label.shown))
                m_boxes.push_back(m_layout.nodes[i]);
        for (const EdgeLabel& other : m_labels) {
            if (other.edge == label.edge || !other.shown.meets(label.shown))
                continue;
            m_boxes.push_back(other.box);
            if (std::ranges::find(m_edges, other.edge) == m_edges.end())
                m_edges.push_back(other.edge);
        }
    }

    /// Adds to `cost`, and gives up once that reaches `bound`.
    [[nodiscard]] double costOf(const Box& box, double cost, double bound) const
    {
        const double area = box.width * box.height;
        if (overlapOf(box, m_layout.bounds) < area - 1)
            cost += 2 * kCostOfCovering;
        for (std::size_t i = 0; i < m_boxes.size() && cost < bound; ++i)
            if (const double covered = overlapOf(box, m_boxes[i]); covered > 0)
                cost += kCostOfCovering * (1 + covered / area);
        for (std::size_t i = 0; i < m_edges.size() && cost < bound; ++i)
            if (const std::vector<Point>&corners = m_lines[m_edges[i]];
                std::ranges::adjacent_find(corners, [&](Point from, Point to) {
                    return lineMeetsBox(from, to, box);
                }) != corners.end())
                cost += kCostOfCrossing;
        return cost;
    }

    std::vector<EdgeLabel>& m_labels;
    const Layout& m_layout;
    std::span<const Lifetime> m_states;
    /// Each route as the corners of a few straight lines.
    std::vector<std::vector<Point>> m_lines;
    /// What is shown together with the label that is being placed.
    std::vector<Box> m_boxes;
    std::vector<std::size_t> m_edges;
};

} // namespace

void spreadLabels(std::vector<EdgeLabel>& labels, const Layout& layout, std::span<const Lifetime> states,
                  const Control& control)
{
    if (labels.size() > kMostSpreadLabels)
        return;
    LabelSpreader spreader(labels, layout, states);
    for (int round = 0; round < kSpreadRounds; ++round)
        for (EdgeLabel& label : labels) {
            control.check();
            spreader.place(label);
        }
}

double overlapOf(const Box& left, const Box& right)
{
    const auto shared = [](double apart, double one, double other) {
        return std::clamp((one + other) / 2 - std::abs(apart), 0.0, std::min(one, other));
    };
    return shared(left.centre.x - right.centre.x, left.width, right.width) *
           shared(left.centre.y - right.centre.y, left.height, right.height);
}

} // namespace automata
