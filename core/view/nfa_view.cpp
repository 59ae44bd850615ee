#include "core/view/automaton_parts.h"
#include "core/view/labels.h"
#include "core/view/stage_view.h"

#include <fmt/core.h>

namespace automata {
namespace {

class NfaView final : public StageView {
public:
    NfaView(std::shared_ptr<const Language> language, std::shared_ptr<const Nfa> nfa, NfaKind kind)
        : m_language(std::move(language)), m_nfa(std::move(nfa)), m_kind(kind)
    {
    }

    std::string summary() const override
    {
        return m_kind == NfaKind::Thompson ? "Thompson's construction makes a small automaton for each part "
                                             "of the pattern, and joins them "
                                             "by ε-edges, which read nothing."
                                           : "Glushkov's construction makes one state for each symbol of the "
                                             "pattern, and one to start in. "
                                             "It needs no ε-edges.";
    }

    Diagram diagram(const DiagramOptions& options, const Control& control) const override
    {
        Diagram drawn = diagramOf(graphOf(m_nfa), options, control);
        for (Diagram::Node& node : drawn.nodes) {
            const auto& origin = m_nfa->origins[node.state];
            if (origin && m_language->patterns.size() > 1)
                node.group = raw(origin->pattern);
            else if (const std::string name =
                         origin && isDrawn(*origin) ? originText(*m_language, *origin) : "";
                     !name.empty())
                node.label = name;
        }
        return drawn;
    }

    std::shared_ptr<const Table> table() const override
    {
        return tableOf(m_nfa, {oneColumn("Made for", [language = m_language, nfa = m_nfa](StateId state) {
                           return nfa->origins[state] ? originText(*language, *nfa->origins[state]) : "";
                       })});
    }

    Explanation explain(StateId state, const Control&) const override
    {
        Explanation explanation{fmt::format("State {}", raw(state))};
        auto& lines = explanation.lines;
        if (m_nfa->isIdle(state))
            lines.emplace_back("It stays active all through a search, so that a match can begin anywhere.");
        else if (state == kStart)
            lines.emplace_back("The initial state.");
        if (const auto& origin = m_nfa->origins[state])
            lines.push_back(originLine(*origin));
        if (!m_nfa->epsilons[state].empty())
            lines.push_back(
                fmt::format("Without reading, it goes on to {}.", stateSetLabel(m_nfa->epsilons[state])));
        lines.push_back(acceptanceLine(*m_language, m_nfa->accepts[state]));
        return explanation;
    }

    std::vector<Origin> spans(StateId state) const override
    {
        return originsOf(*m_nfa, std::span(&state, 1));
    }

    std::vector<StateId> madeFrom(StateId state) const override
    {
        const auto& origin = m_nfa->origins[state];
        if (!origin || isDrawn(*origin))
            return {};
        const auto tree = treeView({m_language});
        std::vector<StateId> nodes;
        for (const StateId node : IdRange<StateId>(tree->table()->rows()))
            if (const Origin there = tree->spans(node).front();
                there.pattern == origin->pattern && there.span == origin->span)
                nodes.push_back(node);
        return nodes;
    }

    Trace trace(std::u32string_view word, const Control& control) const override
    {
        return traceOf(*m_nfa, word, control);
    }

private:
    [[nodiscard]] bool isDrawn(const Origin& origin) const
    {
        const Tree& tree = m_language->patterns[origin.pattern].tree;
        return tree.drawing() != nullptr;
    }

    [[nodiscard]] std::string originLine(const Origin& origin) const
    {
        const std::string text = originText(*m_language, origin);
        if (isDrawn(origin))
            return text.empty() ? "It comes from the drawing."
                                : fmt::format("It is {} in the drawing.", text);
        const std::string which =
            m_language->patterns.size() > 1 ? fmt::format(" of pattern {}", raw(origin.pattern)) : "";
        return m_kind == NfaKind::Glushkov ? fmt::format("It is entered by reading “{}”{}.", text, which)
                                           : fmt::format("It was made for “{}”{}.", text, which);
    }

    std::shared_ptr<const Language> m_language;
    std::shared_ptr<const Nfa> m_nfa;
    NfaKind m_kind;
};

} // namespace

std::shared_ptr<const StageView> nfaView(const Analysis& analysis, NfaKind kind)
{
    return std::make_shared<NfaView>(analysis.language,
                                     kind == NfaKind::Glushkov ? analysis.glushkov : analysis.thompson, kind);
}

} // namespace automata
