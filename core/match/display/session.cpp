#include "core/match/display/session.h"

#include "core/match/load_for.h"
#include "core/match/result_text.h"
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
        if (m_request.inputs.size() > 1)
            enter(*largest, FileRun::Phase::Timing);
        largest->textbook =
            timeTextbook(largest->language, largest->options, *largest->input, *largest->result, m_control);
        enter(*largest, FileRun::Phase::Done);
    }

private:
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
        enter(run,
              run.result && m_request.inputs.size() == 1 ? FileRun::Phase::Timing : FileRun::Phase::Done);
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
        // A sink would change the chunks of a search for spans and be timed with it, so they are listed
        // apart.
        const bool spans = run.options.mode == Mode::Spans;
        MatchCollector collector({});
        const MatchResult& result = run.result.emplace(
            run.matcher->scan(*run.input, control, spans ? MatchSink() : std::ref(collector), journal.get()));
        if (spans && m_request.chunks == 0)
            enter(run, FileRun::Phase::Listing);
        run.listed = std::make_shared<const MatchList>(
            spans ? listAround(*run.matcher, *run.input, {}, result.count, m_control)
                  : collector.list(*run.input, result.count, m_control));
        if (spans && m_request.chunks > 0)
            recordEnds(run);
        if (run.options.mode == Mode::Whole && run.input->records.empty() && result.count == 0)
            run.rejection = rejectionText(result, *run.input);
    }

    void recordEnds(FileRun& run) const
    {
        MatchOptions options = run.options;
        options.mode = Mode::Ends;
        options.perPattern = false;
        const auto journal = std::make_shared<Journal>(FileRun::kRecordedChunks);
        std::ignore = Matcher(run.language, options, *run.input, m_control)
                          .scan(*run.input, m_control, {}, journal.get());
        run.journal = journal;
        run.journalIsOfEnds = true;
    }

    const SessionRequest& m_request;
    const Control& m_control;
    const std::function<void(const FileRun&)>& m_publish;
    /// The run that built the last matcher, or that could not.
    std::optional<FileRun> m_built;
};

} // namespace

double FileRun::bytesPerSecond() const
{
    return static_cast<double>(std::min(scanning->done(), result->bytes)) / std::max(result->seconds, 1e-9);
}

void runSession(const SessionRequest& request, const Control& control,
                const std::function<void(const FileRun&)>& publish)
{
    MatchSession(request, control, publish).run();
}

} // namespace automata
