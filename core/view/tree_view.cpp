#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"
#include "core/view/stage_view.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <tuple>

namespace automata {
namespace {

std::string repeatLabel(const Node& node)
{
    const std::string lazy = node.greedy ? "" : "?";
    if (node.max == kUnbounded)
        return (node.min == 0 ? "*" : node.min == 1 ? "+" : fmt::format("{{{},}}", node.min)) + lazy;
    if (node.min == node.max)
        return fmt::format("{{{}}}", node.min);
    return (node.min == 0 && node.max == 1 ? "?" : fmt::format("{{{},{}}}", node.min, node.max)) + lazy;
}

std::string treeLabel(const Node& node, Unit unit)
{
    constexpr std::array kAssertions{"\\A", "\\z", "\\Z", "^", "$", "\\b", "\\B"};
    switch (node.kind) {
    case Node::Kind::Empty: return std::string(kEpsilonLabel);
    case Node::Kind::Symbols: return setLabel(node.symbols, SymbolSet::all(unit), unit);
    case Node::Kind::Assert: return kAssertions.at(static_cast<std::size_t>(node.assertion));
    case Node::Kind::Concat: return "•";
    case Node::Kind::Union: return "∪";
    case Node::Kind::Repeat: return repeatLabel(node);
    case Node::Kind::Automaton: break;
    }
    return translated("automaton");
}

std::string kindTitle(const Node& node)
{
    constexpr std::array kTitles{translatable("empty word"), translatable("symbol"),
                                 translatable("assertion"),  translatable("concatenation"),
                                 translatable("union"),      translatable("repeat"),
                                 translatable("automaton")};
    return translated(kTitles.at(static_cast<std::size_t>(node.kind)));
}

std::string meaningOf(const Node& node)
{
    constexpr std::array kAssertionMeanings{
        translatable("Reads nothing, and holds at the start of the text."),
        translatable("Reads nothing, and holds at the end of the text."),
        translatable("Reads nothing, and holds at the end of the text, or before its final line feed."),
        translatable("Reads nothing, and holds at the start of a line."),
        translatable("Reads nothing, and holds at the end of a line."),
        translatable("Reads nothing, and holds at the edge of a word."),
        translatable("Reads nothing, and holds anywhere but at the edge of a word.")};
    switch (node.kind) {
    case Node::Kind::Empty: return translated("Matches the empty word.");
    case Node::Kind::Symbols:
        return node.symbols.size() <= 1
                   ? node.symbols.empty() ? translated("Matches nothing.")
                                          : translated("Matches this symbol.")
                   : phrase("Matches any one of {}.", counted(node.symbols.size(), "symbol"));
    case Node::Kind::Assert:
        return translated(kAssertionMeanings.at(static_cast<std::size_t>(node.assertion)));
    case Node::Kind::Concat:
        return phrase("Matches its {}, one after another.", counted(node.children.size(), "part"));
    case Node::Kind::Union:
        return phrase("Matches any one of its {}.", counted(node.children.size(), "part"));
    case Node::Kind::Repeat:
        return node.max == kUnbounded ? phrase("Matches its part {} or more times.", node.min)
               : node.min == node.max ? phrase("Matches its part {}.", counted(node.min, "time"))
                                      : phrase("Matches its part {} to {} times.", node.min, node.max);
    case Node::Kind::Automaton: break;
    }
    return phrase("An automaton of {}, which has no syntax. The Thompson NFA shows it as it was drawn.",
                  counted(node.drawing->states.size(), "state"));
}

/// The nodes of all trees, numbered in the order of reading, so that 0 is the first root.
class Forest {
public:
    explicit Forest(std::shared_ptr<const Language> language) : m_language(std::move(language))
    {
        for (const PatternId pattern : m_language->patterns.ids())
            visit(pattern, m_language->patterns[pattern].tree.root);
    }

    [[nodiscard]] const Language& language() const { return *m_language; }
    [[nodiscard]] std::size_t size() const { return m_places.size(); }
    [[nodiscard]] const Node& node(StateId id) const { return treeOf(id).nodes[m_places[id].node]; }
    [[nodiscard]] Origin origin(StateId id) const { return {m_places[id].pattern, node(id).span}; }
    [[nodiscard]] std::string label(StateId id) const { return treeLabel(node(id), treeOf(id).unit); }
    void addChildren(StateId id, std::vector<StateId>& found, std::size_t most = kUnbounded) const
    {
        for (auto child = static_cast<StateId>(raw(id) + 1); child < m_places[id].end && most-- > 0;
             child = m_places[child].end)
            found.push_back(child);
    }

private:
    struct Place {
        PatternId pattern{};
        NodeId node{};
        /// The number after the last of its descendants.
        StateId end{};
    };

