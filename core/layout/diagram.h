#pragma once

#include "core/support/control.h"
#include "core/support/ids.h"

#include <functional>
#include <string>

namespace automata {

enum class NodeShape { Circle, Box };
enum class EdgeStyle { Solid, Dashed };
enum class Flow { LeftToRight, TopDown };

/// A graph small enough to draw, without positions. No two nodes have the same state, and both ends of every
/// edge are nodes.
struct Diagram {
    struct Node {
        StateId state{};
        std::string label;
        bool initial = false;
        bool accepting = false;
        bool dead = false;
        /// Some of its edges are not drawn, or were never built.
        bool frontier = false;
        NodeShape shape = NodeShape::Circle;
        /// Nodes of one group share a colour.
        std::optional<std::size_t> group;
        /// An index into `clusters`.
        std::optional<std::size_t> cluster;
        bool operator==(const Node&) const = default;
    };
    struct Edge {
        StateId from{};
        StateId to{};
        std::string label;
        EdgeStyle style = EdgeStyle::Solid;
        bool operator==(const Edge&) const = default;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    /// The titles of the boxes drawn around nodes.
    std::vector<std::string> clusters;
    bool undirected = false;
    /// TopDown also keeps the edges of each node in order, as a tree needs.
    Flow flow = Flow::LeftToRight;
    /// How many states were left out because the whole is too large to draw.
    std::size_t omitted = 0;
    /// The label of the dead state if that is left out on purpose, which `omitted` does not count.
    std::string hiddenDead;
    bool operator==(const Diagram&) const = default;

    /// The index of a state's node, in linear time.
    [[nodiscard]] std::optional<std::size_t> find(StateId state) const;
};

/// An edge of a diagram, by its ends.
using Link = std::pair<StateId, StateId>;

struct DiagramOptions {
    /// Where the neighbourhood lies when the whole is too large.
    StateId focus = kStart;
    bool showDead = false;
    /// The largest graph that is drawn whole, and the size of a neighbourhood.
    std::size_t maxNodes = 160;
    std::size_t maxEdges = 500;
    std::size_t neighbours = 18;
};

/// A graph of any size, described on demand.
struct GraphSource {
    std::size_t states = 0;
    std::optional<StateId> dead;
    std::function<Diagram::Node(StateId)> node;
    /// Appends a state's successors, in any order and with repeats; kNoState marks one that was not built.
    std::function<void(StateId, std::vector<StateId>&)> successors;
    /// The edges from a state to one of its successors, labels merged. Only asked for what is drawn.
    std::function<std::vector<Diagram::Edge>(StateId, StateId)> edges;
};

/// The whole graph if it is small, else the neighbourhood of the focus. Throws Halted when cancelled.
[[nodiscard]] Diagram diagramOf(const GraphSource& graph, const DiagramOptions& options = {},
                                const Control& control = {});

} // namespace automata
