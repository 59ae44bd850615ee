#include "core/race/race.h"

#include "core/analysis/analysis.h"
#include "core/input/beginning.h"
#include "core/race/race_input.h"
#include "core/race/timing.h"
#include "core/support/sort_unique.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {
namespace {

class RaceRunner {
public:
    RaceRunner(std::shared_ptr<const Language> language, const RaceOptions& options, Control control,
               const RaceObserver& observer)
        : m_language(std::move(language)), m_options(options), m_control(std::move(control)),
          m_observer(observer), m_results{options.sweep}
    {
        // A scan that is cut off is reported from its progress, so there must be some.
        if (m_control.progress == nullptr)
            m_control.progress = &m_ownProgress;
    }

    RaceResults climbLadder()
    {
        m_total = kLadder.size();
        announce(translated("Building the minimal DFA"), RaceStep::Counts::States);
        Analysis analysis{m_language, {m_options.search, m_options.match.nfa}};
        if (const auto halt = analysis.build(Stage::MinDfa, m_control).halt)
            throw Halted(*halt);
        const std::shared_ptr<const Dfa> dfa(analysis.minDfa, &analysis.minDfa->dfa);
        for (const Construction construction : kLadder) {
            announce(phrase("{}: building", nameOf(construction)), RaceStep::Counts::States);
            m_results.rungs.push_back(timeRung(dfa, construction, m_options.limit, m_control));
            ++m_done;
        }
        return std::move(m_results);
    }

    RaceResults raceOn(const Input& input)
    {
        const std::vector<Engine> engines = entrants();
        const std::vector<Heat> heats = heatsOn(input);
        const auto racesPlain = [this](Engine engine) {
            return m_options.plain && m_options.sweep == Sweep::Engines && hasPlainForm(engine);
        };
        m_total = engines.size() * heats.size() +
                  static_cast<std::size_t>(std::ranges::count_if(engines, racesPlain));
        announce(translated("Reading the input"), RaceStep::Counts::Bytes);
        warmUp(*input.text, m_options.limit, m_control);
        for (const Engine engine : engines) {
            const std::size_t next = m_done + heats.size();
            runEngine(engine, false, heats);
            m_done = next;
            if (racesPlain(engine))
                runEngine(engine, true, heats);
        }
        return std::move(m_results);
    }

private:
    struct Heat {
        Input input;
        int threads = 1;
    };

    [[nodiscard]] std::vector<Engine> entrants() const
    {
        std::vector<Engine> engines;
        for (const Engine engine :
             m_options.engines.empty() ? defaultEngines(m_options.sweep) : m_options.engines)
            if (std::ranges::count(engines, engine) == 0)
                engines.push_back(engine);
        if (m_options.sweep == Sweep::Size && std::ranges::count(engines, Engine::Dfa) == 0)
            engines.insert(engines.begin(), Engine::Dfa);
        return engines;
    }

    [[nodiscard]] std::vector<Heat> heatsOn(const Input& input) const
    {
        std::vector<Heat> heats;
        if (m_options.sweep == Sweep::Threads)
            for (const int threads : threadSteps(m_results.cores, m_control.threads))
                heats.push_back({input, threads});
        else if (m_options.sweep == Sweep::Size)
            for (const Offset size : sizeSteps(input.text->size()))
                heats.push_back({beginningOf(input, size), m_control.threads});
        else
            heats.push_back({input, m_control.threads});
        return heats;
    }

    void runEngine(Engine engine, bool plain, const std::vector<Heat>& heats)
    {
        MatchOptions options = m_options.match;
        options.engine = engine;
        options.plain = plain;
        const std::string name = Lap{engine, plain}.name();
        std::optional<Entrant> entrant;
        for (const Heat& heat : heats) {
            Control control = m_control;
            // Only `auto` builds one thing or another by the size and the threads.
            if (!entrant || engine == Engine::Auto) {
                announce(phrase("{}: building", name), RaceStep::Counts::States);
                control.threads = engine == Engine::Auto ? heat.threads : m_control.threads;
                entrant.emplace(m_language, options, heat.input, m_options.limit, control);
            }
            announce(phrase("{}: {} on {}", name, sizeText(heat.input.text->size()),
                            counted(heat.threads, "thread")),
                     RaceStep::Counts::Bytes);
            control.threads = heat.threads;
            const Lap& lap = m_results.laps.emplace_back(entrant->run(heat.input, control));
            ++m_done;
            if (lap.end == LapEnd::Refused || (lap.end == LapEnd::CutOff && m_options.sweep == Sweep::Size))
                return;
        }
    }

    void announce(std::string title, RaceStep::Counts counts)
    {
        m_control.progress->restart();
        if (m_observer)
            m_observer(m_results, {std::move(title), counts, m_done, m_total});
        m_control.check();
    }

    Progress m_ownProgress;
    std::shared_ptr<const Language> m_language;
    const RaceOptions& m_options;
    Control m_control;
    const RaceObserver& m_observer;
    RaceResults m_results;
    std::size_t m_done = 0;
    std::size_t m_total = 1;
};

} // namespace

std::vector<Engine> RaceResults::engines() const
{
    std::vector<Engine> found;
    for (const Lap& lap : laps)
        if (found.empty() || found.back() != lap.engine)
            found.push_back(lap.engine);
    return found;
}

std::vector<Lap> RaceResults::lapsOf(Engine engine) const
{
    std::vector<Lap> found = laps;
    std::erase_if(found, [engine](const Lap& lap) { return lap.engine != engine; });
    return found;
}

std::vector<Engine> defaultEngines(Sweep sweep)
{
    if (sweep == Sweep::Engines)
        return allOf<Engine>();
    return {Engine::Auto, Engine::Dfa, Engine::Enumerate, Engine::Parem, Engine::Sfa};
}

std::vector<int> threadSteps(int cores, int threads)
{
    const int most = std::min(std::max(2 * cores, threads), kMaxThreads);
    std::vector<int> steps{cores, most};
    for (int power = 1; power < most; power *= 2)
        steps.insert(steps.end(), {power, std::min(power + power / 2, most)});
    sortUnique(steps);
    return steps;
}

std::vector<Offset> sizeSteps(Offset size)
{
    std::vector<Offset> steps;
    for (Offset step = kKiB; step + step / 2 < size; step *= 4)
        steps.push_back(step);
    steps.push_back(size);
    return steps;
}

RaceResults runRace(const std::shared_ptr<const Language>& language, const Input& input,
                    const RaceOptions& options, const Control& control, const RaceObserver& observer)
{
    RaceRunner runner(language, options, control, observer);
    return options.sweep == Sweep::Construction ? runner.climbLadder() : runner.raceOn(input);
}

} // namespace automata
