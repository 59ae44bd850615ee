#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/wording.h"
#include "tests/bench/engine/bench.h"

#include <fmt/core.h>
#include <hs.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstring>
#include <tuple>

namespace automata::bench {
namespace {

/// Reads eight parts at once, which is the fastest way for one core that we know.
__attribute__((target_clones("avx512f", "avx2", "default"))) std::uint64_t sumOfMemory(const char* bytes,
                                                                                       std::size_t size)
{
    using Line = std::uint64_t __attribute__((vector_size(64)));
    const std::size_t part = size / 8 / sizeof(Line) * sizeof(Line);
    Line sum{};
    for (std::size_t at = 0; at < part; at += sizeof(Line)) {
#pragma GCC unroll 8
        for (std::size_t stream = 0; stream < 8; ++stream) {
            Line line;
            std::memcpy(&line, bytes + stream * part + at, sizeof line);
            sum += line;
        }
    }
    return sum[0] + sum[1] + sum[2] + sum[3] + sum[4] + sum[5] + sum[6] + sum[7];
}

void readMemory(std::string_view text, int threads)
{
    const std::size_t piece = text.size() / 32;
    std::atomic<std::uint64_t> kept = 0;
    parallelFor(threads, 32,
                [&](std::size_t i, int) { kept += sumOfMemory(text.data() + i * piece, piece); });
}

class Vectorscan {
public:
    /// How a question is put to it: what stands before and after each pattern, and its flags.
    struct Spelling {
        const char* before = "";
        const char* after = "";
        unsigned flags = HS_FLAG_ALLOWEMPTY;
    };

    /// Its speed depends much on the spelling, so the fastest that gives the right count is taken.
    static std::unique_ptr<Vectorscan> atItsBest(const Workload& workload, std::string_view text,
                                                 std::uint64_t count)
    {
        constexpr unsigned kOnce = HS_FLAG_ALLOWEMPTY | HS_FLAG_SINGLEMATCH;
        std::vector<Spelling> spellings{{}, {.flags = HS_FLAG_ALLOWEMPTY | HS_FLAG_DOTALL}};
        if (workload.mode == Mode::Whole)
            spellings = {
                {"\\A(?:", ")\\z"}, {"^(?:", ")$"}, {"^", "$"}, {"^", "$", kOnce}, {"^", "\\z", kOnce}};
        std::unique_ptr<Vectorscan> best;
        double least = HUGE_VAL;
        for (const Spelling& spelling : spellings) {
            auto peer = std::make_unique<Vectorscan>(workload, spelling);
            std::uint64_t found = 0;
            const double seconds = bestOf(3, [&] { found = peer->count(text); });
            if (!best || (found == count && seconds < least)) {
                best = std::move(peer);
                least = seconds;
            }
        }
        return best;
    }

    Vectorscan(const Workload& workload, const Spelling& spelling)
    {
        std::vector<std::string> patterns = workload.patterns;
        std::vector<const char*> expressions;
        std::vector<unsigned> ids;
        for (std::string& pattern : patterns) {
            pattern = fmt::format("{}{}{}", spelling.before, pattern, spelling.after);
            ids.push_back(static_cast<unsigned>(expressions.size()));
            expressions.push_back(pattern.c_str());
        }
        const std::vector<unsigned> flags(ids.size(), spelling.flags);
        hs_compile_error_t* error = nullptr;
        const Stopwatch clock;
        if (hs_compile_multi(expressions.data(), flags.data(), ids.data(), static_cast<unsigned>(ids.size()),
                             HS_MODE_BLOCK, nullptr, &m_database, &error) != HS_SUCCESS)
            throw Error(fmt::format("Vectorscan refuses {}: {}", workload.name, error->message));
        m_buildSeconds = clock.seconds();
        hs_alloc_scratch(m_database, &m_scratch);
    }
    ~Vectorscan()
    {
        hs_free_scratch(m_scratch);
        hs_free_database(m_database);
    }
    Vectorscan(const Vectorscan&) = delete;
    Vectorscan& operator=(const Vectorscan&) = delete;

