#include "core/present/match/node_story.h"

#include "core/present/match/result_text.h"
#include "core/support/translation.h"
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

std::string setLine(const std::string& name, const Config& states)
{
    if (name == "S")
        return phrase("S = {}: can read the first symbol", setText(states));
    if (name == "L")
        return phrase("L = {}: where the symbol before leads", setText(states));
    return fmt::format("{} = {}", name == "R" ? "R = S ∩ L" : name, setText(states));
}

/// A start without an arrow ended in the dead state, unless the arrows were cut short.
std::string triedText(const Picture& picture)
{
    const Config& starts = *picture.starts;
    std::vector<std::string> routes;
    for (std::size_t i = 0; i < std::min(starts.size(), kStoryArrows); ++i) {
        const auto arrow = std::ranges::find(picture.arrows, Config{starts[i]}, &Picture::Arrow::from);
        routes.push_back(arrow != picture.arrows.end() ? arrowText(*arrow)
                                                       : phrase("{}→dead", configText({starts[i]})));
    }
    return starts.empty()
               ? translated("none")
               : fmt::format("{}{}", fmt::join(routes, ", "), starts.size() > kStoryArrows ? ", …" : "");
}

void tellSummary(const Picture& picture, std::vector<std::string>& lines)
{
    for (const auto& [name, states] : picture.sets)
        lines.push_back(setLine(name, states));
    if (!picture.starts) {
        lines.push_back(fmt::format("{}: {}", picture.title,
                                    picture.arrowCount == 0 ? translated("every state dies")
                                                            : arrowsText(picture, kStoryArrows)));
        if (picture.mapping)
            lines.push_back(
                phrase("A shortest text with this mapping is “{}”.", printable(picture.mapping->word, 40)));
        return;
    }
    lines.push_back(phrase("{} tried: {}", counted(picture.starts->size(), "route"), triedText(picture)));
}

void tellGuess(const ReductionTree& tree, const StoryNode& node, std::vector<std::string>& lines)
{
    if (node.left && node.wrongGuess) {
        lines.push_back(
            translated("The guesses disagree: one of these chunks did not end in the state that the "
                       "next was guessed to begin in, so they have no joint route. The reduction takes "
                       "the two halves in turn, and repairs the wrong guess."));
    } else if (node.left && node.picture.arrowCount == 0) {
        lines.push_back(translated("The run has died, so nothing can match any more, and the guesses after "
                                   "that place do not matter."));
    } else if (node.left) {
        lines.push_back(phrase("The guesses agree: each of these chunks ended in the state that the next was "
                               "guessed to begin in. Together they lead {}.",
                               arrowsText(node.picture, 1)));
    } else {
        const Picture::Arrow& guess = node.picture.arrows.front();
        lines.push_back(
            phrase("From the bytes before it, the chunk was guessed to begin in {}, and walked from "
                   "there to {}.",
                   configText(guess.from), configText(guess.to)));
        if (node.wrongGuess && node.route) {
            lines.push_back(
                phrase("The guess was wrong: the chunk before ended in {}.", configText(node.route->from)));
            lines.push_back(phrase(
                "The repair, drawn in bold, walked it again from there, to {}, in {}.",
                configText(node.route->to),
                durationText(node.secondPass->finished.value_or(tree.end) - node.secondPass->started)));
        } else if (node.route && node.route->from == guess.from) {
            lines.push_back(translated("The reduction found the guess right."));
        }
    }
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
    const std::string place = phrase("bytes {}–{}", withCommas(self.begin), withCommas(self.end));
    NodeStory story;
    story.heading = self.left ? phrase("Chunks {}–{}, {}", self.first + 1, self.last, place)
                              : phrase("Chunk {}, {}, thread {}", self.last, place, self.thread);
    if (!self.finished) {
        story.lines.push_back(translated("It has not been summarised."));
        return story;
    }
    if (!self.text.empty())
        story.lines.push_back("“" + self.text + "”");
    if (self.picture.isTrueRun && tree.kind == Reduction::Tree)
        story.lines.push_back(translated("Chunks are taken in waves, each with a tree of its own. This takes "
                                         "the run from the start of the text through one more wave."));
    else if (self.picture.isTrueRun)
        story.lines.push_back(
            translated("This takes the run from the start of the text through one more chunk."));
    else if (self.picture.guessed)
        tellGuess(tree, self, story.lines);
    else
        tellSummary(self.picture, story.lines);
    if (self.route && (!self.picture.guessed || self.left))
        story.lines.push_back(phrase("The route that survives the reduction: {}", arrowText(*self.route)));
    if (self.secondPass && !self.wrongGuess)
        story.lines.push_back(translated("Once its entry was known, a second pass found the matches in it."));
    story.mapping = self.picture.mapping;
    story.picture =
        self.left ? drawingOf({&tree.nodes[*self.left], &tree.nodes[*self.right]}) : drawingOf({&self});
    return story;
}

} // namespace automata
