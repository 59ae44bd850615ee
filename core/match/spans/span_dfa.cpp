#include "core/match/spans/span_dfa.h"

#include "core/support/interner.h"

#include <algorithm>
#include <map>
#include <utility>

namespace automata {
namespace {

struct Attempt {
    StateId state{};
    /// It began where the attempt before it did, in a pattern that prefers the longest match.
    bool tied = false;
    /// As SpanEvent::start; 0 in a DFA that only counts.
    std::uint32_t start = 0;
};

struct Search {
    std::vector<Attempt> attempts;
    /// Its match, and those of the ended searches behind it. Empty for the last search, which has none yet.
    std::vector<SpanEvent> open;
};

struct SearchState {
    StateId idle = kStart;
    /// The matches that the last byte made final.
    std::vector<SpanEvent> settled;
    /// How far back the start lies that is announced here, or 0.
    std::uint32_t announced = 0;
    std::vector<Search> searches;
};

bool isLost(const std::vector<SpanEvent>& matches)
{
    return !matches.empty() && matches.back().pattern == SpanDfa::kLost;
}

class SpanDfaBuilder {
public:
    SpanDfaBuilder(const OrderedNfa& ordered, SpanDfa::Use use, std::size_t patterns)
        : m_ordered(ordered), m_nfa(ordered.nfa), m_lists(use == SpanDfa::Use::List), m_patterns(patterns),
          m_seenIn(ordered.draftStates, 0), m_openings(m_nfa.idleStates * m_nfa.alphabet->size())
    {
    }

    /// With `refusesOverlap` it also gives up where an end may not be that of a span.
    std::optional<SpanDfa> build(double mostWork, bool refusesOverlap, const Control& control)
    {
        SpanDfa result{{m_nfa.alphabet}};
        m_states.intern(kStartKey);
        for (std::size_t id = 0; id < m_states.size(); ++id) {
            control.check();
            if (static_cast<StateId>(id) == m_lost) {
                result.idle.push_back(false);
                result.dfa.accepts.add({});
                result.dfa.table.insert(result.dfa.table.end(), m_nfa.alphabet->size(), *m_lost);
                continue;
            }
            const SearchState state = decode(m_states[static_cast<StateId>(id)]);
            const std::size_t bytes = m_states.bytes() + result.dfa.bytes();
            if (m_work > mostWork || m_isUnbounded || explodes(id) || control.halt(m_states.size(), bytes) ||
                (refusesOverlap && mayOverlap(state)))
                return std::nullopt;
            result.idle.push_back(state.settled.empty() && state.searches.size() == 1 &&
                                  state.searches.front().attempts.empty());
            result.dfa.accepts.add(acceptsOf(state));
            addRow(state, result.dfa.table);
        }
        result.lost = m_lost;
        result.events = std::move(m_events).takeRows();
        return result;
    }

private:
    static constexpr std::uint32_t kTied = 1U << 31;
    static constexpr std::size_t kMostOpen = 8;
    static constexpr std::uint32_t kAnnouncedFrom = 12;
    static constexpr std::array kStartKey{raw(kStart), 0U, 0U, 0U, 0U};

    [[nodiscard]] StateId lostState() { return m_lost.emplace(m_states.intern({}).id); }

    /// A distance, one byte later.
    [[nodiscard]] std::uint32_t later(std::uint32_t distance)
    {
        if (!m_lists || distance == SpanEvent::kAnnounced)
            return distance;
        // A longer way than that goes round a loop.
        m_isUnbounded = m_isUnbounded || distance > m_nfa.size() + kAnnouncedFrom;
        return distance + 1;
    }

    /// Far larger than the NFA, and each of the `done` states has still led to about two new ones.
    [[nodiscard]] bool explodes(std::size_t done) const
    {
        return done > 2048 + 4 * m_nfa.size() && 10 * m_states.size() > 18 * done;
    }

    [[nodiscard]] bool endsFrame(After next) const
    {
        return next == After::Newline && m_ordered.framing != Framing::Text;
    }
    [[nodiscard]] std::uint8_t byteOf(ClassId symbol) const
    {
        return static_cast<std::uint8_t>(m_nfa.alphabet->symbols(symbol).first());
    }
    [[nodiscard]] bool isFirstVisit(StateId state)
    {
        return std::exchange(m_seenIn[m_ordered.sources[state].draftState], m_round) != m_round;
    }

