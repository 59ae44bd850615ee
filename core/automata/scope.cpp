#include "core/automata/scope.h"

#include "core/automata/guard_use.h"
#include "core/support/interner.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace automata {
namespace {

constexpr AfterSet kLineFeeds = AfterSet::of(After::Newline) | AfterSet::of(After::FinalNewline);
constexpr AfterSet kEndOnly = AfterSet::of(After::End);

/// A state of the result: a state of the draft, what was read last, and what may come next. Inside frames no
/// guard meets a line feed, so there the line-feed bits of `next` say only that no CR was just read as part
/// of the line.
struct Variant {
    StateId state{};
    Before before = Before::Start;
    AfterSet next = AfterSet::all();

    [[nodiscard]] std::uint64_t key() const
    {
        return std::uint64_t{raw(state)} << 16 | raw(before) << 8 | next.bits;
    }
};

/// Classes that lead to the same variants: one group for each kind, and in lines one more for CR.
struct Group {
    After kind = After::Other;
    bool isReturn = false;
};
constexpr std::array kGroups{Group{After::Newline}, Group{After::Word}, Group{After::Other},
                             Group{After::Inside}, Group{After::Other, true}};

class ScopeCompiler {
public:
    ScopeCompiler(const Draft& draft, Scope scope, Unit unit, const SymbolSet& universe)
        : m_draft(draft), m_scope(scope), m_use(draft), m_framed(scope.framing != Framing::Text),
          m_searches((scope.goal == Goal::Search && !scope.anchored) || scope.goal == Goal::AnyMatch)
    {
        std::vector<SymbolSet> sets = m_use.distinctions();
        if (m_framed)
            sets.emplace_back('\n');
        if (scope.framing == Framing::Lines)
            sets.emplace_back('\r');
        for (const Draft::Label& label : draft.labels)
            sets.push_back(label.symbols);
        m_alphabet = std::make_shared<Alphabet>(unit, universe, sets);
        for (const Draft::Label& label : draft.labels)
            m_labelClasses.push_back(m_alphabet->classesOf(label.symbols));
        m_anySymbol = m_labelClasses.add(m_alphabet->classesOf(universe));
    }

    Nfa run(StateId start, const Control& control, IdVector<StateId, StateSource>* sources)
    {
        idOf({start});
        for (std::size_t i = 0; i < m_variants.size(); ++i) {
            control.check(0, m_draft.bytes() + 2 * (m_edges.bytes() + m_epsilons.bytes()));
            expand(Variant(m_variants[static_cast<StateId>(i)]));
        }
        return renumbered(sources);
    }

private:
    // Three states beyond the draft's own serve frames.
    [[nodiscard]] StateId extra(std::size_t n) const
    {
        return static_cast<StateId>(m_draft.states.size() + n);
    }
    [[nodiscard]] StateId matched() const { return extra(0); }    ///< this frame holds a match
    [[nodiscard]] StateId terminator() const { return extra(1); } ///< it does if the CR just read ends it
    [[nodiscard]] StateId skipping() const { return extra(2); }   ///< waiting for the next frame

    StateId idOf(Variant variant)
    {
        const bool inDraft = raw(variant.state) < m_draft.states.size();
        variant.before = inDraft ? m_use.simplest(variant.state, variant.before) : Before::Start;
        if (m_framed && variant.state != matched() && !(inDraft && m_use.mayAccept(variant.state)))
            variant.next = variant.next | kLineFeeds;
        const auto [found, isNew] = m_ids.try_emplace(variant.key(), static_cast<StateId>(m_variants.size()));
        if (isNew)
            m_variants.push_back(variant);
        return found->second;
    }

    /// The classes of a draft label that are in the groups of a mask; nothing if there are none.
    std::optional<LabelId> part(LabelId label, unsigned groups)
    {
        const auto [found, isNew] = m_parts.try_emplace(std::uint64_t{raw(label)} << 8 | groups);
        if (isNew) {
            std::vector<ClassId> classes = m_labelClasses[label];
            std::erase_if(classes, [&](ClassId id) { return (groups >> groupOf(id) & 1) == 0; });
            if (!classes.empty())
                found->second = m_labels.intern(classes).id;
        }
        return found->second;
    }

