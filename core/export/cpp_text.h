#pragma once

#include <string_view>

/// The parts of a generated program that are the same for every automaton.
namespace automata::cpp_text {

inline constexpr std::string_view kIncludes = R"cpp(
#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <vector>
)cpp";

inline constexpr std::string_view kOpenMp = R"cpp(
#ifdef _OPENMP
#include <omp.h>
static int threadCount() { return omp_get_max_threads(); }
#else
static int threadCount() { return 1; }
#endif
)cpp";

inline constexpr std::string_view kPosition = R"cpp(
// A state, and the matches counted on the way to it.
struct Position {
    State state;
    std::uint64_t count;
};
)cpp";

inline constexpr std::string_view kWalk = R"cpp(
// A match is counted when the byte after it is read, since $ and \b depend on that byte.
static Position walk(Position at, const Byte* begin, const Byte* end)
{
    for (const Byte* next = begin; next != end && at.state != kDead; ++next) {
        if (kSearch)
            at.count += kMatches[at.state][kKindOf[*next]];
        at.state = step(at.state, *next);
    }
    return at;
}
)cpp";

inline constexpr std::string_view kSequential = R"cpp(
static std::size_t blockSize() { return std::size_t{1} << 18; }

static Position scan(Position at, const Byte* text, std::size_t size) { return walk(at, text, text + size); }
)cpp";

inline constexpr std::string_view kParem = R"cpp(
// The runs of one chunk: from starts[i], it ends at ends[i].
struct Routes {
    std::vector<State> starts;
    std::vector<Position> ends;
};

// R, the intersection of L (the states that the byte before a chunk leads to) and S (those that have a
// transition on its first byte), ascending.
static std::vector<State> possibleStarts(Byte before, Byte first)
{
    std::vector<bool> inL(kStates + 1, false);
    for (std::size_t state = 0; state < kStates; ++state)
        inL[step(static_cast<State>(state), before)] = true;
    std::vector<State> starts;
    for (std::size_t state = 0; state < kStates; ++state)
        if (inL[state] && step(static_cast<State>(state), first) != kDead)
            starts.push_back(static_cast<State>(state));
    return starts;
}

// Runs a chunk from each start. Routes that meet in a state go on as one, the leader; until the end, the
// count of a follower is its difference from the leader's.
static Routes follow(const std::vector<State>& starts, const Byte* begin, const Byte* end)
{
    Routes routes{starts, {}};
    std::vector<std::size_t> running;
    for (const State start : starts) {
        running.push_back(routes.ends.size());
        routes.ends.push_back({start, 0});
    }
    std::vector<Position>& ends = routes.ends;
    std::vector<std::pair<std::size_t, std::size_t>> followers;
    for (std::ptrdiff_t stretch = 8; begin != end; stretch *= 2) {
        const Byte* const stop = begin + std::min(stretch, end - begin);
        for (const std::size_t route : running)
            ends[route] = walk(ends[route], begin, stop);
        begin = stop;
        std::sort(running.begin(), running.end(),
                  [&](std::size_t a, std::size_t b) { return ends[a].state < ends[b].state; });
        std::vector<std::size_t> leaders;
        for (const std::size_t route : running) {
            if (leaders.empty() || ends[leaders.back()].state != ends[route].state) {
                leaders.push_back(route);
            } else {
                ends[route].count -= ends[leaders.back()].count;
                followers.push_back({route, leaders.back()});
            }
        }
        running.swap(leaders);
    }
    for (auto pair = followers.rbegin(); pair != followers.rend(); ++pair)
        ends[pair->first] = {ends[pair->second].state, ends[pair->first].count + ends[pair->second].count};
    return routes;
}

static std::size_t blockSize() { return static_cast<std::size_t>(threadCount()) << 21; }

// Gives each thread a chunk, and then joins the routes that fit together.
static Position scan(Position at, const Byte* text, std::size_t size)
{
    const int chunks = static_cast<int>(std::min(static_cast<std::size_t>(threadCount()), size));
    const auto edge = [=](int chunk) { return text + size * chunk / chunks; };
    std::vector<Routes> all(chunks);
#pragma omp parallel for schedule(static, 1)
    for (int chunk = 0; chunk < chunks; ++chunk) {
        const Byte* const begin = edge(chunk);
        all[chunk] = follow(chunk == 0 ? std::vector<State>(1, at.state) : possibleStarts(begin[-1], begin[0]),
                            begin, edge(chunk + 1));
    }
    for (int chunk = 0; chunk < chunks; ++chunk) {
        const std::vector<State>& starts = all[chunk].starts;
        const auto found = std::lower_bound(starts.begin(), starts.end(), at.state);
        if (found == starts.end() || *found != at.state) {
            // A state outside S dies on the first byte, but what it accepts before that byte still counts.
            at = walk(at, edge(chunk), edge(chunk) + 1);
        } else {
            const Position end = all[chunk].ends[found - starts.begin()];
            at = {end.state, at.count + end.count};
        }
    }
    return at;
}
)cpp";

inline constexpr std::string_view kMain = R"cpp(
static int cannotRead(const char* name)
{
    std::fprintf(stderr, "Cannot read %s: %s.\n", name, std::strerror(errno));
    return 2;
}

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::fprintf(stderr, "Usage: %s FILE   (- is standard input)\n", argv[0]);
        return 2;
    }
    std::FILE* const file = std::strcmp(argv[1], "-") == 0 ? stdin : std::fopen(argv[1], "rb");
    if (file == nullptr)
        return cannotRead(argv[1]);

    // The last byte read is held back, because $ can tell a final line feed from the others.
    std::vector<Byte> block(blockSize() + 1);
    std::size_t held = 0;
    Position at{0, 0};
    while (at.state != kDead || held == 0) {
        const std::size_t read = std::fread(block.data() + held, 1, block.size() - held, file);
        if (read == 0)
            break;
        const std::size_t size = held + read - 1;
        at = scan(at, block.data(), size);
        block[0] = block[size];
        held = 1;
    }
    if (std::ferror(file) != 0)
        return cannotRead(argv[1]);
    if (held == 1) {
        at.count += kMatches[at.state][block[0] == '\n' ? kFinalNewline : kKindOf[block[0]]];
        at.state = step(at.state, block[0]);
    }
    at.count += kMatches[at.state][kEnd];
    std::printf("%llu\n", static_cast<unsigned long long>(at.count));
    return std::fflush(stdout) == 0 ? 0 : 2;
}
)cpp";

} // namespace automata::cpp_text
