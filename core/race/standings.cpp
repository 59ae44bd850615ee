#include "core/race/standings.h"

#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace automata {
namespace {

/// Build and scan; a scan that was cut off is carried on at its speed.
double projectedSeconds(const Lap& lap)
{
    return lap.buildSeconds +
           (lap.end == LapEnd::CutOff ? static_cast<double>(lap.size) / lap.speed() : lap.scanSeconds);
}

std::string ratioText(double ratio)
{
    return fmt::format("{:.{}f}", ratio, ratio < 10 ? 1 : 0);
}

std::string answersSentence(const RaceResults& results)
{
    if (const auto odd =
            std::ranges::find_if(results.laps, [&](const Lap& lap) { return disagrees(results, lap); });
        odd != results.laps.end())
        return phrase("The answers differ: {} counts {} in {}, and others do not.", odd->name(),
                      withCommas(*odd->count), sizeText(odd->size));
    std::map<Offset, std::vector<std::uint64_t>> counts;
    for (const Lap& lap : results.laps)
        if (lap.count)
            counts[lap.size].push_back(*lap.count);
    if (std::ranges::none_of(counts, [](const auto& entry) { return entry.second.size() > 1; }))
        return translated("Too few runs finished to compare their answers.");
    if (results.sweep == Sweep::Size)
        return translated("The answers agree at every size.");
    const std::vector<std::uint64_t>& all = counts.begin()->second;
    return phrase("All {} runs that finished agree on a count of {}.", all.size(), withCommas(all.front()));
}

std::string fastestSentence(const RaceResults& results)
{
    const Lap& best = *std::ranges::max_element(results.laps, {}, &Lap::speed);
    if (best.speed() == 0)
        return {};
    const std::string name = best.name();
    const std::string speed = speedText(best.speed());
    if (const auto up = speedUp(results, best); up && best.threadsUsed > 1)
        return phrase("The fastest is {}, at {} on {} threads: {} times its speed on one.", name, speed,
                      best.threadsUsed, ratioText(*up));
    const auto dfa = std::ranges::find(results.laps, Engine::Dfa, &Lap::engine);
    if (dfa != results.laps.end() && best.engine != Engine::Dfa && dfa->speed() > 0)
        return phrase("The fastest is {}, at {}: {} times the speed of dfa.", name, speed,
                      ratioText(best.speed() / dfa->speed()));
    return phrase("The fastest is {}, at {}.", name, speed);
}

std::string breakEvenSentence(const RaceResults& results)
{
    std::string list;
    for (const Engine engine : results.engines()) {
        const auto even = breakEven(results, engine);
        if (!even)
            continue;
        const std::string size = sizeText(even->size);
        const std::string_view name = nameOf(engine);
        const std::array wordings{phrase("{} at every size", name), phrase("{} from {}", name, size),
                                  phrase("{} from {} (projected)", name, size), phrase("{} never", name)};
        list += (list.empty() ? "" : "; ") + wordings.at(static_cast<std::size_t>(even->kind));
    }
    return list.empty() ? list : phrase("Ahead of dfa, build time included: {}.", list);
}

std::vector<std::string> ladderSentences(const RaceResults& results)
{
    std::vector<Rung> finished = results.rungs;
    std::erase_if(finished, [](const Rung& rung) { return !rung.isFinished(); });
    if (finished.empty())
        return {translated("No construction finished, so compare the states that each found.")};
    const Rung& best = *std::ranges::min_element(finished, {}, &Rung::seconds);
    const Rung& baseline = results.rungs.front();
    const bool same = std::ranges::count(finished, best.states, &Rung::states) == std::ssize(finished);
    std::vector<std::string> sentences{
        same ? phrase("Each construction that finished built {}.", counted(best.states, "state"))
             : translated("The constructions built different numbers of states.")};
    if (best.construction != baseline.construction && !baseline.halt) {
        const std::string_view name = nameOf(best.construction);
        const std::string ratio = ratioText(baseline.seconds / best.seconds);
        sentences.push_back(
            baseline.cutOff
                ? phrase("The fastest is {}: more than {} times as fast as the baseline.", name, ratio)
                : phrase("The fastest is {}: {} times as fast as the baseline.", name, ratio));
    }
    return sentences;
}

} // namespace

bool disagrees(const RaceResults& results, const Lap& lap)
{
    std::map<std::uint64_t, std::size_t> votes;
    for (const Lap& other : results.laps)
        if (other.count && other.size == lap.size)
            ++votes[*other.count];
    return lap.count && std::ranges::any_of(votes, [&](const auto& vote) {
               return vote.first != *lap.count && vote.second >= votes.at(*lap.count);
           });
}

bool answersAgree(const RaceResults& results)
{
    return std::ranges::none_of(results.laps, [&](const Lap& lap) { return disagrees(results, lap); });
}

std::optional<double> speedUp(const RaceResults& results, const Lap& lap)
{
    const Lap& single = *std::ranges::find(results.laps, lap.engine, &Lap::engine);
    if (results.sweep != Sweep::Threads || single.speed() == 0 || lap.speed() == 0)
        return std::nullopt;
    return lap.speed() / single.speed();
}

std::optional<BreakEven> breakEven(const RaceResults& results, Engine engine)
{
    const std::vector<Lap> ours = results.lapsOf(engine);
    const std::vector<Lap> theirs = results.lapsOf(Engine::Dfa);
    std::size_t common = 0;
    while (common < std::min(ours.size(), theirs.size()) && ours[common].speed() > 0 &&
           theirs[common].speed() > 0)
        ++common;
    if (engine == Engine::Dfa || common == 0)
        return std::nullopt;

    const auto lag = [&](std::size_t i) { return projectedSeconds(ours[i]) - projectedSeconds(theirs[i]); };
    std::size_t ahead = common;
    while (ahead > 0 && lag(ahead - 1) < 0)
        --ahead;
    if (ahead == 0)
        return BreakEven{BreakEven::Kind::Always, ours.front().size};
    const std::size_t behind = ahead - 1;
    const Offset from = ours[behind].size;
    if (ahead < common) {
        const double share = lag(behind) / (lag(behind) - lag(ahead));
        return BreakEven{BreakEven::Kind::Measured,
                         from + static_cast<Offset>(share * static_cast<double>(ours[ahead].size - from))};
    }
    // A gain of a few per cent is within the noise, and would project a size at random.
    constexpr double kLeastGain = 1.05;
    if (ours[behind].speed() < kLeastGain * theirs[behind].speed())
        return BreakEven{};
    const double gainPerByte = 1 / theirs[behind].speed() - 1 / ours[behind].speed();
    return BreakEven{BreakEven::Kind::Projected, from + static_cast<Offset>(lag(behind) / gainPerByte)};
}

std::vector<std::string> conclusions(const RaceResults& results)
{
    if (results.empty())
        return {};
    if (results.sweep == Sweep::Construction)
        return ladderSentences(results);
    std::vector<std::string> sentences{answersSentence(results)};
    if (const auto died = std::ranges::find_if(results.laps, &Lap::diedEarly); died != results.laps.end())
        sentences.push_back(phrase("The input is rejected at byte {}, and the rest need not be read, so the "
                                   "speeds say little.",
                                   withCommas(died->scanned - 1)));
    else
        sentences.push_back(results.sweep == Sweep::Size ? breakEvenSentence(results)
                                                         : fastestSentence(results));
    std::erase(sentences, "");
    return sentences;
}

} // namespace automata
