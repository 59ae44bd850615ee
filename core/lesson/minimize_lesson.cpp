#include "core/automata/observed.h"
#include "core/lesson/recording.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/labels.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

/// The edges that a word takes; nothing if it has a symbol outside the alphabet. The first is a stand-in
/// that leads to `from`, so the last always ends where the word does.
std::optional<std::vector<Link>> pathOf(const Dfa& dfa, StateId from, std::u32string_view word)
{
    std::vector<Link> path{{kNoState, from}};
    for (const Symbol symbol : word) {
        const auto id = dfa.alphabet->classOf(symbol);
        if (!id)
            return std::nullopt;
        const StateId at = path.back().second;
        path.emplace_back(at, dfa.next(at, *id));
    }
    return path;
}

Feedback judgeWord(const Dfa& dfa, const StateNames& names, Link pair, std::u32string_view word)
{
    const auto first = pathOf(dfa, pair.first, word);
    const auto second = pathOf(dfa, pair.second, word);
    if (!first || !second)
        return {Feedback::Kind::Unreadable, translated("That word has a symbol outside the alphabet.")};
    const StateId one = first->back().second;
    const StateId other = second->back().second;
    if (!std::ranges::equal(dfa.accepts[one], dfa.accepts[other]))
        return {Feedback::Kind::Right, translated("Right.")};
    const std::string text = wordLabel(word, dfa.alphabet->unit());
    return {Feedback::Kind::Wrong,
            dfa.isAccepting(one)
                ? phrase("“{}” leads from {} to {} and from {} to {}, so it is accepted from both.", text,
                         names[pair.first], names[one], names[pair.second], names[other])
                : phrase("“{}” leads from {} to {} and from {} to {}, so it is rejected from both.", text,
                         names[pair.first], names[one], names[pair.second], names[other])};
}

class MinimizeRecorder {
public:
    explicit MinimizeRecorder(const LessonSubject& subject)
    {
        const TaughtNfa nfa(subject, subject.nfaKind());
        const SubsetDfa built = determinize(*nfa.nfa, subject.control).whole();
        requireTeachable(LessonSize::DfaStates, built.dfa.size(), kMostLessonStates);
        m_dfa = std::make_shared<const Dfa>(built.dfa);
        nameStates(built, nfa, subject);
        m_source = taughtDiagram(*m_dfa, m_names);
        m_blockOf.resize(m_dfa->size());
        m_lesson.sourceTitle = taughtTitle(translated("DFA"), *m_dfa, m_names);
        m_lesson.graphTitle = translated("Blocks, which become the minimal DFA");
        add(translated(
            "All states begin in one block, A, and a block is split only when some word tells its states "
            "apart."));
        const MinimalDfa minimal =
            minimize(*m_dfa, subject.control, [this](const Refinement& refinement) { record(refinement); });
        recordQuotient(minimal);
    }

    Lesson take() { return std::move(m_lesson); }

private:
    /// A drawing that is deterministic keeps its names.
    void nameStates(const SubsetDfa& built, const TaughtNfa& nfa, const LessonSubject& subject)
    {
        for (const StateId state : m_dfa->states())
            m_names.push_back(built.subsets[state].empty()       ? "dead"
                              : built.subsets[state].size() == 1 ? nfa.names[built.subsets[state].front()]
                                                                 : "");
        if (subject.drawing() != nullptr && areTypable(m_names))
            return;
        m_names = numberedStates(m_dfa->size());
        if (m_dfa->dead)
            m_names[*m_dfa->dead] = "dead";
    }

    static std::string letter(BlockId block)
    {
        static_assert(kMostLessonStates <= 26);
        return {static_cast<char>('A' + raw(block))};
    }

    static StateId nodeOf(BlockId block) { return StateId{raw(block)}; }

    [[nodiscard]] std::vector<StateId> members(BlockId block) const
    {
        std::vector<StateId> states;
        for (const StateId state : m_dfa->states())
            if (m_blockOf[state] == block)
                states.push_back(state);
        return states;
    }

    [[nodiscard]] std::string describe(BlockId block) const
    {
        return letter(block) + " = " + namedSet(m_names, members(block));
    }

