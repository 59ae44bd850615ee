#include "app/cli/terminal.h"

#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <condition_variable>
#include <cstdio>
#include <unistd.h>

namespace automata {
namespace {

[[noreturn]] void outputFailed()
{
    throw Error("Cannot write the output: " + std::generic_category().message(errno) + ".");
}

std::size_t widthOf(std::string_view text)
{
    return fromUtf8(text).size();
}

} // namespace

void bufferOutput()
{
    // A pipe holds this much.
    static std::array<char, 64 * kKiB> buffer;
    if (isatty(STDOUT_FILENO) == 0)
        std::setvbuf(stdout, buffer.data(), _IOFBF, buffer.size());
}

void print(std::string_view text)
{
    if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size())
        outputFailed();
}

void flushOutput()
{
    if (std::fflush(stdout) != 0)
        outputFailed();
}

void tell(std::string_view message)
{
    std::fflush(stdout);
    std::fputs(fmt::format("automata: {}\n", message).c_str(), stderr);
}

void printTable(const std::vector<std::vector<std::string>>& rows)
{
    std::vector<std::size_t> widths(rows.front().size(), 0);
    std::vector<bool> figures(widths.size(), true);
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], widthOf(row[column]));
            if (&row != &rows.front() && !row[column].empty() &&
                row[column].find_first_of("0123456789>") != 0)
                figures[column] = false;
        }
    }
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(widths[column] - widthOf(row[column]), ' ');
            const bool toTheRight = figures[column] && column + 1 < widths.size();
            line += (toTheRight ? padding + row[column] : row[column] + padding) + "  ";
        }
        print(line.substr(0, line.find_last_not_of(' ') + 1) + "\n");
    }
}

std::string pointedMessage(const SyntaxError& error)
{
    constexpr std::size_t kContext = 40;
    const std::string_view text = error.text;
    if (text.empty())
        return error.what();
    const std::size_t begin = std::min(error.where.begin, text.size());
    const std::size_t end = std::clamp(error.where.end, begin, text.size());
    std::size_t from = begin - std::min(begin, kContext);
    while (from > 0 && continuesCharacter(text[from]))
        --from;
    const std::string before = (from > 0 ? "…" : "") + printable(text.substr(from, begin - from));
    const std::string marked = printable(text.substr(begin, end - begin), kContext);
    return fmt::format("{}\n  {}{}{}\n  {}{}", error.what(), before, marked,
                       printable(text.substr(end), kContext), std::string(widthOf(before), ' '),
                       std::string(std::max<std::size_t>(widthOf(marked), 1), '^'));
}

std::string haltAdvice(Halt why)
{
    return fmt::format("{} Raise it with {}.", Halted(why).what(),
                       why == Halt::States ? "--max-states" : "--max-memory");
}

void tellAbout(const Source& source, const Language& language)
{
    constexpr std::size_t kListed = 10;
    for (std::size_t i = 0; i < std::min(language.skipped.size(), kListed); ++i)
        tell(fmt::format("Skipped line {}: {}", language.skipped[i].line, language.skipped[i].reason));
    if (language.skipped.size() > kListed)
        tell(fmt::format("Skipped {} more; `automata inspect` lists them all.",
                         language.skipped.size() - kListed));
    for (const std::string& notice : language.notices)
        tell(notice);
    if (source.rules.size() == 1 && source.rules.front().options.notation == Notation::Perl &&
        looksLikeUnion(source.rules.front().text))
        tell("Here + means one or more. If you meant union, use --syntax textbook.");
}

ProgressLine::ProgressLine(std::string title, Counts counts)
{
    if (isatty(STDERR_FILENO) == 0)
        return;
    m_painter = std::jthread([this, title = std::move(title), counts](const std::stop_token& stop) {
        const auto amount = [counts](std::uint64_t units) {
            return counts == Counts::Bytes ? sizeText(units) : withCommas(units);
        };
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any wake;
        bool painted = false;
        while (!wake.wait_for(lock, stop, std::chrono::milliseconds(200),
                              [&] { return stop.stop_requested(); })) {
            const std::uint64_t expected = m_progress.expected;
            std::fputs(fmt::format("\r\033[K{}: {}{}\r", title, amount(m_progress.done()),
                                   expected > 0 ? " of " + amount(expected) : "")
                           .c_str(),
                       stderr);
            painted = true;
        }
        if (painted)
            std::fputs("\033[K", stderr);
    });
}

} // namespace automata