    [[nodiscard]] std::size_t groupOf(ClassId id) const
    {
        if (m_scope.framing == Framing::Lines && m_alphabet->classOf('\r') == id)
            return kGroups.size() - 1;
        return std::ranges::find(kGroups, m_alphabet->kind(id), &Group::kind) - kGroups.begin();
    }

    /// Adds edges that read `label`, to wherever `target` sends each group.
    template <class Target>
    void connect(LabelId label, Target target)
    {
        std::array<StateId, kGroups.size()> to{};
        for (std::size_t g = 0; g < to.size(); ++g) {
            const std::optional<Variant> variant =
                part(label, 1U << g) ? std::optional(target(kGroups[g])) : std::nullopt;
            to[g] = variant ? idOf(*variant) : kNoState;
        }
        for (std::size_t g = 0; g < to.size(); ++g) {
            const StateId shared = to[g];
            if (shared == kNoState)
                continue;
            unsigned groups = 0;
            for (std::size_t h = g; h < to.size(); ++h) {
                if (to[h] == shared) {
                    groups |= 1U << h;
                    to[h] = kNoState;
                }
            }
            m_row.push_back({shared, *part(label, groups)});
        }
    }

    /// Where a symbol of the text leads, if `allowed` lets it come.
    [[nodiscard]] std::optional<Variant> read(Group group, StateId to, AfterSet allowed) const
    {
        if (group.kind == After::Newline && m_framed)
            return std::nullopt;
        if (allowed.has(group.kind))
            return Variant{to, beforeOf(group.kind),
                           group.isReturn ? AfterSet::all() - kLineFeeds : AfterSet::all()};
        if (group.kind == After::Newline && allowed.has(After::FinalNewline))
            return Variant{to, Before::Newline, kEndOnly};
        return std::nullopt;
    }

    [[nodiscard]] AfterSet allowedBy(Guard guard, const Variant& at) const
    {
        return (guard.allows(at.before) | (m_framed ? kLineFeeds : AfterSet{})) & at.next;
    }

    void expand(const Variant& at)
    {
        m_row.clear();
        std::vector<StateId> epsilons;
        std::vector<Accept> accepts;
        if (raw(at.state) < m_draft.states.size()) {
            for (const Draft::Edge& edge : m_draft.states[at.state].edges) {
                const AfterSet allowed = allowedBy(edge.guard, at);
                if (edge.label != kEpsilon)
                    connect(edge.label, [&](Group group) { return read(group, edge.to, allowed); });
                else if (!allowed.empty())
                    epsilons.push_back(idOf({edge.to, at.before, allowed}));
            }
            for (const Draft::Final& final : m_draft.states[at.state].finals)
                accept(final.pattern, allowedBy(final.guard, at), accepts);
        } else if (at.state == matched()) {
            connect(m_anySymbol, [&](Group group) {
                return group.kind == After::Newline ? std::nullopt : std::optional(Variant{matched()});
            });
            accepts.push_back({{}, at.next & (kEndOnly | kLineFeeds)});
        } else if (at.state == terminator()) {
            accepts.push_back({{}, kLineFeeds});
        }
        if ((at.state == kStart && (m_searches || m_framed)) || at.state == skipping()) {
            connect(m_anySymbol, [&](Group group) {
                return read(group, m_searches ? kStart : skipping(), AfterSet::all())
                    .value_or(Variant{kStart});
            });
        }
        normalize(accepts);
        joinParallelEdges();
        m_edges.add(m_row);
        m_epsilons.add(epsilons);
        m_accepts.add(accepts);
    }

