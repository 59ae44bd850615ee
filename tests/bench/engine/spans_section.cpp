#include "core/document/read_source.h"
#include "core/support/error.h"
#include "core/support/wording.h"
#include "tests/bench/engine/bench.h"

#include <fmt/format.h>
#include <re2/re2.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <algorithm>
#include <utility>

namespace automata::bench {
namespace {

/// Counts the spans of a text; nothing if the peer gives up.
using SpanCounter = std::function<std::optional<std::uint64_t>(std::string_view)>;

/// `find(at)` gives the start and end of the first match from there.
template <class Find>
std::uint64_t countSuccessive(std::size_t size, Find find)
{
    std::uint64_t count = 0;
    for (std::size_t at = 0, lastEnd = size + 1; at <= size;) {
        const std::optional<std::pair<std::size_t, std::size_t>> match = find(at);
        if (!match)
            break;
        count += match->second != lastEnd ? 1 : 0;
        lastEnd = match->second;
        at = match->second + (match->first == match->second ? 1 : 0);
    }
    return count;
}

SpanCounter re2Counter(const std::string& pattern)
{
    RE2::Options options(RE2::Latin1);
    options.set_never_capture(true);
    options.set_max_mem(256 * kMiB);
    return [regex = std::make_shared<RE2>(pattern, options)](std::string_view text) {
        const auto count = countSuccessive(text.size(), [&](std::size_t at) {
            re2::StringPiece span;
            const bool found =
                regex->Match({text.data(), text.size()}, at, text.size(), RE2::UNANCHORED, &span, 1);
            const std::size_t start = found ? static_cast<std::size_t>(span.data() - text.data()) : 0;
            return found ? std::optional(std::pair(start, start + span.size())) : std::nullopt;
        });
        return regex->ok() ? std::optional(count) : std::nullopt;
    };
}

SpanCounter pcre2Counter(const std::string& pattern)
{
    int error = 0;
    PCRE2_SIZE where = 0;
    const std::shared_ptr<pcre2_code> code(
        pcre2_compile(reinterpret_cast<PCRE2_SPTR>(pattern.c_str()), pattern.size(),
                      PCRE2_NO_AUTO_CAPTURE | PCRE2_DOLLAR_ENDONLY, &error, &where, nullptr),
        pcre2_code_free);
    if (!code || pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE) != 0)
        throw Error("PCRE2 cannot compile a workload for its JIT.");
    const std::shared_ptr<pcre2_match_data> data(pcre2_match_data_create(1, nullptr), pcre2_match_data_free);
    const std::shared_ptr<pcre2_match_context> context(pcre2_match_context_create(nullptr),
                                                       pcre2_match_context_free);
    const std::shared_ptr<pcre2_jit_stack> stack(pcre2_jit_stack_create(kMiB, 1024 * kMiB, nullptr),
                                                 pcre2_jit_stack_free);
    pcre2_set_match_limit(context.get(), 0xFFFF'FFFF);
    return [=](std::string_view text) {
        pcre2_jit_stack_assign(context.get(), nullptr, stack.get());
        const PCRE2_SIZE* span = pcre2_get_ovector_pointer(data.get());
        int status = 0;
        const auto count = countSuccessive(text.size(), [&](std::size_t at) {
            status = pcre2_jit_match(code.get(), reinterpret_cast<PCRE2_SPTR>(text.data()), text.size(), at,
                                     0, data.get(), context.get());
            return status >= 0 ? std::optional(std::pair(span[0], span[1])) : std::nullopt;
        });
        return status >= PCRE2_ERROR_NOMATCH ? std::optional(count) : std::nullopt;
    };
}

/// A slow peer reads only what it can in half a second. Gives 0 if it gives up.
double peerSpanSpeed(const Workload& workload, const SpanCounter& counter, std::string_view text)
{
    std::optional<std::uint64_t> count;
    const auto speed = [&](std::string_view part) {
        return static_cast<double>(part.size()) / bestOf(2, [&] { count = counter(part); });
    };
    text = text.substr(0, static_cast<std::size_t>(speed(text.substr(0, kMiB)) / 2));
    const double best = speed(text);
    if (!count)
        return 0;
    const Input input = typedInput(std::string(text));
    expectSame(workload.name, Matcher(workload.language(), {Mode::Spans}, input).scan(input).count, *count);
    return best;
}

void runSpans(const Settings& settings)
{
    printHeader({"workload", "method", "counting", "listing", "RE2", "PCRE2-JIT", "counting to the faster",
                 "listing to the faster"});
    std::vector<double> counting, listing;
    for (const Workload& workload : workloads(settings)) {
        const Input input = typedInput(workload.text(settings.bytes));
        std::vector<std::uint8_t> unused;
        const std::string_view text = asChars(input.text->read(0, input.text->size(), unused));
        const Measured counted = measure(workload.language(), {Mode::Spans}, input);

        const Matcher matcher(workload.language(), {.mode = Mode::Spans, .lists = true}, input);
        std::uint64_t told = 0;
        const double listed = static_cast<double>(text.size()) / bestOf(3, [&] {
                                  told = 0;
                                  (void)matcher.scan(input, {}, [&](const Match&) { return ++told > 0; });
                              });
        expectSame(workload.name, told, counted.count);

        const std::string pattern = fmt::format("(?:{})", fmt::join(workload.patterns, ")|(?:"));
        const double re2 = peerSpanSpeed(workload, re2Counter(pattern), text);
        const double pcre2 = peerSpanSpeed(workload, pcre2Counter(pattern), text);
        counting.push_back(counted.speed / std::max(re2, pcre2));
        listing.push_back(listed / std::max(re2, pcre2));
        const auto cell = [](double speed) { return speed > 0 ? gigabytes(speed) : "gives up"; };
        printRow({workload.name, counted.engine, gigabytes(counted.speed), gigabytes(listed), cell(re2),
                  cell(pcre2), times(counting.back()), times(listing.back())});
    }
    fmt::print("\nCounting: {}.\nListing with starts: {}.\n", meanAndLeast(counting), meanAndLeast(listing));
}

/// Cases in which a DFA that keeps the order of preference explodes.
void runHardSpans(const Settings&)
{
    const auto corpus = corpusFolder();
    if (!corpus)
        return;
    printHeader({"patterns", "text", "`ends`", "`spans`", "ratio", "with the build"});
    const auto row = [](const std::string& name, const Source& source, const std::string& textName,
                        const Input& input) {
        const auto language = std::make_shared<const Language>(load(source));
        const Measured ends = measure(language, {Mode::Ends}, input, 2);
        const Measured spans = measure(language, {.mode = Mode::Spans, .perPattern = true}, input, 2);
        const auto size = static_cast<double>(input.text->size());
        printRow(
            {name, textName + ", " + sizeText(input.text->size()), durationText(size / ends.speed),
             durationText(size / spans.speed), times(ends.speed / spans.speed),
             times((spans.buildSeconds + size / spans.speed) / (ends.buildSeconds + size / ends.speed))});
    };
    const Input random = typedInput(Workload{.input = "generated: uniform over ab"}.text(4 * kMiB));
    for (const char* pattern : {".*a.{30}", "[ab]*a[ab]{20}", "a.{20,30}b"})
        row(fmt::format("`{}`", pattern), {{{pattern}}}, "random a and b", random);
    for (const char* text : {"text/sherlock.txt", "logs/apache.log", "text/poweren.input"}) {
        const Input input = typedInput(Workload{.input = corpus->filename() / text}.text(16 * kMiB));
        for (const char* rules : {"snort3-community.rules", "bro217.re"})
            row(rules, readSource(*corpus / "rules" / rules), std::filesystem::path(text).filename(), input);
    }
}

const bool hardSpansRegistered =
    addSection("hard-spans", 31, "`spans` against `ends`, in memory on two threads", runHardSpans);
const bool spansRegistered = addSection("spans", 30, "`spans` in memory on one thread, in GB/s", runSpans);

} // namespace
} // namespace automata::bench