    LessonStep& add(std::string sentence)
    {
        LessonStep step{std::move(sentence), {}, {}, m_source};
        step.table.titles = {translated("Block")};
        for (const ClassId symbol : m_dfa->alphabet->classes())
            step.table.titles.push_back(classLabel(*m_dfa->alphabet, symbol));
        for (Diagram::Node& node : step.source.nodes) {
            const BlockId block = m_blockOf[node.state];
            TextTable::Row row{
                markedName(node.label, node.initial, node.accepting), {letter(block)}, raw(block)};
            for (const ClassId symbol : m_dfa->alphabet->classes()) {
                const StateId to = m_dfa->next(node.state, symbol);
                row.cells.push_back(fmt::format("{} ({})", m_names[to], letter(m_blockOf[to])));
            }
            step.table.lines.push_back(std::move(row));
            node.group = raw(block);
        }
        for (const BlockId block : IdRange<BlockId>(m_blocks)) {
            const auto states = members(block);
            const std::string text =
                states.size() <= 5 ? describe(block) : letter(block) + ": " + counted(states.size(), "state");
            step.graph.nodes.push_back({.state = nodeOf(block),
                                        .label = text,
                                        .initial = m_blockOf[kStart] == block,
                                        .accepting = std::ranges::all_of(
                                            states, [&](StateId state) { return m_dfa->isAccepting(state); }),
                                        .shape = NodeShape::Box,
                                        .group = raw(block)});
        }
        step.graph.edges = m_edges;
        return m_lesson.steps.emplace_back(std::move(step));
    }

    /// One refinement may split several blocks, and each gets its steps.
    void record(const Refinement& refinement)
    {
        for (;;) {
            const auto added = static_cast<BlockId>(m_blocks);
            const auto moved = std::ranges::find(refinement.blockOf, added);
            if (moved == refinement.blockOf.end())
                return;
            recordSplit(refinement, m_blockOf[static_cast<StateId>(moved - refinement.blockOf.begin())],
                        added);
        }
    }

    void recordSplit(const Refinement& by, BlockId kept, BlockId added)
    {
        const std::vector<StateId> whole = members(kept);
        const std::string before = describe(kept);
        std::vector<StateId> inside;
        for (const StateId state : whole) {
            m_blockOf[state] = by.blockOf[state];
            if (isAmong(by.splitter, by.symbol ? m_dfa->next(state, *by.symbol) : state))
                inside.push_back(state);
        }
        ++m_blocks;
        const BlockId in = m_blockOf[inside.front()];
        const BlockId out = in == kept ? added : kept;
        noteWords(inside, members(out), by.symbol);
        LessonStep& step = by.symbol ? addSymbolSplit(by, before, whole, in, out)
                                     : addAcceptanceSplit(before, whole, in, out);
        const auto column = by.symbol ? std::optional<std::size_t>(raw(*by.symbol) + 1) : std::nullopt;
        step.given = {{{nodeOf(kept)}}, {rowsOfStates(whole)}, {whole}};
        step.lit = {{{nodeOf(kept), nodeOf(added)}}, {rowsOfStates(inside), column}, {inside}};
        if (!by.symbol)
            return;
        for (const StateId state : inside)
            step.lit.source.edges.emplace_back(state, m_dfa->next(state, *by.symbol));
        recordWord({inside.front(), members(out).front()});
    }

    /// The successors of two states that a symbol parts were parted before, so their word is known.
    void noteWords(const std::vector<StateId>& some, const std::vector<StateId>& others,
                   std::optional<ClassId> symbol)
    {
        for (const StateId one : some) {
            for (const StateId other : others) {
                const std::u32string word =
                    symbol ? m_dfa->alphabet->example(*symbol) +
                                 m_words.at({m_dfa->next(one, *symbol), m_dfa->next(other, *symbol)})
                           : U"";
                m_words[{one, other}] = word;
                m_words[{other, one}] = word;
            }
        }
    }

    LessonStep& addAcceptanceSplit(const std::string& before, const std::vector<StateId>& whole, BlockId in,
                                   BlockId out)
    {
        const auto inside = members(in);
        const StateId model = inside.front();
        const bool accepts = m_dfa->isAccepting(model);
        const bool plain = std::ranges::none_of(
            members(out), [&](StateId state) { return m_dfa->isAccepting(state) == accepts; });
        LessonStep& step = add(
            plain ? phrase("The empty word tells the accepting states, {}, from the others, {}.",
                           describe(accepts ? in : out), describe(accepts ? out : in))
                  : phrase("{} parts from {}, whose states accept other patterns, or on other conditions.",
                           describe(in), describe(out)));
        if (plain)
            step.question =
                askForStates(phrase("The empty word splits {}. Which of its states accept?", before), m_names,
                             members(accepts ? in : out), [&](StateId state) {
                                 return !isAmong(whole, state)      ? translated("it is not in this block")
                                        : m_dfa->isAccepting(state) ? translated("it has a double ring")
                                                                    : translated("it has no double ring");
                             });
        return step;
    }

