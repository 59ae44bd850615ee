#include "core/view/stage_view.h"

#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>
#include <limits>
#include <tuple>

namespace automata {

std::shared_ptr<const StageView> viewOf(const Analysis& analysis, Stage stage)
{
    switch (stage) {
    case Stage::Tree: return treeView(analysis);
    case Stage::Thompson: return analysis.thompson ? nfaView(analysis, NfaKind::Thompson) : nullptr;
    case Stage::Glushkov: return analysis.glushkov ? nfaView(analysis, NfaKind::Glushkov) : nullptr;
    case Stage::Dfa: return analysis.dfa ? dfaView(analysis) : nullptr;
    case Stage::MinDfa: return analysis.minDfa ? minDfaView(analysis) : nullptr;
    case Stage::Sfa: return analysis.sfa ? sfaView(analysis) : nullptr;
    case Stage::Nsfa: return analysis.nsfa ? nsfaView(analysis) : nullptr;
    case Stage::Cdfa: return analysis.cdfa ? cdfaView(analysis) : nullptr;
    case Stage::Delta: return analysis.delta ? deltaView(analysis) : nullptr;
    case Stage::Csdfa: break;
    }
    return analysis.csdfa ? csdfaView(analysis) : nullptr;
}

std::vector<Origin> originsOf(const Nfa& nfa, std::span<const StateId> states)
{
    std::vector<Origin> origins;
    for (const StateId state : states)
        if (nfa.origins[state])
            origins.push_back(*nfa.origins[state]);
    const auto key = [](const Origin& origin) {
        return std::tuple(origin.pattern, origin.span.begin, origin.span.end);
    };
    std::ranges::sort(origins, {}, key);
    origins.erase(std::ranges::unique(origins, {}, key).begin(), origins.end());
    return origins;
}

std::string acceptanceLine(const Language& language, std::span<const Accept> accepts)
{
    constexpr std::size_t kMostNamed = 4;
    if (accepts.empty())
        return translated("Not accepting.");
    const auto atEnd = [](const Accept& accept) { return accept.after == AfterSet::of(After::End); };
    const auto always = [](const Accept& accept) {
        return (accept.after | AfterSet::of(After::Inside)) == AfterSet::all();
    };
    if (language.patterns.size() == 1)
        return atEnd(accepts.front())    ? translated("Accepting at the end of the text.")
               : always(accepts.front()) ? translated("Accepting.")
                                         : translated("Accepting if what follows satisfies the assertion.");
    std::string list;
    for (const Accept& accept : accepts.first(std::min(accepts.size(), kMostNamed))) {
        const Pattern& pattern = language.patterns[accept.pattern];
        const std::string name = printable(pattern.name.empty() ? pattern.text : pattern.name, 30);
        const auto number = raw(accept.pattern);
        list += list.empty() ? "" : ", ";
        list += atEnd(accept) ? phrase("pattern {} ({}) at the end of the text", number, name)
                : always(accept)
                    ? phrase("pattern {} ({})", number, name)
                    : phrase("pattern {} ({}) if what follows satisfies the assertion", number, name);
    }
    return accepts.size() > kMostNamed ? phrase("Accepts {} and {} more.", list, accepts.size() - kMostNamed)
                                       : phrase("Accepts {}.", list);
}

std::string originText(const Language& language, const Origin& origin)
{
    const Pattern& pattern = language.patterns[origin.pattern];
    const auto [begin, end] = origin.span;
    if (const auto& drawing = pattern.tree.drawing())
        return begin < drawing->states.size()
                   ? printable(drawing->states[static_cast<StateId>(begin)].name, 24)
                   : "";
    return printable(std::string_view(pattern.text).substr(std::min(begin, pattern.text.size()), end - begin),
                     24);
}

std::vector<StateId> statesAt(const StageView& view, const Diagram& diagram, PatternId pattern,
                              std::size_t offset, const Control& control)
{
    std::vector<StateId> states;
    std::size_t smallest = std::numeric_limits<std::size_t>::max();
    for (const Diagram::Node& node : diagram.nodes) {
        control.check();
        for (const Origin& origin : view.spans(node.state)) {
            const auto [begin, end] = origin.span;
            if (origin.pattern != pattern || offset < begin || offset >= end || end - begin > smallest)
                continue;
            if (end - begin < smallest)
                states.clear();
            smallest = end - begin;
            if (states.empty() || states.back() != node.state)
                states.push_back(node.state);
        }
    }
    return states;
}

} // namespace automata
