#include "core/support/error.h"
#include "core/support/wording.h"
#include "tests/bench/engine/bench.h"

#include <fmt/core.h>
#include <hs.h>

#include <cstring>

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

double readSpeed(std::string_view text)
{
    volatile std::uint64_t kept = 0;
    return static_cast<double>(text.size()) /
           bestOf(5, [&] { kept = kept + sumOfMemory(text.data(), text.size()); });
}

Measured measureVectorscan(const Workload& workload, std::string_view text)
{
    std::vector<std::string> patterns = workload.patterns;
    std::vector<const char*> expressions;
    std::vector<unsigned> ids;
    for (std::string& pattern : patterns) {
        if (workload.mode == Mode::Whole)
            pattern = fmt::format("\\A(?:{})\\z", pattern);
        ids.push_back(static_cast<unsigned>(expressions.size()));
        expressions.push_back(pattern.c_str());
    }
    const std::vector<unsigned> flags(ids.size(), HS_FLAG_ALLOWEMPTY);
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    const Stopwatch clock;
    if (hs_compile_multi(expressions.data(), flags.data(), ids.data(), static_cast<unsigned>(ids.size()),
                         HS_MODE_BLOCK, nullptr, &database, &error) != HS_SUCCESS)
        throw Error(fmt::format("Vectorscan refuses {}: {}", workload.name, error->message));
    Measured measured{.buildSeconds = clock.seconds()};
    hs_scratch_t* scratch = nullptr;
    hs_alloc_scratch(database, &scratch);
    const auto onMatch = [](unsigned, unsigned long long, unsigned long long, unsigned, void* count) {
        ++*static_cast<std::uint64_t*>(count);
        return 0;
    };
    measured.speed = static_cast<double>(text.size()) / bestOf(5, [&] {
                         measured.count = 0;
                         hs_scan(database, text.data(), static_cast<unsigned>(text.size()), 0, scratch,
                                 onMatch, &measured.count);
                     });
    hs_free_scratch(scratch);
    hs_free_database(database);
    return measured;
}

void runScan(const Settings& settings)
{
    printHeader({"workload", "method", "build", "1 thread", "2 threads", "AVX2", "`dfa`", "Vectorscan",
                 "its build", "read", "to Vectorscan", "to `dfa`", "2 to 1", "to read"});
    std::vector<double> toVectorscan, twoToVectorscan, twoToOne, narrowToWide;
    for (const Workload& workload : workloads(settings)) {
        const auto language = workload.language();
        const Input input = typedInput(workload.text(settings.bytes));
        std::vector<std::uint8_t> unused;
        const std::string_view text = asChars(input.text->read(0, input.text->size(), unused));
        const Measured one = measure(language, {workload.mode}, input);
        const Measured two = measure(language, {workload.mode}, input, 2);
        const Measured narrow =
            measure(language,
                    {.mode = workload.mode, .isa = isSupported(Isa::Avx2) ? Isa::Avx2 : Isa::Scalar}, input);
        const Measured textbook = measure(language, {workload.mode, Engine::Dfa}, input);
        const Measured peer = measureVectorscan(workload, text);
        const double read = readSpeed(text);
        for (const Measured* other : {&two, &narrow, &textbook, &peer})
            expectSame(workload.name, one.count, other->count);
        toVectorscan.push_back(one.speed / peer.speed);
        twoToVectorscan.push_back(two.speed / peer.speed);
        twoToOne.push_back(two.speed / one.speed);
        narrowToWide.push_back(narrow.speed / one.speed);
        printRow({workload.name, one.engine, durationText(one.buildSeconds), gigabytes(one.speed),
                  gigabytes(two.speed), gigabytes(narrow.speed), gigabytes(textbook.speed),
                  gigabytes(peer.speed), durationText(peer.buildSeconds), gigabytes(read),
                  times(toVectorscan.back()), times(one.speed / textbook.speed), times(twoToOne.back()),
                  fmt::format("{:.0f}%", 100 * one.speed / read)});
    }
    fmt::print("\nOne thread to Vectorscan: {}.\nTwo threads to Vectorscan: {}.\nTwo threads to one: "
               "{}.\nAVX2 to the widest kernel: {}.\n",
               meanAndLeast(toVectorscan), meanAndLeast(twoToVectorscan), meanAndLeast(twoToOne),
               meanAndLeast(narrowToWide));
}

const bool scanRegistered = addSection("scan", 10, "`auto` in memory, in GB/s", runScan);

} // namespace
} // namespace automata::bench
