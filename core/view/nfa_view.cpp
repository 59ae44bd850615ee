#include "core/support/translation.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"
#include "core/view/stage_view.h"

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
        return m_kind == NfaKind::Thompson
                   ? translated("Thompson's construction makes a small automaton for each part of the "
                                "pattern, and joins them by ε-edges, which read nothing.")
                   : translated("Glushkov's construction makes one state for each symbol of the pattern, and "
                                "one to start in. It needs no ε-edges.");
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
        return tableOf(
            m_nfa, {oneColumn(translated("Made for"), [language = m_language, nfa = m_nfa](StateId state) {
                return nfa->origins[state] ? originText(*language, *nfa->origins[state]) : "";
            })});
    }

    Explanation explain(StateId state, const Control&) const override
    {
        Explanation explanation{phrase("State {}", raw(state))};
        auto& lines = explanation.lines;
        if (m_nfa->isIdle(state))
            lines.push_back(
                translated("It stays active all through a search, so that a match can begin anywhere."));
        else if (state == kStart)
            lines.push_back(translated("The initial state."));
        if (const auto& origin = m_nfa->origins[state])
            lines.push_back(originLine(*origin));
        if (!m_nfa->epsilons[state].empty())
            lines.push_back(
                phrase("Without reading, it goes on to {}.", stateSetLabel(m_nfa->epsilons[state])));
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
            return text.empty() ? translated("It comes from the drawing.")
                                : phrase("It is {} in the drawing.", text);
        if (m_language->patterns.size() > 1)
            return m_kind == NfaKind::Glushkov
                       ? phrase("It is entered by reading “{}” of pattern {}.", text, raw(origin.pattern))
                       : phrase("It was made for “{}” of pattern {}.", text, raw(origin.pattern));
        return m_kind == NfaKind::Glushkov ? phrase("It is entered by reading “{}”.", text)
                                           : phrase("It was made for “{}”.", text);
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
