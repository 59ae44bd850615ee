#include "core/support/stopwatch.h"
#include "tests/bench/engine/bench.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace automata::bench {

std::vector<double> bestInTurns(int rounds, const std::vector<std::function<void()>>& works)
{
    std::vector<double> best(works.size(), HUGE_VAL);
    std::vector<double> spent(works.size(), 0);
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < works.size(); ++i) {
            if (spent[i] >= 1)
                continue;
            const Stopwatch clock;
            works[i]();
            const double seconds = clock.seconds();
            best[i] = std::min(best[i], seconds);
            spent[i] += seconds;
        }
    }
    return best;
}

double bestOf(int runs, const std::function<void()>& work)
{
    return bestInTurns(runs, {work}).front();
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