    LessonStep& addSymbolSplit(const Refinement& by, const std::string& before,
                               const std::vector<StateId>& whole, BlockId in, BlockId out)
    {
        const std::string symbol = "“" + classLabel(*m_dfa->alphabet, *by.symbol) + "”";
        std::vector<StateId> splitter = by.splitter;
        std::ranges::sort(splitter);
        const std::string target = namedSet(m_names, splitter);
        LessonStep& step =
            add(phrase("Reading {} leads into {} from {} but not from {}, so they cannot stay in one block.",
                       symbol, target, describe(in), describe(out)));
        step.question =
            askForStates(phrase("From which states of {} does {} lead into {}?", before, symbol, target),
                         m_names, members(in), [&](StateId state) {
                             return isAmong(whole, state) ? phrase("{} leads from it to {}", symbol,
                                                                   m_names[m_dfa->next(state, *by.symbol)])
                                                          : translated("it is not in this block");
                         });
        return step;
    }

    void recordWord(Link pair)
    {
        const std::u32string word = m_words.at(pair);
        const std::string text = wordLabel(word, m_dfa->alphabet->unit());
        std::vector<Link> path = *pathOf(*m_dfa, pair.first, word);
        const std::vector<Link> otherPath = *pathOf(*m_dfa, pair.second, word);
        const bool accepted = m_dfa->isAccepting(path.back().second);
        const std::string& one = m_names[pair.first];
        const std::string& other = m_names[pair.second];
        LessonStep& step =
            add(accepted != m_dfa->isAccepting(otherPath.back().second)
                    ? phrase("The word “{}” tells them apart: it is accepted from {} and rejected from {}.",
                             text, accepted ? one : other, accepted ? other : one)
                    : phrase("The word “{}” tells {} from {}: after it they accept other patterns, or on "
                             "other conditions.",
                             text, one, other));
        const std::vector<StateId> both{pair.first, pair.second};
        step.given = {
            {{nodeOf(m_blockOf[pair.first]), nodeOf(m_blockOf[pair.second])}}, {rowsOfStates(both)}, {both}};
        step.lit = step.given;
        path.insert(path.end(), otherPath.begin(), otherPath.end());
        std::erase_if(path, [](const Link& link) { return link.first == kNoState; });
        step.lit.source.edges = std::move(path);
        step.question = Question{
            phrase("Give a word that tells {} from {}.", one, other),
            translated("A word, accepted from only one of them"), text,
            [dfa = m_dfa, names = m_names, pair, word, text](std::string_view guess, const Control&) {
                return judgeWord(*dfa, names, pair,
                                 guess == text ? word
                                               : symbolsOf(guess == "ε" ? "" : guess, dfa->alphabet->unit()));
            }};
    }

    void recordQuotient(const MinimalDfa& minimal)
    {
        IdVector<StateId, BlockId> blockOf(minimal.dfa.size());
        for (const StateId state : m_dfa->states())
            blockOf[minimal.mergedInto[state]] = m_blockOf[state];
        add(phrase("No symbol splits any block further, which leaves {}.", counted(m_blocks, "block")));
        const Diagram drawn = taughtDiagram(minimal.dfa, numberedStates(minimal.dfa.size()));
        for (const StateId state : minimal.dfa.states()) {
            const BlockId block = blockOf[state];
            Spotlight lit{{nodeOf(block)}};
            for (const Diagram::Edge& edge : drawn.edges) {
                if (edge.from == state) {
                    m_edges.push_back({nodeOf(block), nodeOf(blockOf[edge.to]), edge.label});
                    lit.edges.emplace_back(nodeOf(block), nodeOf(blockOf[edge.to]));
                }
            }
            add(state == minimal.dfa.dead
                    ? phrase("{} becomes the dead state, where every edge that is not drawn leads.",
                             describe(block))
                    : phrase("{} becomes one state, with the edges on which all its members agree.",
                             describe(block)))
                .lit = {lit, {rowsOfStates(members(block))}, {members(block)}};
        }
        add(m_blocks == m_dfa->size()
                ? translated("Every state has a block to itself, so the DFA was minimal already.")
                : phrase("The minimal DFA has {} in place of {}.", counted(m_blocks, "state"),
                         m_dfa->size()));
    }

    std::shared_ptr<const Dfa> m_dfa;
    StateNames m_names;
    Diagram m_source;
    IdVector<StateId, BlockId> m_blockOf;
    std::size_t m_blocks = 1;
    /// For two states of different blocks, a word that tells them apart.
    std::map<Link, std::u32string> m_words;
    std::vector<Diagram::Edge> m_edges;
    Lesson m_lesson;
};

} // namespace

Lesson minimizeLesson(const LessonSubject& subject)
{
    return MinimizeRecorder(subject).take();
}

} // namespace automata
