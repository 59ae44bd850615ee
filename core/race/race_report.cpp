#include "core/race/race_report.h"

#include "core/export/csv.h"
#include "core/race/standings.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

using ReportRow = std::vector<std::string>;

std::string remarksOn(const RaceResults& results, const Lap& lap)
{
    if (lap.end == LapEnd::Refused)
        return phrase("Cannot run. {}", lap.reason);
    std::string remarks;
    const auto add = [&remarks](bool applies, const std::string& sentence) {
        if (applies)
            remarks += (remarks.empty() ? "" : " ") + sentence;
    };
    add(disagrees(results, lap), translated("Its answer differs!"));
    add(lap.end == LapEnd::CutOff,
        phrase("Cut off after {}; the speed is an estimate.", sizeText(lap.scanned)));
    add(lap.diedEarly(), translated("Rejected early."));
    add(lap.method != nameOf(lap.engine), phrase("Chose {}.", lap.method));
    const auto tuned = std::ranges::find_if(
        results.laps, [&](const Lap& other) { return other.engine == lap.engine && !other.plain; });
    if (lap.plain && lap.speed() > 0 && !lap.diedEarly() && tuned != results.laps.end() && tuned->speed() > 0)
        add(true, phrase("Tuned is {}× as fast.", fmt::format("{:.1f}", tuned->speed() / lap.speed())));
    add(lap.threadsUsed < lap.threads, phrase("Used {}.", counted(lap.threadsUsed, "thread")));
    add(lap.threads > results.cores, phrase("Beyond the {}.", counted(results.cores, "core")));
    return remarks;
}

std::string remarksOn(const Rung& rung)
{
    if (rung.cutOff)
        return translated("Cut off.");
    if (!rung.halt)
        return {};
    return rung.halt == Halt::States ? translated("Stopped at the budget of states.")
                                     : translated("Stopped at the budget of memory.");
}

ReportRow lapHeader(Sweep sweep)
{
    ReportRow row{
        translated("engine"),     sweep == Sweep::Size ? translated("input") : translated("threads"),
        translated("throughput"), translated("build"),
        translated("scan"),       translated("memory"),
        translated("count"),      translated("remarks")};
    if (sweep == Sweep::Threads)
        row.insert(row.begin() + 3, translated("speed-up"));
    return row;
}

ReportRow lapRow(const RaceResults& results, const Lap& lap)
{
    ReportRow row{lap.name(),
                  results.sweep == Sweep::Size ? sizeText(lap.size) : std::to_string(lap.threads)};
    if (lap.end != LapEnd::Refused) {
        row.push_back(speedText(lap.speed()));
        if (results.sweep == Sweep::Threads) {
            const auto up = speedUp(results, lap);
            row.push_back(up ? fmt::format("{:.2f}", *up) : "");
        }
        row.insert(row.end(), {durationText(lap.buildSeconds),
                               (lap.end == LapEnd::CutOff ? "> " : "") + durationText(lap.scanSeconds),
                               sizeText(lap.memory), lap.count ? withCommas(*lap.count) : ""});
    }
    row.resize(lapHeader(results.sweep).size() - 1);
    row.push_back(remarksOn(results, lap));
    return row;
}

ReportRow rungRow(const Rung& rung)
{
    return {std::string(nameOf(rung.construction)),
            std::to_string(rung.threads),
            (rung.isFinished() ? "" : "> ") + durationText(rung.seconds),
            withCommas(rung.states),
            sizeText(rung.bytes),
            withCommas(rung.counts.comparisons),
            withCommas(rung.counts.fingerprintComparisons),
            withCommas(rung.counts.collisions),
            remarksOn(rung)};
}

std::string csvFigure(double value)
{
    return fmt::format("{:.6g}", value);
}

std::string lapsCsv(const RaceResults& results)
{
    CsvWriter csv;
    csv.addRow({"engine", "method", "status", "threads", "threads_used", "cores", "bytes", "bytes_scanned",
                "build_seconds", "scan_seconds", "bytes_per_second", "memory_bytes", "count", "speed_up",
                "break_even_bytes", "remarks"});
    for (const Lap& lap : results.laps) {
        const auto ifItRan = [&](const std::string& field) {
            return lap.end == LapEnd::Refused ? "" : field;
        };
        const auto up = speedUp(results, lap);
        const auto even = results.sweep == Sweep::Size ? breakEven(results, lap.engine) : std::nullopt;
        csv.addRow({lap.name(), lap.method, std::string(nameOf(lap.end)), std::to_string(lap.threads),
                    ifItRan(std::to_string(lap.threadsUsed)), std::to_string(results.cores),
                    std::to_string(lap.size), ifItRan(std::to_string(lap.scanned)),
                    ifItRan(csvFigure(lap.buildSeconds)), ifItRan(csvFigure(lap.scanSeconds)),
                    ifItRan(fmt::format("{:.0f}", lap.speed())), ifItRan(std::to_string(lap.memory)),
                    lap.count ? std::to_string(*lap.count) : "", up ? csvFigure(*up) : "",
                    even && even->kind != BreakEven::Kind::Never ? std::to_string(even->size) : "",
                    remarksOn(results, lap)});
    }
    return csv.text();
}

std::string rungsCsv(const RaceResults& results)
{
    CsvWriter csv;
    csv.addRow({"construction", "status", "threads", "seconds", "states", "memory_bytes", "comparisons",
                "fingerprint_comparisons", "collisions"});
    for (const Rung& rung : results.rungs)
        csv.addRow(
            {std::string(nameOf(rung.construction)),
             rung.halt ? "stopped" : std::string(nameOf(rung.cutOff ? LapEnd::CutOff : LapEnd::Finished)),
             std::to_string(rung.threads), csvFigure(rung.seconds), std::to_string(rung.states),
             std::to_string(rung.bytes), std::to_string(rung.counts.comparisons),
             std::to_string(rung.counts.fingerprintComparisons), std::to_string(rung.counts.collisions)});
    return csv.text();
}

} // namespace

std::vector<std::vector<std::string>> raceRows(const RaceResults& results)
{
    std::vector<ReportRow> rows{
        results.sweep == Sweep::Construction
            ? ReportRow{translated("construction"), translated("threads"), translated("time"),
                        translated("states"), translated("memory"), translated("mappings compared"),
                        translated("fingerprints compared"), translated("collisions"), translated("remarks")}
            : lapHeader(results.sweep)};
    for (const Lap& lap : results.laps)
        rows.push_back(lapRow(results, lap));
    for (const Rung& rung : results.rungs)
        rows.push_back(rungRow(rung));
    return rows;
}

std::string raceCsv(const RaceResults& results)
{
    return results.sweep == Sweep::Construction ? rungsCsv(results) : lapsCsv(results);
}

} // namespace automata
