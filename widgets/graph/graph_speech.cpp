#include "widgets/graph/graph_speech.h"

#include "widgets/common/strings.h"

#include <QStringList>

namespace automata {

QString GraphSpeech::of(const Diagram& diagram, std::optional<StateId> selected)
{
    constexpr int kMostSentences = 12;
    const auto index = selected ? diagram.find(*selected) : std::nullopt;
    if (!index)
        return tr("States drawn: %1. Edges: %2.").arg(diagram.nodes.size()).arg(diagram.edges.size());
    const Diagram::Node& node = diagram.nodes[*index];
    QStringList sentences{tr("%1 is selected.").arg(toQt(node.label))};
    if (node.initial)
        sentences << tr("It is initial.");
    if (node.accepting)
        sentences << tr("It is accepting.");
    if (node.dead)
        sentences << tr("It is dead.");
    for (const Diagram::Edge& edge : diagram.edges) {
        if (edge.from != node.state && !(diagram.undirected && edge.to == node.state))
            continue;
        if (sentences.size() == kMostSentences) {
            sentences << tr("It has more edges.");
            break;
        }
        sentences << of(diagram, edge);
    }
    return sentences.join(' ');
}

QString GraphSpeech::of(const Diagram& diagram, const Diagram::Edge& edge)
{
    const QString from = toQt(diagram.nodes[*diagram.find(edge.from)].label);
    const QString to = toQt(diagram.nodes[*diagram.find(edge.to)].label);
    return edge.label.empty() ? tr("%1 is joined to %2.").arg(from, to)
                              : tr("From %1 on %2 to %3.").arg(from, toQt(edge.label), to);
}

} // namespace automata
