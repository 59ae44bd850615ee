#include "core/match/display/node_story.h"

#include "core/match/result_text.h"
#include "core/support/wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace automata {
namespace {

using StoryNode = ReductionTree::Node;
constexpr std::size_t kStoryArrows = 16;
constexpr std::size_t kStoryStates = 10;

std::string_view glossOf(std::string_view set)
{
    if (set == "S")
        return ": can read the first symbol";
    return set == "L" ? ": where the symbol before leads" : "";
}

/// A start without an arrow ended in the dead state, unless the arrows were cut short.
std::string triedText(const Picture& picture)
{
    const Config& starts = *picture.starts;
    std::vector<std::string> routes;
    for (std::size_t i = 0; i < std::min(starts.size(), kStoryArrows); ++i) {
        const auto arrow = std::ranges::find(picture.arrows, Config{starts[i]}, &Picture::Arrow::from);
        routes.push_back(arrow != picture.arrows.end() ? arrowText(*arrow)
                                                       : configText({starts[i]}) + "→dead");
    }
    return starts.empty()
               ? "none"
               : fmt::format("{}{}", fmt::join(routes, ", "), starts.size() > kStoryArrows ? ", …" : "");
}

void tellSummary(const Picture& picture, std::vector<std::string>& lines)
{
    for (const auto& [name, states] : picture.sets)
        lines.push_back(
            fmt::format("{} = {}{}", name == "R" ? "R = S ∩ L" : name, setText(states), glossOf(name)));
    if (!picture.starts) {
        lines.push_back(
            fmt::format("{}: {}", picture.title,
                        picture.arrowCount == 0 ? "every state dies" : arrowsText(picture, kStoryArrows)));
        if (picture.title == "guess")
            lines.emplace_back(
                "Its first state is guessed from the bytes before it, and the reduction checks the guess.");
        return;
    }
    lines.push_back(
        fmt::format("{} tried: {}", counted(picture.starts->size(), "route"), triedText(picture)));
}

/// The states to draw, in order: those of the true route, and then of as many arrows as fit.
std::map<Config, std::size_t> statesToDraw(const std::vector<const StoryNode*>& layers)
{
    std::map<Config, std::size_t> states;
    for (const StoryNode* layer : layers)
        if (layer->route)
            states.insert({{layer->route->from, 0}, {layer->route->to, 0}});
    for (const StoryNode* layer : layers)
        for (const Picture::Arrow& arrow : layer->picture.arrows)
            if (states.size() + !states.contains(arrow.from) +
                    (arrow.to != arrow.from && !states.contains(arrow.to)) <=
                kStoryStates)
                states.insert({{arrow.from, 0}, {arrow.to, 0}});
    std::size_t next = 0;
    for (auto& entry : states)
        entry.second = next++;
    return states;
}

MappingPicture drawingOf(const std::vector<const StoryNode*>& layers)
{
    const std::map<Config, std::size_t> states = statesToDraw(layers);
    MappingPicture drawing;
    for (const auto& entry : states) {
        if (entry.first.size() != 1)
            return {};
        drawing.states.push_back(
            {configText(entry.first), layers.front()->route && layers.front()->route->from == entry.first});
    }
    std::set<Config> omitted;
    for (const StoryNode* layer : layers) {
        auto& arrows = drawing.layers.emplace_back(MappingPicture::Layer{layer->picture.title}).arrows;
        if (layer->route)
            arrows.emplace_back(states.at(layer->route->from), states.at(layer->route->to));
        for (const Picture::Arrow& arrow : layer->picture.arrows) {
            if (states.contains(arrow.from) && states.contains(arrow.to))
                arrows.emplace_back(states.at(arrow.from), states.at(arrow.to));
            else if (!states.contains(arrow.from))
                omitted.insert(arrow.from);
        }
        drawing.omitted = std::max(drawing.omitted, layer->picture.arrowCount - layer->picture.arrows.size());
    }
    drawing.omitted += omitted.size();
    return drawing;
}

} // namespace

NodeStory storyOf(const ReductionTree& tree, std::size_t node)
{
    const StoryNode& self = tree.nodes.at(node);
    const std::string place = fmt::format("bytes {}–{}", withCommas(self.begin), withCommas(self.end));
    NodeStory story;
    story.heading = self.left ? fmt::format("Chunks {}–{}, {}", self.first + 1, self.last, place)
                              : fmt::format("Chunk {}, {}, thread {}", self.last, place, self.thread);
    if (!self.finished) {
        story.lines.emplace_back("It has not been summarised.");
        return story;
    }
    if (!self.text.empty())
        story.lines.push_back("“" + self.text + "”");
    if (!self.picture.title.empty())
        tellSummary(self.picture, story.lines);
    else
        story.lines.push_back(
            fmt::format("{} settled in it.", counted(self.count, "match is", "matches are")));
    if (self.route)
        story.lines.push_back(
            fmt::format("The route that survives the reduction: {}", arrowText(*self.route)));
    if (self.repaired)
        story.lines.emplace_back("The true entry was not among those tried, so the chunk was walked again.");
    story.picture =
        self.left ? drawingOf({&tree.nodes[*self.left], &tree.nodes[*self.right]}) : drawingOf({&self});
    return story;
}

} // namespace automata