    /// A key is the idle state, the announced start, the settled matches, and each search's attempts and open
    /// matches; each list follows its length. Only a DFA that lists has distances in them.
    [[nodiscard]] SearchState decode(std::span<const std::uint32_t> key) const
    {
        auto next = key.begin();
        const auto readDistance = [&] { return m_lists ? *next++ : 0; };
        const auto readMatches = [&](std::vector<SpanEvent>& matches) {
            for (std::uint32_t count = *next++; count > 0; --count)
                matches.push_back({PatternId{*next++}, readDistance(), readDistance()});
        };
        SearchState state{.idle = StateId{*next++}, .announced = *next++};
        readMatches(state.settled);
        while (next != key.end()) {
            Search& search = state.searches.emplace_back();
            for (std::uint32_t count = *next++; count > 0; --count) {
                const std::uint32_t word = *next++;
                search.attempts.push_back({StateId{word & ~kTied}, (word & kTied) != 0, readDistance()});
            }
            readMatches(search.open);
        }
        return state;
    }

    /// Follows ε-edges in order of preference, and lists the states that read. Gives the matches that end
    /// before `next`, the preferred first. With `cuts` it leaves out what a match is preferred to.
    std::vector<SpanEvent> follow(std::vector<Attempt>& attempts, After next, bool cuts = true)
    {
        std::vector<SpanEvent> matches;
        bool tied = false;
        for (const Attempt& attempt : std::exchange(attempts, {})) {
            if (!attempt.tied && cuts && !matches.empty())
                break;
            const bool longest = m_ordered.prefersLongest(m_ordered.patternOf(attempt.state));
            tied = tied && attempt.tied;
            for (m_stack.assign(1, attempt.state); !m_stack.empty(); m_work += 10) {
                const StateId state = m_stack.back();
                m_stack.pop_back();
                if (!m_ordered.sources[state].next.has(next) || !isFirstVisit(state))
                    continue;
                if (countAccepted(m_nfa.accepts[state], next) > 0) {
                    matches.push_back({m_ordered.patternOf(state), attempt.start});
                    if (cuts && !longest)
                        break;
                }
                if (!m_nfa.edges[state].empty())
                    attempts.push_back({state, std::exchange(tied, longest), attempt.start});
                m_stack.insert(m_stack.end(), m_nfa.epsilons[state].rbegin(), m_nfa.epsilons[state].rend());
            }
        }
        return matches;
    }

    /// Lists where the readers go on a byte, leaving out the states that an earlier one reached.
    void read(std::span<const Attempt> readers, std::uint8_t byte, std::vector<Attempt>& to)
    {
        bool tied = false;
        for (const Attempt& reader : readers) {
            tied = tied && reader.tied;
            for (const Nfa::Edge& edge : m_nfa.edges[reader.state])
                if (m_ordered.bytesOf(edge.label)[byte] && isFirstVisit(edge.to))
                    to.push_back({edge.to, std::exchange(tied, true), later(reader.start)});
            m_work += 4 + static_cast<double>(m_nfa.edges[reader.state].size());
        }
    }

    /// The attempts that begin at a place and can read what follows, down to the first empty match.
    const Search& opening(StateId idle, After next)
    {
        const auto [known, isNew] = m_closures.try_emplace({idle, next});
        if (isNew) {
            for (const StateId entry : m_nfa.epsilons[idle])
                known->second.attempts.push_back({entry});
            ++m_round;
            known->second.open = follow(known->second.attempts, next);
        }
        return known->second;
    }

    /// Those attempts after their first byte.
    const std::vector<Attempt>& openingOn(StateId idle, ClassId symbol)
    {
        std::optional<std::vector<Attempt>>& known =
            m_openings[raw(idle) * m_nfa.alphabet->size() + raw(symbol)];
        if (!known) {
            const Search& search = opening(idle, m_nfa.alphabet->kind(symbol));
            ++m_round;
            read(search.attempts, byteOf(symbol), known.emplace());
        }
        return *known;
    }

    /// The searches just before `next`, with their attempts moved on to states that read.
    struct Closure {
        std::vector<Search> searches;
        /// The search that the attempts which begin here belong to; past the last if none begin.
        std::size_t fresh = 0;
    };

    Closure close(const SearchState& state, After next)
    {
        std::vector<SpanEvent> matches = opening(state.idle, next).open;
        Closure closure{state.searches, state.searches.size() - 1};
        if (isLost(state.searches.front().open)) {
            matches.clear();
            ++closure.fresh;
        }
        ++m_round;
        for (std::size_t i = 0; i < closure.searches.size(); ++i) {
            if (auto found = follow(closure.searches[i].attempts, next); !found.empty()) {
                // The searches behind it are cancelled, and an empty match at the same place is dropped.
                matches = std::move(found);
                closure.searches.resize(closure.fresh = i + 1);
            }
        }
        if (!matches.empty()) {
            closure.searches.back().open = {
                {m_patterns > 1 ? matches.front().pattern : PatternId{}, matches.front().start}};
            closure.searches.emplace_back();
        }
        std::size_t open = 0;
        for (const Search& search : closure.searches)
            open += search.open.size();
        if (open > kMostOpen && next != After::End)
            closure = {{{closure.searches.front().attempts, {{SpanDfa::kLost}}}, {}}, 2};
        return closure;
    }