    /// Records that a match ends here if one of `after` follows.
    void accept(PatternId pattern, AfterSet after, std::vector<Accept>& accepts)
    {
        const bool atEnd = after.has(After::End);
        if (m_framed && !atEnd)
            after = after - kLineFeeds;
        if (m_scope.goal == Goal::AnyMatch) {
            connect(m_anySymbol, [&](Group group) -> std::optional<Variant> {
                if (group.isReturn && atEnd)
                    return Variant{after.has(After::Other) ? matched() : terminator()};
                return read(group, matched(), after);
            });
        }
        if (m_scope.goal == Goal::Search && !after.empty())
            accepts.push_back({pattern, after});
        else if (m_scope.goal == Goal::Language && atEnd)
            accepts.push_back({pattern});
        else if (atEnd)
            accepts.push_back({{}, m_framed ? after & (kEndOnly | kLineFeeds) : kEndOnly});
    }

    void joinParallelEdges()
    {
        std::ranges::sort(m_row, {}, &Nfa::Edge::to);
        std::size_t kept = 0;
        for (const Nfa::Edge& edge : m_row) {
            if (kept == 0 || m_row[kept - 1].to != edge.to) {
                m_row[kept++] = edge;
            } else if (LabelId& label = m_row[kept - 1].label; label != edge.label) {
                std::vector<ClassId> both;
                std::ranges::set_union(m_labels[label], m_labels[edge.label], std::back_inserter(both));
                label = m_labels.intern(both).id;
            }
        }
        m_row.resize(kept);
    }

    /// Puts the variants in the order of the draft's states, the initial one first.
    Nfa renumbered(IdVector<StateId, StateSource>* sources)
    {
        std::vector<StateId> order;
        for (const StateId id : m_variants.ids())
            order.push_back(id);
        std::sort(order.begin() + 1, order.end(),
                  [&](StateId a, StateId b) { return m_variants[a].key() < m_variants[b].key(); });
        IdVector<StateId, StateId> numberOf(order.size());
        for (std::size_t i = 0; i < order.size(); ++i)
            numberOf[order[i]] = static_cast<StateId>(i);

        Nfa nfa{m_alphabet, std::move(m_labels).takeRows()};
        std::vector<StateId> epsilons;
        for (const StateId old : order) {
            m_row.clear();
            for (const Nfa::Edge& edge : m_edges[old])
                m_row.push_back({numberOf[edge.to], edge.label});
            std::ranges::sort(m_row, {}, &Nfa::Edge::to);
            epsilons.clear();
            for (const StateId to : m_epsilons[old])
                epsilons.push_back(numberOf[to]);
            nfa.edges.add(m_row);
            nfa.epsilons.add(epsilons);
            nfa.accepts.add(m_accepts[old]);
            const StateId state = m_variants[old].state;
            nfa.origins.push_back(raw(state) < m_draft.states.size() ? m_draft.states[state].origin
                                                                     : std::nullopt);
            nfa.idleStates += m_searches && state == kStart ? 1 : 0;
            if (sources != nullptr)
                sources->push_back({state, m_variants[old].next});
        }
        return nfa;
    }

    const Draft& m_draft;
    Scope m_scope;
    GuardUse m_use;
    bool m_framed;
    bool m_searches;
    std::shared_ptr<const Alphabet> m_alphabet;
    IdVector<LabelId, std::vector<ClassId>> m_labelClasses;
    LabelId m_anySymbol{};
    std::unordered_map<std::uint64_t, std::optional<LabelId>> m_parts;
    Interner<LabelId, ClassId> m_labels;
    std::unordered_map<std::uint64_t, StateId> m_ids;
    IdVector<StateId, Variant> m_variants;
    std::vector<Nfa::Edge> m_row;
    Rows<StateId, Nfa::Edge> m_edges;
    Rows<StateId, StateId> m_epsilons;
    Rows<StateId, Accept> m_accepts;
};

} // namespace

Nfa compile(const Draft& draft, Scope scope, Unit unit, const SymbolSet& universe, const Control& control,
            StateId start, IdVector<StateId, StateSource>* sources)
{
    return ScopeCompiler(draft, scope, unit, universe).run(start, control, sources);
}

} // namespace automata
