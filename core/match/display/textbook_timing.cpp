#include "core/match/display/textbook_timing.h"

#include "core/support/error.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {
namespace {

constexpr Offset kLongestTimed = 32 * kMiB;
constexpr Offset kShortestTimed = 64 * kKiB;
/// Nobody asked for this DFA, so it may not take long.
constexpr Budget kTextbookBudget{100'000, 256 * kMiB};

class TimedPrefix final : public Text {
public:
    explicit TimedPrefix(std::shared_ptr<const Text> whole) : m_whole(std::move(whole)) {}

    [[nodiscard]] Offset size() const override { return std::min(m_whole->size(), kLongestTimed); }
    [[nodiscard]] bool inMemory() const override { return m_whole->inMemory(); }
    [[nodiscard]] Bytes read(Offset begin, std::size_t length,
                             std::vector<std::uint8_t>& buffer) const override
    {
        return m_whole->read(begin, length, buffer);
    }

private:
    std::shared_ptr<const Text> m_whole;
};

} // namespace

TextbookTiming timeTextbook(std::shared_ptr<const Language> language, MatchOptions options,
                            const Input& input, const MatchResult& result, const Control& control)
{
    if (options.engine == Engine::Dfa)
        return {.whyNot = "This is the textbook DFA that the other engines are measured against."};
    if (result.bytes < kShortestTimed)
        return {.whyNot = "The text is too short to measure a speed-up."};
    if (result.diedAt && *result.diedAt + 2 < result.bytes)
        return {.whyNot = "No speed-up is measured, since a textbook DFA could stop where the text dies."};

    Input prefix{input.name, std::make_shared<TimedPrefix>(input.text)};
    if (!input.records.empty())
        prefix.records.push_back(input.records.front());
    options.engine = Engine::Dfa;
    options.perPattern = false;
    const Control alone{{std::min(control.budget.maxStates, kTextbookBudget.maxStates),
                         std::min(control.budget.maxBytes, kTextbookBudget.maxBytes)},
                        1,
                        control.stop};
    try {
        const MatchResult timed = Matcher(std::move(language), options, prefix, alone).scan(prefix, alone);
        return {timed.bytes, std::max(timed.seconds, 1e-9)};
    } catch (const Halted& halted) {
        control.check();
        return {.whyNot = "No speed-up is measured: the textbook DFA needs more than " +
                          (halted.why == Halt::States ? counted(alone.budget.maxStates, "state")
                                                      : sizeText(alone.budget.maxBytes)) +
                          "."};
    } catch (const Error& error) {
        return {.whyNot = std::string("No speed-up is measured. ") + error.what()};
    }
}

} // namespace automata