    void addRow(const SearchState& state, std::vector<StateId>& table)
    {
        std::array<std::optional<Closure>, kEveryAfter.size()> closures;
        for (const ClassId symbol : m_nfa.alphabet->classes()) {
            const After next = m_nfa.alphabet->kind(symbol);
            if (endsFrame(next)) {
                table.push_back(isLost(close(state, After::End).searches.front().open) ? lostState()
                                                                                       : kStart);
                continue;
            }
            if (!closures[raw(next)])
                closures[raw(next)] = close(state, next);
            table.push_back(successor(*closures[raw(next)], openingOn(state.idle, symbol), byteOf(symbol)));
        }
    }

    StateId successor(const Closure& closure, std::span<const Attempt> fresh, std::uint8_t byte)
    {
        // The open matches of a search that ends pass to the search before it, or are settled. Either list is
        // the last one in the key.
        constexpr std::size_t kSettledList = 2;
        m_key = {raw(m_ordered.idleAfter[byte]), 0, 0};
        m_startsInKey.clear();
        std::size_t lastList = kSettledList;
        ++m_round;
        for (const Search& search : closure.searches) {
            m_moved.clear();
            read(search.attempts, byte, m_moved);
            bool tied = false;
            if (&search == closure.searches.data() + closure.fresh)
                for (const Attempt& attempt : fresh)
                    if (tied = tied && attempt.tied; isFirstVisit(attempt.state))
                        m_moved.push_back({attempt.state, std::exchange(tied, true), attempt.start});
            if (!m_moved.empty() || search.open.empty())
                lastList = appendAttempts();
            else if (isLost(search.open))
                return lostState();
            appendMatches(search.open, lastList, lastList == kSettledList);
        }
        m_key[1] = announceStart();
        m_work += 60 + 3 * static_cast<double>(m_key.size());
        return m_states.intern(m_key).id;
    }

    /// Appends a search with the moved attempts to the key, and gives the place of its list of matches.
    std::size_t appendAttempts()
    {
        m_key.push_back(static_cast<std::uint32_t>(m_moved.size()));
        for (const Attempt& attempt : m_moved) {
            m_key.push_back(raw(attempt.state) | (attempt.tied ? kTied : 0));
            if (m_lists) {
                m_startsInKey.push_back(m_key.size());
                m_key.push_back(attempt.start);
            }
        }
        m_key.push_back(0);
        return m_key.size() - 1;
    }

    void appendMatches(std::span<const SpanEvent> matches, std::size_t list, bool settled)
    {
        for (const SpanEvent& match : matches) {
            m_key.push_back(raw(match.pattern));
            if (m_lists && match.pattern == SpanDfa::kLost) {
                m_key.insert(m_key.end(), {0, 0});
            } else if (m_lists) {
                if (!settled)
                    m_startsInKey.push_back(m_key.size());
                m_key.insert(m_key.end(), {later(match.start), later(match.end)});
            }
        }
        m_key[list] += static_cast<std::uint32_t>(matches.size());
        if (!m_lists)
            std::sort(m_key.begin() + static_cast<std::ptrdiff_t>(list) + 1, m_key.end());
    }

    /// Takes the earliest start out of the key, if it is far enough back and no announced one is still in
    /// use.
    std::uint32_t announceStart()
    {
        std::uint32_t earliest = 0;
        for (const std::size_t place : m_startsInKey)
            earliest = std::max(earliest, m_key[place]);
        if (earliest < kAnnouncedFrom || earliest == SpanEvent::kAnnounced)
            return 0;
        for (const std::size_t place : m_startsInKey)
            if (m_key[place] == earliest)
                m_key[place] = SpanEvent::kAnnounced;
        return earliest;
    }

