#include "core/present/match/session.h"

#include "core/match/load_for.h"
#include "core/present/match/result_text.h"
#include "core/support/error.h"
#include "core/support/translation.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace automata {
namespace {

/// Small enough to be tried at every keystroke.
constexpr Budget kWishBudget{20'000, 64 * kMiB};
/// Up to this size, a second look at every match goes unnoticed.
constexpr Offset kCheapToTally = 16 * kMiB;

class MatchSession {
public:
    MatchSession(const SessionRequest& request, const Control& control,
                 const std::function<void(const FileRun&)>& publish)
        : m_request(request), m_control(control), m_publish(publish)
    {
    }

    void run()
    {
        std::optional<FileRun> largest;
        for (std::size_t index = 0; index < m_request.inputs.size(); ++index) {
            FileRun run = attempt(index);
            if (run.result && (!largest || run.result->bytes > largest->result->bytes))
                largest = std::move(run);
        }
        if (!largest)
            return;
        if (largest->speed())
            timeReferences(*largest);
        enter(*largest, FileRun::Phase::Done);
    }

private:
    void timeReferences(FileRun& run) const
    {
        MatchOptions options = run.options;
        options.plain = false;
        for (const Engine engine : {Engine::Auto, Engine::Dfa, Engine::Sfa}) {
            if (engine == run.options.engine && !run.options.plain)
                continue;
            enter(run, FileRun::Phase::Timing);
            options.engine = engine;
            const auto dfa = run.references.find(Engine::Dfa);
            try {
                // Where the DFA does not fit, neither does its SFA.
                run.references[engine] = dfa != run.references.end() && !dfa->second.limit.empty()
                                             ? dfa->second
                                             : timeReference(run.language, options, *run.input, m_control);
            } catch (const Error& error) {
                run.error = error.what();
                return;
            }
        }
    }

    FileRun attempt(std::size_t index)
    {
        const SessionInput& source = m_request.inputs[index];
        FileRun run{.index = index,
                    .name = source.ready ? source.ready->name : source.path.string(),
                    .options = m_request.options};
        try {
            read(run, source);
            build(run);
            scan(run);
        } catch (const Error& error) {
            run.error = error.what();
        } catch (const Halted& halted) {
            m_control.check();
            run.error = translated(halted.what());
            run.halt = halted.why;
        }
        enter(run, FileRun::Phase::Done);
        return run;
    }

    void enter(FileRun& run, FileRun::Phase phase) const
    {
        run.phase = phase;
        m_publish(run);
    }

    /// Each phase has counters of its own, so that its final figures stay.
    [[nodiscard]] Control watchedBy(std::shared_ptr<const Progress>& counters) const
    {
        const auto fresh = std::make_shared<Progress>();
        counters = fresh;
        return {m_control.budget, m_control.threads, m_control.stop, fresh.get()};
    }

    void read(FileRun& run, const SessionInput& source) const
    {
        const Control control = watchedBy(run.reading);
        enter(run, FileRun::Phase::Reading);
        run.input = source.ready
                        ? source.ready
                        : std::make_shared<const Input>(openInput(source.path, m_request.reading, control));
        std::error_code unknown;
        run.worthKeeping = !std::filesystem::is_regular_file(source.path, unknown) ||
                           (!run.input->layers.empty() && run.input->text->size() > kCheapToTally);
        run.encodingHint = encodingHint(*m_request.source, *run.input);
    }

    void build(FileRun& run)
    {
        const Input& input = *run.input;
        if (m_built && !m_built->matcher)
            throw Halted(*m_built->halt);
        if (m_built && m_built->matcher->suits(input)) {
            run.options = m_built->options;
            run.building = m_built->building;
            run.language = m_built->language;
            run.matcher = m_built->matcher;
            return;
        }
        const Control control = watchedBy(run.building);
        enter(run, FileRun::Phase::Building);
        run.language =
            input.records.empty() ? m_request.language : loadFor(*m_request.source, input, control);
        if (run.options.chunkSize == 0 && m_request.chunks > 0)
            run.options.chunkSize = (input.text->size() + m_request.chunks - 1) / m_request.chunks;
        if (run.options.mode == Mode::Spans || input.text->size() <= kCheapToTally)
            run.options.perPattern = true;
        try {
            run.matcher = makeMatcher(run, control);
        } catch (const Halted& halted) {
            m_built = FileRun{.halt = halted.why};
            throw;
        }
        m_built = run;
    }

    [[nodiscard]] std::shared_ptr<const Matcher> makeMatcher(FileRun& run, const Control& control) const
    {
        if (m_request.engineIsWish) {
            try {
                return std::make_shared<const Matcher>(run.language, run.options, *run.input,
                                                       control.within(kWishBudget.cappedAt(control.budget)));
            } catch (const Halted&) {
                control.check();
                control.progress->restart();
                run.passedOver = std::exchange(run.options.engine, Engine::Auto);
                run.options.plain = false;
            }
        }
        return std::make_shared<const Matcher>(run.language, run.options, *run.input, control);
    }

    void scan(FileRun& run) const
    {
        const Control control = watchedBy(run.scanning);
        const auto journal = std::make_shared<Journal>(FileRun::kRecordedChunks);
        run.journal = journal;
        enter(run, FileRun::Phase::Scanning);
        // A sink would change the chunks and be timed with the scan, so the matches are listed apart.
        const MatchResult& result =
            run.result.emplace(run.matcher->scan(*run.input, control, {}, journal.get()));
        if (result.redoneBy)
            run.matcher = result.redoneBy;
        const bool wholeText = run.options.mode == Mode::Whole && run.input->records.empty();
        if (wholeText && result.count == 0)
            run.rejection = rejectionText(result, *run.input);
        run.anchorHint = anchorHint(*run.language, run.options.mode, *run.input, result.count);
        const auto show = [&] {
            // A typed text is done before a frame could show any of this.
            if (m_request.chunks == 0)
                enter(run, FileRun::Phase::Listing);
        };
        show();
        const Control quiet{m_control.budget, m_control.threads, m_control.stop};
        run.lines = std::make_shared<const LineIndex>(*run.input, quiet);
        run.listed = std::make_shared<const MatchList>(listAround(
            *run.matcher, *run.input, {}, result.count, wholeText ? nullptr : run.lines.get(), quiet));
        show();
        if (!wholeText)
            run.density = std::make_shared<const MatchDensity>(
                densityOf(run.language, run.options.mode, *run.input, *run.listed, quiet));
    }

    const SessionRequest& m_request;
    const Control& m_control;
    const std::function<void(const FileRun&)>& m_publish;
    /// The run that built the last matcher, or that could not.
    std::optional<FileRun> m_built;
};

} // namespace

std::optional<double> FileRun::speed() const
{
    if (bytesRead() < kShortestTimed || stoppedEarly())
        return std::nullopt;
    return static_cast<double>(bytesRead()) / std::max(result->seconds, 1e-9);
}

void runSession(const SessionRequest& request, const Control& control,
                const std::function<void(const FileRun&)>& publish)
{
    MatchSession(request, control, publish).run();
}

} // namespace automata
