#include "core/input/input.h"
#include "core/support/error.h"
#include "tests/fuzz/targets.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>

namespace automata::fuzzing {

void fuzzInput(std::uint8_t choice, std::string_view text)
{
    static constexpr std::array kEncodings{"",          "",         "",           "", "windows-1252",
                                           "Shift_JIS", "UTF-16BE", "ISO-2022-JP"};
    const InputOptions options{.preload = (choice & 8) != 0, .encoding = kEncodings.at(choice % 8)};
    const std::filesystem::path path =
        std::filesystem::temp_directory_path() / fmt::format("automata-fuzz-{}", getpid());
    std::ofstream(path, std::ios::binary) << text;
    try {
        const Input input = openInput(path, options, {.budget = {.maxBytes = 16 * kMiB}});
        const Offset size = input.text->size();
        const std::size_t length = std::min<Offset>(size, 64 * kKiB);
        require(input.text->copy(size - length, length).size() == length, "the end of the text can be read");
        require(std::ranges::is_sorted(input.records, {}, &Record::begin), "records ascend");
        require(input.records.empty() || input.records.back().begin < size, "records lie in the text");
    } catch (const Error& error) {
        require(*error.what() != '\0', "a refusal has a message");
    } catch (const Halted& halted) {
        require(halted.why == Halt::Memory, "only the memory budget halts reading");
    }
    std::filesystem::remove(path);
}

} // namespace automata::fuzzing