    /// Whatever is open when the text or the record ends is final.
    std::vector<Accept> acceptsOf(const SearchState& state)
    {
        std::vector<SpanEvent> events = state.settled;
        if (state.announced > 0)
            events.push_back({SpanEvent::kNone, state.announced});
        const std::size_t always = events.size();
        std::vector<Accept> accepts;
        for (const Search& search : close(state, After::End).searches) {
            if (isLost(search.open))
                accepts.push_back({SpanDfa::kLost, AfterSet::of(After::End)});
            else
                std::ranges::copy(search.open, std::back_inserter(events));
        }
        const AfterSet atEnd = AfterSet::of(After::End) |
                               (endsFrame(After::Newline) ? AfterSet::of(After::Newline) : AfterSet{});
        std::map<PatternId, std::size_t> copies;
        for (std::size_t i = 0; i < events.size() && !m_lists; ++i)
            accepts.push_back(
                {static_cast<PatternId>(raw(events[i].pattern) + m_patterns * copies[events[i].pattern]++),
                 i < always ? AfterSet::all() : atEnd});
        if (m_lists && always > 0)
            accepts.push_back(
                {m_events.intern(std::span(events).first(always)).id,
                 AfterSet{static_cast<decltype(atEnd.bits)>(AfterSet::all().bits & ~atEnd.bits)}});
        if (m_lists && !events.empty())
            accepts.push_back({m_events.intern(events).id, atEnd});
        normalize(accepts);
        m_work += 500;
        return accepts;
    }

    /// Whether a match that ends here is empty, or ends with another pattern's, or inside another attempt.
    bool mayOverlap(const SearchState& state)
    {
        return std::ranges::any_of(kEveryAfter, [&](After next) {
            std::vector<Attempt> attempts = state.searches.back().attempts;
            const bool mayBeEmpty = !opening(state.idle, next).open.empty();
            ++m_round;
            const std::vector<SpanEvent> matches = follow(attempts, next, false);
            return mayBeEmpty ||
                   (!matches.empty() &&
                    (!attempts.empty() || std::ranges::count(matches, matches.front().pattern,
                                                             &SpanEvent::pattern) < std::ssize(matches)));
        });
    }

    const OrderedNfa& m_ordered;
    const Nfa& m_nfa;
    bool m_lists;
    std::size_t m_patterns;
    Interner<StateId, std::uint32_t> m_states;
    std::optional<StateId> m_lost;
    Interner<PatternId, SpanEvent> m_events;
    bool m_isUnbounded = false;
    /// By the state of the draft.
    IdVector<StateId, std::uint64_t> m_seenIn;
    std::uint64_t m_round = 0;
    std::map<std::pair<StateId, After>, Search> m_closures;
    std::vector<std::optional<std::vector<Attempt>>> m_openings;
    std::vector<StateId> m_stack;
    std::vector<Attempt> m_moved;
    std::vector<std::uint32_t> m_key;
    /// The places in it of the starts of attempts and open matches.
    std::vector<std::size_t> m_startsInKey;
    /// An estimate in nanoseconds.
    double m_work = 0;
};

} // namespace

std::optional<double> SpanDfa::hitRateIn(Bytes beginning) const
{
    const std::array<std::uint8_t, 256> classOf = dfa.alphabet->byteClasses();
    StateId state = kStart;
    double hits = 0;
    for (const std::uint8_t byte : beginning) {
        hits += countAccepted(dfa.accepts[state], afterOf(byte, Unit::Byte));
        state = dfa.next(state, ClassId{classOf[byte]});
    }
    return state == lost ? std::nullopt : std::optional(hits / static_cast<double>(beginning.size() + 1));
}

Nfa SpanDfa::asNfa() const
{
    std::vector<StateId> order;
    IdVector<StateId, StateId> numberOf(dfa.size());
    for (const bool wanted : {true, false}) {
        for (const StateId state : dfa.states()) {
            if (idle[state] == wanted) {
                numberOf[state] = static_cast<StateId>(order.size());
                order.push_back(state);
            }
        }
    }
    Nfa nfa{.alphabet = dfa.alphabet, .idleStates = static_cast<std::size_t>(std::ranges::count(idle, true))};
    for (const ClassId symbol : dfa.alphabet->classes())
        nfa.labels.add({&symbol, 1});
    std::vector<Nfa::Edge> edges;
    for (const StateId state : order) {
        edges.clear();
        for (const ClassId symbol : dfa.alphabet->classes())
            if (dfa.next(state, symbol) != lost)
                edges.push_back({numberOf[dfa.next(state, symbol)], LabelId{raw(symbol)}});
        nfa.edges.add(edges);
        nfa.epsilons.add({});
        nfa.accepts.add(dfa.accepts[state]);
    }
    nfa.origins.resize(nfa.size());
    return nfa;
}

std::optional<SpanDfa> buildSpanDfa(const OrderedNfa& ordered, SpanDfa::Use use, std::size_t patterns,
                                    double mostWork, const Control& control)
{
    return SpanDfaBuilder(ordered, use, patterns).build(mostWork, false, control);
}

bool matchesNeverOverlap(const OrderedNfa& ordered, const Control& control)
{
    constexpr double kMostWork = 3e6;
    return SpanDfaBuilder(ordered, SpanDfa::Use::Count, 1)
        .build(kMostWork, true, {.stop = control.stop})
        .has_value();
}

} // namespace automata