    [[nodiscard]] double buildSeconds() const { return m_buildSeconds; }
    [[nodiscard]] std::uint64_t count(std::string_view text) const
    {
        const auto onMatch = [](unsigned, unsigned long long, unsigned long long, unsigned, void* found) {
            ++*static_cast<std::uint64_t*>(found);
            return 0;
        };
        std::uint64_t found = 0;
        hs_scan(m_database, text.data(), static_cast<unsigned>(text.size()), 0, m_scratch, onMatch, &found);
        return found;
    }

private:
    hs_database_t* m_database = nullptr;
    hs_scratch_t* m_scratch = nullptr;
    double m_buildSeconds = 0;
};

/// Bytes a second.
struct ScanSpeeds {
    double one, two, narrow, textbook, peer, read, readOnTwo;
    /// Of two scans at once, on a thread and a text each: what the machine gives without any sharing of work.
    double apart;
};

ScanSpeeds scanRow(const Workload& workload, std::size_t bytes)
{
    const auto language = workload.language();
    const Input input = typedInput(workload.text(bytes));
    std::vector<std::uint8_t> unused;
    const std::string_view text = asChars(input.text->read(0, input.text->size(), unused));
    const Matcher widest(language, {workload.mode}, input, {.threads = 1});
    const Matcher narrow(language,
                         {.mode = workload.mode, .isa = isSupported(Isa::Avx2) ? Isa::Avx2 : Isa::Scalar},
                         input, {.threads = 1});
    const Measured textbook = measure(language, {workload.mode, Engine::Dfa}, input);
    const auto peer = Vectorscan::atItsBest(workload, text, textbook.count);
    const Input twin = typedInput(std::string(text));
    const auto check = [&](std::uint64_t count) { expectSame(workload.name, count, textbook.count); };
    const std::vector<double> seconds = bestInTurns(
        25, {[&] { check(widest.scan(input, {.threads = 1}).count); },
             [&] { check(widest.scan(input, {.threads = 2}).count); },
             [&] { check(narrow.scan(input, {.threads = 1}).count); }, [&] { check(peer->count(text)); },
             [&] { readMemory(text, 1); }, [&] { readMemory(text, 2); },
             [&] {
                 parallelFor(2, 2, [&](std::size_t i, int) {
                     std::ignore = widest.scan(i == 0 ? input : twin, {.threads = 1});
                 });
             }});
    const auto speed = [&](std::size_t i) { return static_cast<double>(text.size()) / seconds[i]; };
    const ScanSpeeds speeds{speed(0), speed(1), speed(2), textbook.speed,
                            speed(3), speed(4), speed(5), 2 * speed(6)};
    printRow({workload.name, widest.engine(), durationText(widest.buildSeconds()), gigabytes(speeds.one),
              gigabytes(speeds.two), gigabytes(speeds.narrow), gigabytes(speeds.textbook),
              gigabytes(speeds.peer), durationText(peer->buildSeconds()), gigabytes(speeds.read),
              times(speeds.one / speeds.peer), times(speeds.one / speeds.textbook),
              times(speeds.two / speeds.one), times(speeds.apart / speeds.one),
              fmt::format("{:.0f}%", 100 * speeds.one / speeds.read)});
    return speeds;
}

void runScan(const Settings& settings)
{
    printHeader({"workload", "method", "build", "1 thread", "2 threads", "AVX2", "`dfa`", "Vectorscan",
                 "its build", "read", "to Vectorscan", "to `dfa`", "2 to 1", "apart to 1", "to read"});
    std::vector<ScanSpeeds> rows;
    for (const Workload& workload : workloads(settings))
        rows.push_back(scanRow(workload, settings.bytes));
    const auto compare = [&](const char* title, double ScanSpeeds::* above, double ScanSpeeds::* below) {
        std::vector<double> ratios(rows.size());
        std::ranges::transform(rows, ratios.begin(),
                               [&](const ScanSpeeds& row) { return row.*above / row.*below; });
        fmt::print("{}: {}.\n", title, meanAndLeast(ratios));
    };
    fmt::print("\n");
    compare("One thread to Vectorscan", &ScanSpeeds::one, &ScanSpeeds::peer);
    compare("Two threads to Vectorscan", &ScanSpeeds::two, &ScanSpeeds::peer);
    compare("Two threads to one", &ScanSpeeds::two, &ScanSpeeds::one);
    compare("Two scans apart to one", &ScanSpeeds::apart, &ScanSpeeds::one);
    compare("Reading alone, two threads to one", &ScanSpeeds::readOnTwo, &ScanSpeeds::read);
    compare("AVX2 to the widest kernel", &ScanSpeeds::narrow, &ScanSpeeds::one);
}

const bool scanRegistered = addSection("scan", 10, "`auto` in memory, in GB/s", runScan);

} // namespace
} // namespace automata::bench
