#include "widgets/race/race_charts.h"

#include "core/race/standings.h"
#include "core/support/wording.h"
#include "widgets/charts/unit_axes.h"
#include "widgets/common/choices.h"
#include "widgets/common/strings.h"

#include <QCoreApplication>

#include <algorithm>

namespace automata {
namespace {

class RaceCharts {
    Q_DECLARE_TR_FUNCTIONS(RaceCharts)

public:
    static std::vector<BarChartData> ofEngines(const RaceResults& results)
    {
        BarChartData speed{throughputAxis()};
        BarChartData build{timeAxis(tr("Build time (log scale)"))};
        BarChartData memory{sizeAxis(tr("Memory (log scale)"))};
        for (const Lap& lap : results.laps) {
            const auto add = [&lap](BarChartData& chart, double value) -> ChartBar& {
                ChartBar& bar = chart.bars.emplace_back(ChartBar{toQt(lap.name()), value, raw(lap.engine)});
                if (lap.end == LapEnd::Refused)
                    bar = {bar.name, 0, bar.group, tr("cannot run")};
                bar.explanation = explanationOf(lap.engine);
                if (lap.plain)
                    bar.explanation += " " + tr("This is the algorithm as its paper prints it.");
                return bar;
            };
            ChartBar& bar = add(speed, lap.speed());
            if (lap.end == LapEnd::CutOff) {
                bar.note = tr("≈ %1, cut off").arg(toQt(speedText(lap.speed())));
                bar.lowerBound = true;
            }
            add(build, lap.buildSeconds);
            add(memory, static_cast<double>(lap.memory));
        }
        return {speed, build, memory};
    }

    static std::vector<BarChartData> ofLadder(const RaceResults& results)
    {
        BarChartData time{timeAxis(tr("Construction time (log scale)"))};
        BarChartData work{{tr("Comparisons (log scale)"), ChartScale::Log10}};
        for (const Rung& rung : results.rungs) {
            ChartBar bar{toQt(nameOf(rung.construction)), 0, raw(rung.construction), {}, !rung.isFinished()};
            bar.explanation = meaningOf(rung.construction);
            bar.value = static_cast<double>(rung.counts.comparisons + rung.counts.fingerprintComparisons);
            work.bars.push_back(bar);
            bar.value = rung.seconds;
            if (!rung.isFinished())
                bar.note = (rung.cutOff ? tr("> %1, cut off") : tr("> %1, over budget"))
                               .arg(time.axis.text(bar.value));
            time.bars.push_back(bar);
        }
        return {time, work};
    }

    static std::vector<LineChartData> ofThreads(const RaceResults& results)
    {
        const int cores = results.cores;
        const ChartAxis threads{
            tr("Threads (* more than the cores)"), ChartScale::Linear,
            [cores](double count) { return QString::number(count) + (count > cores ? "*" : ""); }, true};
        LineChartData speed{threads, throughputAxis(), linesOf(results, [](const Lap& lap) {
                                return ChartPoint{static_cast<double>(lap.threads), lap.speed()};
                            })};
        LineChartData gain{threads,
                           {.title = tr("Speed-up over one thread"), .spans = {0}},
                           linesOf(results, [&results](const Lap& lap) {
                               return ChartPoint{static_cast<double>(lap.threads),
                                                 speedUp(results, lap).value_or(0)};
                           })};
        if (!results.laps.empty()) {
            const double most = std::ranges::max(results.laps, {}, &Lap::threads).threads;
            const double top = cores;
            gain.lines.push_back({tr("ideal"), 0, {{1, 1}, {top, top}, {std::max(most, top), top}}, true});
        }
        return {speed, gain};
    }

    static std::vector<LineChartData> ofSizes(const RaceResults& results)
    {
        const ChartAxis size = sizeAxis(tr("Input size"));
        const LineChartData speed{size, throughputAxis(), linesOf(results, [](const Lap& lap) {
                                      return ChartPoint{static_cast<double>(lap.size), lap.speed()};
                                  })};
        const LineChartData total{
            size, timeAxis(tr("Build and scan time (log scale)")), linesOf(results, [](const Lap& lap) {
                return ChartPoint{static_cast<double>(lap.size), lap.buildSeconds + lap.scanSeconds,
                                  lap.end == LapEnd::CutOff};
            })};
        return {speed, total};
    }

private:
    static ChartAxis throughputAxis() { return speedAxis(tr("Throughput (log scale)")); }

    static QString meaningOf(Construction construction)
    {
        const QStringList meanings{
            tr("Deduces known mappings where it can, and shares the rest among the threads."),
            tr("Compares each new mapping with every known one."),
            tr("Compares short checksums, the fingerprints, and mappings only where those are equal."),
            tr("Looks each fingerprint up in a hash table."),
            tr("A hash table, with the symbols shared among the threads."),
            tr("A hash table, with the states shared among groups of threads."),
            tr("A hash table; all successors of a state come from one pass over the DFA's rows.")};
        return meanings.value(static_cast<int>(construction));
    }

    static std::vector<ChartLine> linesOf(const RaceResults& results,
                                          const std::function<ChartPoint(const Lap&)>& pointOf)
    {
        std::vector<ChartLine> lines;
        for (const Engine engine : results.engines()) {
            ChartLine line{toQt(nameOf(engine)), raw(engine)};
            bool cutOff = false;
            for (const Lap& lap : results.lapsOf(engine)) {
                cutOff = cutOff || lap.end == LapEnd::CutOff;
                if (lap.speed() > 0)
                    line.points.push_back(pointOf(lap));
            }
            if (cutOff)
                line.name = tr("%1 (cut off)").arg(line.name);
            if (!line.points.empty())
                lines.push_back(std::move(line));
        }
        return lines;
    }
};

} // namespace

std::vector<BarChartData> raceBars(const RaceResults& results)
{
    if (results.sweep == Sweep::Engines)
        return RaceCharts::ofEngines(results);
    return results.sweep == Sweep::Construction ? RaceCharts::ofLadder(results) : std::vector<BarChartData>();
}

std::vector<LineChartData> raceLines(const RaceResults& results)
{
    if (results.sweep == Sweep::Threads)
        return RaceCharts::ofThreads(results);
    return results.sweep == Sweep::Size ? RaceCharts::ofSizes(results) : std::vector<LineChartData>();
}

} // namespace automata