    [[nodiscard]] const Tree& treeOf(StateId id) const
    {
        return m_language->patterns[m_places[id].pattern].tree;
    }
    void visit(PatternId pattern, NodeId node)
    {
        const StateId id = m_places.add({pattern, node});
        for (const NodeId child : m_language->patterns[pattern].tree.nodes[node].children)
            visit(pattern, child);
        m_places[id].end = static_cast<StateId>(m_places.size());
    }

    std::shared_ptr<const Language> m_language;
    IdVector<StateId, Place> m_places;
};

class TreeView final : public StageView {
public:
    explicit TreeView(const Analysis& analysis)
        : m_forest(std::make_shared<const Forest>(analysis.language)), m_nfa(analysis.glushkov),
          m_goal(analysis.options.goal())
    {
    }

    std::string summary() const override
    {
        return translated("How the pattern was read. Boxes are symbols; • joins its parts in order, ∪ "
                          "chooses one of them, and * + ? {n,m} repeat.");
    }

    Diagram diagram(const DiagramOptions& options, const Control& control) const override
    {
        GraphSource graph{m_forest->size()};
        graph.node = [this](StateId id) {
            return Diagram::Node{.label = m_forest->label(id),
                                 .shape = m_forest->node(id).children.empty() ? NodeShape::Box
                                                                              : NodeShape::Circle};
        };
        graph.successors = [this](StateId id, std::vector<StateId>& found) {
            m_forest->addChildren(id, found);
        };
        graph.edges = [](StateId from, StateId to) { return std::vector<Diagram::Edge>{{from, to}}; };
        DiagramOptions narrow = options;
        narrow.maxNodes = std::min<std::size_t>(options.maxNodes, 80);
        Diagram drawn = diagramOf(graph, narrow, control);
        drawn.flow = Flow::TopDown;
        drawn.undirected = true;
        return drawn;
    }

    std::shared_ptr<const Table> table() const override
    {
        const auto parts = [forest = m_forest](StateId id) {
            constexpr std::size_t kMost = 6;
            std::vector<StateId> children;
            forest->addChildren(id, children, kMost);
            std::string text;
            for (const StateId child : children)
                text += (text.empty() ? "" : ", ") + std::to_string(raw(child));
            return forest->node(id).children.size() > kMost ? text + ", …" : text;
        };
        return stateTable(m_forest->size(), [](StateId id) { return std::to_string(raw(id)); },
                          {oneColumn(translated("Kind"),
                                     [forest = m_forest](StateId id) { return kindTitle(forest->node(id)); }),
                           oneColumn(translated("Text"),
                                     [forest = m_forest](StateId id) { return textOfNode(*forest, id); }),
                           oneColumn(translated("Parts"), parts)});
    }

    Explanation explain(StateId id, const Control&) const override
    {
        const Node& node = m_forest->node(id);
        return {phrase("Node {}: {} {}", raw(id), kindTitle(node), textOfNode(*m_forest, id)),
                {meaningOf(node)}};
    }

    std::vector<Origin> spans(StateId id) const override { return {m_forest->origin(id)}; }

    /// The leaves that can have read the last symbol are the active states of the Glushkov NFA.
    Trace trace(std::u32string_view word, const Control& control) const override
    {
        const auto nfa = m_nfa ? m_nfa
                               : std::make_shared<const Nfa>(
                                     buildNfa(m_forest->language(), NfaKind::Glushkov, m_goal, control));
        const auto key = [](const Origin& origin) {
            return std::tuple(origin.pattern, origin.span.begin, origin.span.end);
        };
        std::map<decltype(key({})), StateId> leaves;
        for (const StateId id : IdRange<StateId>(m_forest->size())) {
            control.check();
            if (m_forest->node(id).kind == Node::Kind::Symbols)
                leaves.emplace(key(m_forest->origin(id)), id);
        }
        Trace trace = traceOf(*nfa, word, control);
        for (std::size_t i = 0; i < trace.steps.size(); ++i) {
            Trace::Step step;
            for (const Origin& origin : originsOf(*nfa, trace.steps[i].active))
                if (const auto leaf = leaves.find(key(origin)); leaf != leaves.end())
                    step.active.push_back(leaf->second);
            step.note = i == 0
                            ? translated("Nothing has been read.")
                            : phrase("{} can be read by {}.", symbolLabel(word[i - 1], nfa->alphabet->unit()),
                                     counted(step.active.size(), "leaf", "leaves"));
            trace.steps[i] = std::move(step);
        }
        return trace;
    }

private:
    static std::string textOfNode(const Forest& forest, StateId id)
    {
        return forest.node(id).drawing ? "" : originText(forest.language(), forest.origin(id));
    }

    std::shared_ptr<const Forest> m_forest;
    std::shared_ptr<const Nfa> m_nfa;
    Goal m_goal;
};

} // namespace

std::shared_ptr<const StageView> treeView(const Analysis& analysis)
{
    return std::make_shared<TreeView>(analysis);
}

} // namespace automata
