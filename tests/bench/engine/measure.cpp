#include "core/support/stopwatch.h"
#include "tests/bench/engine/bench.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace automata::bench {

double bestOf(int runs, const std::function<void()>& work)
{
    const Stopwatch all;
    double best = HUGE_VAL;
    for (int run = 0; run < runs && all.seconds() < 1; ++run) {
        const Stopwatch clock;
        work();
        best = std::min(best, clock.seconds());
    }
    return best;
}

Measured measure(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                 const Input& input, int threads)
{
    const Control control{.threads = threads};
    const Matcher matcher(language, options, input, control);
    Measured measured{.buildSeconds = matcher.buildSeconds(), .engine = matcher.engine()};
    measured.speed = static_cast<double>(input.text->size()) /
                     bestOf(5, [&] { measured.count = matcher.scan(input, control).count; });
    return measured;
}

void printHeader(const std::vector<std::string>& cells)
{
    printRow(cells);
    printRow(std::vector<std::string>(cells.size(), "---"));
}

void printRow(const std::vector<std::string>& cells)
{
    fmt::print("| {} |\n", fmt::join(cells, " | "));
    std::fflush(stdout);
}

std::string gigabytes(double speed)
{
    return fmt::format("{:.{}f}", speed / 1e9, speed < 1e8 ? 3 : speed < 1e9 ? 2 : 1);
}

std::string times(double ratio)
{
    return fmt::format("{:.{}f}x", ratio, ratio < 2 ? 2 : 1);
}

std::string meanAndLeast(const std::vector<double>& ratios)
{
    if (ratios.empty())
        return "nothing measured";
    double logarithms = 0;
    for (const double ratio : ratios)
        logarithms += std::log(ratio);
    return fmt::format("geometric mean {}, least {}",
                       times(std::exp(logarithms / static_cast<double>(ratios.size()))),
                       times(std::ranges::min(ratios)));
}

} // namespace automata::bench
